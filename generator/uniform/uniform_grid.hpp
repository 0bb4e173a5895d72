#pragma once

#include "engine/board/puzzle.hpp"
#include "engine/run/random.hpp"

namespace sudkit {

inline bool can_draw_uniformly(const Rules& rules) {
  return rules.is_plain() && rules.grids() == 1 && rules.digits() <= 9;
}

/// A filled grid, every one with exactly the same chance.
Puzzle uniform_grid(const SharedRules& rules, Random& random);

}  // namespace sudkit
