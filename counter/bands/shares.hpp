#pragma once

#include <optional>
#include <vector>

#include "counter/bands/share_plan.hpp"
#include "counter/running_total.hpp"
#include "engine/board/puzzle.hpp"

// How many solutions of a classic 9x9 grid have each digit in each cell.

namespace sudkit::bands {

struct Shares {
  Count total;
  std::vector<Natural> by_candidate;  ///< at cell * 9 + digit; a given's digit has the total
};

/// Empty if bands cannot take the puzzle. On all threads, and deaf to the job's limit. If the
/// budget runs out, every number is a true lower bound.
std::optional<Shares> count_shares(const Puzzle& puzzle, const CountJob& job);

/// The same, for a caller that has looked at the plan's work.
Shares count_shares(const SharePlan& plan, const CountJob& job);

}  // namespace sudkit::bands
