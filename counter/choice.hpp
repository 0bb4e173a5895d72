#pragma once

#include "counter/counter.hpp"
#include "counter/search_count.hpp"

// Which engine counts what. Every choice goes by work, never by time, so it is the same anywhere.

namespace sudkit {

inline constexpr std::string_view too_irregular_for_bands =
    "these pencil marks are too irregular for the bands engine; use --engine auto";

/// With the engine of the request, which must take the puzzle, or else with the one that suits.
Counted count_whole(const Puzzle& puzzle, const CountRequest& request, const CountJob& job);

/// By whichever search suits the rules. `effort` sets no limit on the work here.
Count enumerate(const Puzzle& puzzle, const CountJob& job, SearchEffort effort);

/// The exact count if it takes no more than a moment's work, and otherwise a lower bound.
Counted count_at_once(const Puzzle& puzzle, const Budget& budget);

}  // namespace sudkit
