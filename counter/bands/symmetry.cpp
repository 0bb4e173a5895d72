#include "counter/bands/symmetry.hpp"

namespace sudkit::bands {

DigitSymmetry::DigitSymmetry(const Puzzle& puzzle) {
  for (int digit = 0; digit < 9; ++digit) {
    alike_[digit] = first_digits(9);
    for (const DigitSet set : puzzle.cells) alike_[digit] &= has(set, digit) ? set : ~set;
  }
}

double DigitSymmetry::group_size() const {
  double size = 1;
  for (int digit = 0; digit < 9; ++digit) size *= size_of(alike_[digit] >> digit);
  return size;
}

std::vector<std::pair<int, int>> DigitSymmetry::swaps() const {
  std::vector<std::pair<int, int>> swaps;
  for (int digit = 0; digit < 9; ++digit) {
    if (const int first = lowest(alike_[digit]); first != digit) swaps.emplace_back(first, digit);
  }
  return swaps;
}

Blurred blur_box(const Puzzle& puzzle, int band, int stack) {
  Blurred blurred{puzzle};
  std::vector<DigitSet>& cells = blurred.puzzle.cells;
  for (int cell = 0; cell < 81; ++cell) {
    cells[cell] = puzzle.cells[(cell / 9 + 3 * band) % 9 * 9 + (cell + 3 * stack) % 9];
  }
  std::vector<std::pair<int, int>> givens;
  for (const int cell : {0, 1, 2, 9, 10, 11, 18, 19, 20}) {
    if (!is_single(cells[cell])) continue;
    givens.emplace_back(cell, lowest(cells[cell]));
    cells[cell] = first_digits(9);
  }

  const DigitSymmetry symmetry(blurred.puzzle);
  DigitSet used = 0;
  for (const auto& [cell, digit] : givens) {
    cells[cell] = symmetry.alike(digit);
    blurred.copies *= size_of(cells[cell] & ~used);
    blurred.givens += is_single(cells[cell]) ? 0 : 1;
    used |= only(digit);
  }
  return blurred;
}

}  // namespace sudkit::bands
