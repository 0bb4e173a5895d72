#include "rater/board/planes.hpp"

namespace sudkit::rater {

Planes::Planes(const Board& board) {
  constexpr int first_row = houses_at[0][1];
  Cells two = 0;
  Cells three = 0;
  Cells four = 0;
  for (int digit = 0; digit < 9; ++digit) {
    Cells cells = 0;
    for (int row = 8; row >= 0; --row) cells = cells << 9 | board.places(first_row + row, digit);
    with[digit] = cells;
    four |= three & cells;
    three |= two & cells;
    two |= open & cells;
    open |= cells;
  }
  bivalue = two & ~three;
  trivalue = three & ~four;
}

Cells changed_cells(const Board& board, Stamp since) {
  Cells unchanged = 0;
  for (int house = 0; house < 27; ++house) {
    unchanged |= board.house_changed(house, since) ? 0 : cells_in[house];
  }
  return ~unchanged;
}

}  // namespace sudkit::rater
