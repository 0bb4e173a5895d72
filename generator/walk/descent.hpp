#pragma once

#include <optional>

#include "engine/run/budget.hpp"
#include "generator/dig.hpp"
#include "generator/walk/neighbourhood.hpp"

namespace sudkit {

/// Walks from clues that have a solution to as many that have only one. Empty if it stops getting
/// nearer, or if the budget is spent.
std::optional<Dig> descend(Puzzle puzzle, Moves& moves, Random& random, const Budget& budget);

}  // namespace sudkit
