#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "engine/board/rules.hpp"

namespace sudkit {

/// The cells that are to hold clues.
class Pattern {
 public:
  /// `x`, or any digit but 0, for a clue, and `.`, `0`, `-` or `_` for an empty cell. White space
  /// and lines that begin with `#` are passed over. Throws `Refusal`, which names the place.
  explicit Pattern(std::string_view text);

  /// Why it is no pattern for these cells. One for a single grid serves both grids of a pair, and
  /// a samurai's may have empty marks in the gaps.
  std::optional<std::string> why_unfit(const Rules& rules) const;

  // For rules that it fits.

  bool has_clue(const Rules& rules, int cell) const;
  int clues(const Rules& rules) const;

  /// Names two empty lines that could be swapped in any solution, if the rules let any be.
  std::optional<std::string> why_never_unique(const Rules& rules) const;

 private:
  bool marks_gaps(Layout layout) const;
  bool is_free_line(const Rules& rules, Spot start, Spot step) const;
  std::optional<std::string> why_lines_can_swap(const Rules& rules, Spot corner,
                                                bool are_rows) const;

  std::vector<bool> has_clue_;
};

}  // namespace sudkit
