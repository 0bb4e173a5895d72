#include "counter/bands/box.hpp"

namespace sudkit::bands {

Box::Box(const Cells& cells) : cells_(cells) {
  std::array<DigitSet, 3> in_row{};
  for (int cell = 0; cell < 9; ++cell) {
    in_row[cell / 3] |= cells[cell / 3][cell % 3];
    in_column_[cell % 3] |= cells[cell / 3][cell % 3];
  }
  for (int row = 0; row < 3; ++row) {
    for (int column = 0; column < 3; ++column) {
      // A digit that can go nowhere else keeps the others out of its cell.
      const DigitSet elsewhere = in_row[(row + 1) % 3] | in_row[(row + 2) % 3] |
                                 in_column_[(column + 1) % 3] | in_column_[(column + 2) % 3];
      const DigitSet candidates = cells[row][column];
      const bool is_given = is_single(candidates) && (candidates & elsewhere) == 0;
      plain_ = plain_ && (is_given || candidates == (in_row[row] & in_column_[column]));
    }
  }
}

bool Box::fits_every_cell(const SplitSets& columns, const SplitSets& rows) const {
  for (int cell = 0; cell < 9; ++cell) {
    if ((cells_[cell / 3][cell % 3] & rows[cell / 3] & columns[cell % 3]) == 0) return false;
  }
  return true;
}

Boxes boxes_of(const Puzzle& puzzle, bool transpose) {
  Boxes boxes(3);
  for (int box = 0; box < 9; ++box) {
    Box::Cells cells;
    for (int cell = 0; cell < 9; ++cell) {
      const int row = box / 3 * 3 + cell / 3;
      const int column = box % 3 * 3 + cell % 3;
      cells[cell / 3][cell % 3] = puzzle.cells[transpose ? 9 * column + row : 9 * row + column];
    }
    boxes[box / 3].emplace_back(cells);
  }
  return boxes;
}

}  // namespace sudkit::bands
