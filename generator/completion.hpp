#pragma once

#include <vector>

#include "engine/run/budget.hpp"
#include "engine/run/random.hpp"
#include "generator/request.hpp"

namespace sudkit {

struct Completion {
  /// The draft with the givens that were added. Its only solution is `solution`.
  Puzzle puzzle;
  Puzzle solution;
  /// In the order in which they were added. An orbit that the draft had begun is not among them.
  std::vector<Orbit> added;
};

/// Adds whole orbits of givens, each time those that leave the fewest solutions. If the budget is
/// spent first, it adds all that are left.
Completion complete(const Origin& draft, std::vector<Orbit> orbits, Random& random,
                    const Budget& budget);

}  // namespace sudkit
