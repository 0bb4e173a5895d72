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

struct ListingHints {
  /// Whether the caller may want more than the first.
  bool wants_several = true;
  /// A filled grid whose digits are tried first.
  const Puzzle* guide = nullptr;
  /// Whether the order may differ between machines, which lets a swarm search a small variant.
  bool any_order = false;
};

/// Any puzzle's solutions, on this thread and in the same order on every run: by search, with a
/// session's advice.
Listing list_solutions(Puzzle puzzle, const Budget& budget, const TakeSolution& take,
                       const ListingHints& hints = {});

}  // namespace sudkit
