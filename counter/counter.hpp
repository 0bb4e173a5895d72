#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "counter/estimate.hpp"
#include "engine/run/batch.hpp"
#include "engine/run/count.hpp"
#include "engine/run/shard.hpp"
#include "engine/sat/encoding.hpp"

// Counting: the one entry point, and the choice between the engines.

namespace sudkit {

enum class CountEngine { automatic, sat, search, bands, join };

inline constexpr std::array<std::string_view, 5> count_engine_names = {"auto", "sat", "search",
                                                                       "bands", "join"};

constexpr std::string_view name_of(CountEngine engine) {
  return count_engine_names[static_cast<std::size_t>(engine)];
}

struct CountRequest {
  CountEngine engine = CountEngine::automatic;
  std::optional<Encoding> encoding;  ///< for the sat engine; by default the fastest
  Shard shard;
  std::optional<Natural> limit;
  /// With a seed, a count that does not come at once is estimated. Not with any of the above.
  std::optional<std::uint64_t> estimate_seed;
  /// Also count the solutions of each candidate, each up to the limit. Not with an estimate.
  bool candidates = false;
};

struct CandidateCounts {
  /// The true candidates and, if the count was cut short, the undecided ones.
  Puzzle possible;
  /// At `cell * side + digit`. If the count was cut short, lower bounds.
  std::vector<Natural> solutions;

  const Natural& of(int cell, int digit) const { return solutions[cell * possible.side() + digit]; }
  bool is_undecided(int cell, int digit) const {
    return of(cell, digit) == 0 && has(possible.cells[cell], digit);
  }
};

struct Counted {
  /// Beside an estimate, only a lower bound.
  Count count;
  CountEngine engine;  ///< the one that gave the count
  std::optional<Estimate> estimate;
  /// For puzzles that were searched together, their average.
  double seconds = 0;
  std::optional<CandidateCounts> candidates;
};

bool takes(CountEngine engine, const Rules& rules);
/// For an engine that does not take all rules.
std::string why_not_taken(CountEngine engine);

/// On all threads. Throws `Refusal` if the engine that was asked for cannot take the puzzle.
Counted count_solutions(const Puzzle& puzzle, const CountRequest& request, const Budget& budget,
                        Progress& progress);

void count_batch(Batch& batch, const CountRequest& request, Supervisor& supervisor,
                 const TakeAnswer<Counted>& take);

}  // namespace sudkit
