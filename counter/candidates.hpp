#pragma once

#include "counter/counter.hpp"
#include "counter/running_total.hpp"

namespace sudkit {

/// The count, and that of each candidate. The request's engine must take the puzzle.
Counted count_candidates(const Puzzle& puzzle, const CountRequest& request, const CountJob& job);

}  // namespace sudkit
