#pragma once

#include <vector>

#include "engine/board/puzzle.hpp"

namespace sudkit {

/// The givens that break a rule at sight, in rising order: equal digits that must differ, a broken
/// relation, digits that no combination has, or a sum that is out of reach. Any one of them
/// means that there is no solution.
std::vector<int> clashing_givens(const Puzzle& puzzle);

}  // namespace sudkit
