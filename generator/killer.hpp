#pragma once

#include "engine/run/budget.hpp"
#include "engine/run/random.hpp"
#include "generator/request.hpp"

namespace sudkit {

/// The rules of `solution`, with cages added that leave no other solution. Null if the budget is
/// spent, or if this grid resists.
SharedRules with_random_cages(const Puzzle& solution, const Request& request, Random& random,
                              const Budget& budget);

}  // namespace sudkit
