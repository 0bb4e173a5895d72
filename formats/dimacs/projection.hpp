#pragma once

#include <optional>
#include <vector>

#include "formats/dimacs/cnf_reader.hpp"

namespace sudkit {

/// Gathers the `c p show` and `c ind` comments of a formula, which may come before its header.
class ProjectionLines {
 public:
  /// Passes over any other line.
  void add(const WordLines& lines);
  void apply_to(Formula& formula) const;

 private:
  std::optional<Position> first_line_;
  std::vector<bool> is_shown_;
  Position largest_position_;
  std::optional<ReadError> fault_;
};

}  // namespace sudkit
