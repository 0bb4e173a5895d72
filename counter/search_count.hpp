#pragma once

#include "counter/running_total.hpp"
#include "engine/board/puzzle.hpp"

namespace sudkit {

struct SearchEffort {
  /// Whether a SAT session is asked about barren subtrees.
  bool advised = false;
  /// The count gives up after about this many guesses, or as many conflicts on one question.
  std::uint64_t max_guesses = UINT64_MAX;
};

/// Any puzzle, on all threads. Subtrees that come up again are counted once.
Count count_by_search(const Puzzle& puzzle, const CountJob& job, SearchEffort effort = {});

}  // namespace sudkit
