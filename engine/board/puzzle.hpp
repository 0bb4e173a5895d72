#pragma once

#include <algorithm>
#include <vector>

#include "engine/board/digits.hpp"
#include "engine/board/rules.hpp"

namespace sudkit {

/// A candidate set for each cell, row by row; a pair's second grid follows its first.
/// A given is a set of one, and a solution is a puzzle of givens alone.
struct Puzzle {
  SharedRules rules = Rules::classic();
  std::vector<DigitSet> cells;

  static Puzzle blank(const SharedRules& rules) {
    return {rules, std::vector<DigitSet>(rules->cells(), first_digits(rules->digits()))};
  }
  static Puzzle blank(Shape shape, int grids = 1) { return blank(Rules::plain(shape, grids)); }

  Layout layout() const { return rules->layout(); }
  Shape shape() const { return rules->shape(); }
  int side() const { return rules->digits(); }
  int grids() const { return rules->grids(); }
  int size() const { return static_cast<int>(cells.size()); }
  DigitSet all_digits() const { return first_digits(side()); }
  int clues() const { return static_cast<int>(std::ranges::count_if(cells, is_single)); }

  bool has_pencil_marks() const {
    return std::ranges::any_of(
        cells, [all = all_digits()](DigitSet set) { return set != all && !is_single(set); });
  }

  bool operator==(const Puzzle& other) const {
    return *rules == *other.rules && cells == other.cells;
  }
};

}  // namespace sudkit
