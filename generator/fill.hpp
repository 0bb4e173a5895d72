#pragma once

#include "engine/board/puzzle.hpp"
#include "engine/run/random.hpp"

namespace sudkit {

/// A random filled grid, or a pair that differs in every cell. Every one of them can come out,
/// though not with exactly equal chances. Throws `Refusal` if the rules allow none.
Puzzle random_solution(const SharedRules& rules, Random& random);

}  // namespace sudkit
