#pragma once

#include "counter/running_total.hpp"
#include "engine/board/puzzle.hpp"

// Counting by visiting every solution.

namespace sudkit {

/// Search has no learning, so on anything larger the SAT session is the safer choice.
inline bool suits_search(const Puzzle& puzzle) { return puzzle.grids() == 1 && puzzle.side() <= 9; }

/// On all threads: 9x9 grids in vector lanes, smaller ones by plain backtracking.
Count count_by_search(const Puzzle& puzzle, const CountJob& job);

/// For a classic puzzle. Gives up after about `max_sweeps`.
Count count_in_lanes(const Puzzle& puzzle, const CountJob& job, std::uint64_t max_sweeps);

}  // namespace sudkit
