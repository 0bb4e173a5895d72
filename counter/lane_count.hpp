#pragma once

#include "counter/running_total.hpp"
#include "engine/board/puzzle.hpp"

namespace sudkit {

struct Tally;

/// Visits every solution of a classic puzzle, on all threads. Gives up after about `max_sweeps`.
Count count_in_lanes(const Puzzle& puzzle, const CountJob& job,
                     std::uint64_t max_sweeps = UINT64_MAX, Tally* tally = nullptr);

}  // namespace sudkit
