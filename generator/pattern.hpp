#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "generator/symmetry.hpp"

namespace sudkit {

/// The cells that are to hold clues.
class Pattern {
 public:
  /// `x`, or any digit but 0, for a clue, and `.`, `0`, `-` or `_` for an empty cell. White space
  /// and lines that begin with `#` are passed over. Throws `Refusal`, which names the place.
  explicit Pattern(std::string_view text);

  /// Why no puzzle under these rules has the pattern, where a plain reason shows it.
  /// `keeps_boxes` is false if regions or cages are yet to be added.
  std::optional<std::string> why_unfit(const Rules& rules, bool keeps_boxes) const;

  /// For rules that it fits. A pattern for one grid serves both grids of a pair.
  bool has_clue(int cell) const { return has_clue_[cell % has_clue_.size()]; }
  int clues(const Rules& rules) const;

 private:
  bool is_empty_line(const Rules& rules, int line, bool is_row) const;
  std::optional<std::string> why_lines_can_swap(const Rules& rules, bool are_rows) const;

  std::vector<bool> has_clue_;
};

}  // namespace sudkit
