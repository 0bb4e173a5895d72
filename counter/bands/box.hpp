#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include "counter/bands/splits.hpp"
#include "engine/board/puzzle.hpp"

namespace sudkit::bands {

/// The candidates of one box, as a condition on its column splits and row splits.
class Box {
 public:
  using Cells = std::array<std::array<DigitSet, 3>, 3>;

  explicit Box(const Cells& cells);

  /// Whether every digit can stand in the column that `columns` gives it.
  bool allows_columns(const SplitSets& columns) const {
    return ((columns[0] & ~in_column_[0]) | (columns[1] & ~in_column_[1]) |
            (columns[2] & ~in_column_[2])) == 0;
  }

  /// For splits that are each allowed: whether they fill the box within its candidates.
  bool is_filled_by(const SplitSets& columns, const SplitSets& rows) const {
    return cross(columns, rows) && (plain_ || fits_every_cell(columns, rows));
  }

  /// True unless there are pencil marks that say more than which rows and which columns a digit
  /// may take. In a plain box only a split's sets matter to a crossing, and not their order.
  bool is_plain() const { return plain_; }

  bool has_alike_columns(int one, int other) const {
    return std::ranges::all_of(cells_, [&](const auto& row) { return row[one] == row[other]; });
  }

 private:
  bool fits_every_cell(const SplitSets& columns, const SplitSets& rows) const;

  Cells cells_;
  std::array<DigitSet, 3> in_column_{};
  bool plain_ = true;
};

/// Box (band, stack) of a grid, or of its transpose.
using Boxes = std::vector<std::vector<Box>>;

Boxes boxes_of(const Puzzle& puzzle, bool transpose);

}  // namespace sudkit::bands
