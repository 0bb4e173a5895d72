#pragma once

#include "counter/counter.hpp"
#include "counter/running_total.hpp"

// Which engine counts what. Every choice goes by work, never by time, so it is the same anywhere.

namespace sudkit {

/// With the engine of the request, which must take the puzzle, or else with the one that suits.
Counted count_whole(const Puzzle& puzzle, const CountRequest& request, const CountJob& job);

/// The exact count if it takes no more than a moment's work, and otherwise a lower bound.
Counted count_at_once(const Puzzle& puzzle, const Budget& budget);

}  // namespace sudkit
