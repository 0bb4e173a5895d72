#pragma once

#include "solver/effort.hpp"

namespace sudkit {

/// The parts of textbook backtracking that can be swapped. With none it takes the first empty cell
/// and tries, in order, the digits that no filled peer holds.
struct CspStrategy {
  bool fewest_remaining_values = false;
  bool least_constraining_value = false;
  bool arc_consistency = false;
};

/// A backtrack is an assignment that was taken back.
Searched search_csp(const Puzzle& puzzle, CspStrategy strategy, const Budget& budget,
                    const TakeSolution& take);

}  // namespace sudkit
