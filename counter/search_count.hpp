#pragma once

#include "counter/running_total.hpp"
#include "engine/board/puzzle.hpp"

namespace sudkit {

struct Tally;

struct SearchEffort {
  /// Whether a SAT session is asked about barren subtrees.
  bool advised = false;
  /// The count gives up after about this many guesses, or as much on one question.
  std::uint64_t max_guesses = UINT64_MAX;
  int guesses_for_a_conflict = 1;
  /// Where each solution is also credited to its candidates.
  Tally* tally = nullptr;
};

/// Any puzzle, on all threads. Subtrees that come up again are counted once.
Count count_by_search(const Puzzle& puzzle, const CountJob& job, SearchEffort effort = {});

}  // namespace sudkit
