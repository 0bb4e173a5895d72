#pragma once

#include "counter/search_count.hpp"

namespace sudkit {

/// For rules that `Swarm` takes, on all threads. `effort` sets no limit on the work here.
///
/// A swarm neither remembers subtrees nor takes advice. So each time its work has tripled,
/// `count_by_search` gets a short trial, and takes over if it does better.
Count count_in_swarms(const Puzzle& puzzle, const CountJob& job, SearchEffort effort);

}  // namespace sudkit
