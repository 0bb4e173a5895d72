#pragma once

#include "counter/counter.hpp"

// Counts that nobody watches.

namespace sudkit::test {

inline Counted run_count(const Puzzle& puzzle, const CountRequest& request = {},
                         const Budget& budget = {}) {
  Progress unwatched;
  return count_solutions(puzzle, request, budget, unwatched);
}

inline Count count_of(const Puzzle& puzzle, const CountRequest& request = {},
                      const Budget& budget = {}) {
  return run_count(puzzle, request, budget).count;
}

}  // namespace sudkit::test
