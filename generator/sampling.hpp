#pragma once

#include <optional>
#include <vector>

#include "engine/board/puzzle.hpp"
#include "engine/run/budget.hpp"
#include "engine/run/random.hpp"

// Solutions of any puzzle, by search. Effort is counted in guesses, so the answers depend on the
// budget only once it is spent.

namespace sudkit {

/// Whether renaming the digits of a solution always gives another, as when the rules only forbid
/// repeats.
bool treats_digits_alike(const Rules& rules);

/// Any solution can come out. Empty if the budget is spent; throws `Refusal` if there is none.
std::optional<Puzzle> sample_solution(const Puzzle& puzzle, Random& random, const Budget& budget);

/// The same, but it also comes back empty if there is none, or after so many short searches.
std::optional<Puzzle> try_to_sample(const Puzzle& puzzle, int searches, Random& random,
                                    const Budget& budget);

struct Rivalry {
  std::vector<Puzzle> others;
  bool is_complete = false;  ///< there are no more
};

/// The other solutions of a puzzle, those near the known one first.
Rivalry rivals_by_search(Puzzle puzzle, const Puzzle& solution, std::size_t most,
                         std::uint64_t guesses, const Budget& budget);

/// At most one of them.
Rivalry rivals_by_session(const Puzzle& puzzle, const Puzzle& solution, std::uint64_t conflicts,
                          const Budget& budget);

}  // namespace sudkit
