#pragma once

#include <optional>
#include <span>
#include <vector>

#include "counter/running_total.hpp"
#include "engine/board/puzzle.hpp"

// Counting by visiting every solution.

namespace sudkit {

/// Search has no learning, so on anything larger the SAT session is the safer choice.
inline bool suits_search(const Puzzle& puzzle) { return puzzle.grids() == 1 && puzzle.side() <= 9; }

/// On all threads: 9x9 grids in vector lanes, smaller ones by plain backtracking.
Count count_by_search(const Puzzle& puzzle, const CountJob& job);

/// Many 9x9 grids at once on this thread, giving each a few thousand guesses: enough for the
/// hardest puzzles. Those that need more get no count.
std::vector<std::optional<Count>> count_briefly(std::span<const Puzzle* const> puzzles,
                                                const std::optional<Natural>& limit);

}  // namespace sudkit
