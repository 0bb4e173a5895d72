#pragma once

#include <optional>

#include "engine/board/puzzle.hpp"
#include "engine/run/budget.hpp"
#include "engine/run/random.hpp"

// The two plain ways to dig a minimal puzzle with a SAT solver, on the extended encoding and in a
// uniformly random order. Each gives nothing if the budget runs out.

namespace sudkit::lab {

/// The usual recipe: for each cell a fresh solver, with a clause that forbids the known solution.
std::optional<Puzzle> dig_by_recipe(const Puzzle& solution, Random& random, const Budget& budget);

/// One session, with the clues as assumptions.
std::optional<Puzzle> dig_on_plain_session(const Puzzle& solution, Random& random,
                                           const Budget& budget);

}  // namespace sudkit::lab
