#pragma once

#include <optional>

#include "formats/text/raw_grid.hpp"

namespace sudkit {

/// "3", "3x4" or "9x9" above a grid. A bare number may as well count the puzzles, so only one with
/// an x binds the grid below it.
class SizeLine {
 public:
  static std::optional<SizeLine> parse(std::string_view line, std::size_t number);

  /// Gives the grid its box, or turns it into an error if the sizes disagree. Returns whether the
  /// line has anything to say about later grids.
  bool apply_to(RawGrid& grid);

 private:
  SizeLine(int first, int second, bool binding, std::size_t number)
      : first_(first), second_(second), binding_(binding), number_(number) {}

  int first_;
  int second_;
  bool binding_;
  std::size_t number_;
};

}  // namespace sudkit
