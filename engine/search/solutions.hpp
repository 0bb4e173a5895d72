#pragma once

#include <cstdint>
#include <functional>

#include "engine/board/puzzle.hpp"
#include "engine/run/budget.hpp"

namespace sudkit {

/// Takes a solution, and returns whether it wants another.
using TakeSolution = std::function<bool(const Puzzle&)>;

struct Listing {
  Ending ending;
  std::uint64_t guesses = 0;
};

/// Any puzzle's solutions, on this thread and in the same order on every run: by search, with a
/// session's advice. The digits of `guide`, a filled grid, are tried first.
Listing list_solutions(Puzzle puzzle, const Budget& budget, const TakeSolution& take,
                       const Puzzle* guide = nullptr);

}  // namespace sudkit
