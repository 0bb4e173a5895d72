#pragma once

#include <algorithm>
#include <vector>

#include "engine/board/digits.hpp"
#include "engine/board/shape.hpp"

namespace sudkit {

/// A candidate set for each cell, row by row; a pair's second grid follows its first.
/// A given is a set of one, and a solution is a puzzle of givens alone.
struct Puzzle {
  Shape shape;
  int grids = 1;
  std::vector<DigitSet> cells;

  static Puzzle blank(Shape shape, int grids = 1) {
    const int count = shape.cells() * grids;
    return {shape, grids, std::vector<DigitSet>(count, first_digits(shape.side()))};
  }

  int size() const { return static_cast<int>(cells.size()); }
  DigitSet all_digits() const { return first_digits(shape.side()); }
  int clues() const { return static_cast<int>(std::ranges::count_if(cells, is_single)); }
  bool is_classic() const { return shape == Shape{3, 3} && grids == 1; }

  bool has_pencil_marks() const {
    return std::ranges::any_of(
        cells, [all = all_digits()](DigitSet set) { return set != all && !is_single(set); });
  }

  bool operator==(const Puzzle&) const = default;
};

}  // namespace sudkit
