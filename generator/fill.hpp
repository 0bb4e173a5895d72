#pragma once

#include <optional>

#include "engine/board/puzzle.hpp"
#include "engine/run/budget.hpp"
#include "engine/run/random.hpp"

namespace sudkit {

/// A random filled grid, or a pair that differs in every cell. Every one of them can come out,
/// though not with exactly equal chances. Throws `Refusal` if the rules allow none. Only a variant
/// takes search, and comes back empty if the budget is spent.
std::optional<Puzzle> random_solution(const SharedRules& rules, Random& random,
                                      const Budget& budget);

inline Puzzle random_solution(const SharedRules& rules, Random& random) {
  return random_solution(rules, random, {}).value();
}

}  // namespace sudkit
