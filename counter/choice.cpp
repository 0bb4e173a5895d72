#include "counter/choice.hpp"

#include <algorithm>
#include <optional>

#include "counter/bands/band_count.hpp"
#include "counter/lane_count.hpp"
#include "counter/pairs/join.hpp"
#include "counter/sat_count.hpp"
#include "counter/search_count.hpp"
#include "counter/swarm_count.hpp"
#include "engine/board/checker.hpp"
#include "engine/run/parallel.hpp"
#include "engine/search/cover.hpp"
#include "engine/search/propagator.hpp"
#include "engine/swarm/swarm.hpp"

namespace sudkit {
namespace {

/// Search is faster up to some thousands of solutions, and only searching shows whether there are
/// more. It gets a trial, of at most the work that bands would take, where it may still win.
std::uint64_t trial_sweeps(const Puzzle& puzzle, const bands::Plan& plan, const CountJob& job) {
  constexpr double band_work_per_sweep = 500;
  constexpr double solutions_per_sweep = 2.5;
  constexpr double short_trial = 40'000;
  constexpr double most_work_for_givens = 1e10;
  const double even = plan.work / band_work_per_sweep;
  const bool limit_is_near =
      job.limit && job.limit->to_double() / solutions_per_sweep < std::min(even, short_trial / 2);
  // Pencil marks can make bands slow, or hopeless, for a puzzle with few solutions.
  const bool marked = puzzle.has_pencil_marks();
  if (limit_is_near || (marked && plan.work > most_work_for_givens)) {
    return static_cast<std::uint64_t>(even);
  }
  return marked ? static_cast<std::uint64_t>(std::min(even, short_trial)) : 0;
}

/// A count that takes over from a search that gave up, and starts from nothing.
template <class CountAgain>
Counted after_trial(const Count& searched, CountEngine engine, const CountJob& job,
                    CountAgain count_again) {
  if (searched.ending() != Ending::gave_up) return {searched, CountEngine::search};
  job.progress.found = 0;
  const Count again = count_again();
  const Count better = searched.or_better(again);
  return {better, better.at_least() == again.at_least() ? engine : CountEngine::search};
}

Counted count_classic(const Puzzle& puzzle, const CountJob& job) {
  const std::optional<bands::Plan> plan = bands::make_plan(puzzle);
  if (!plan) return {count_in_lanes(puzzle, job), CountEngine::search};
  return after_trial(count_in_lanes(puzzle, job, trial_sweeps(puzzle, *plan, job)),
                     CountEngine::bands, job, [&] { return bands::count(*plan, job); });
}

Counted count_pair(const Puzzle& puzzle, const CountJob& job) {
  // Either takes about as long as planning a join and filling its first blocks.
  constexpr std::uint64_t near_limit = 20'000;
  constexpr std::uint64_t trial_guesses = 8'000;
  const auto search = [&] { return count_by_search(puzzle, job, {.advised = true}); };
  if (most_solutions(job.limit) <= near_limit) return {search(), CountEngine::search};

  const Count tried = count_by_search(puzzle, job, {true, trial_guesses});
  if (tried.ending() != Ending::gave_up) return {tried, CountEngine::search};
  const std::optional<pairs::Plan> plan = pairs::make_plan(puzzle, job.budget);
  if (!plan || !plan->beats_search()) return after_trial(tried, CountEngine::search, job, search);
  return after_trial(tried, CountEngine::join, job, [&] { return pairs::count(*plan, job); });
}

/// Search would have to guess thousands of cells with no advice before a session could give any.
bool is_too_wide_for_search(Puzzle puzzle) {
  return !Cover::fits(puzzle) && Propagator(*puzzle.rules).settle(puzzle.cells) &&
         !Cover::fits(puzzle);
}

Count count_on_sessions(const Puzzle& puzzle, std::optional<Encoding> encoding,
                        const CountJob& job) {
  // A clash needs no formula, which for a large grid takes seconds to build.
  if (find_clash(puzzle)) return Count::exact(0);
  return count_by_sat(puzzle, encoding.value_or(fastest_encoding(puzzle)), job);
}

Counted count_automatically(const Puzzle& puzzle, const CountJob& job) {
  if (puzzle.rules->is_classic()) return count_classic(puzzle, job);
  if (takes(CountEngine::join, *puzzle.rules)) return count_pair(puzzle, job);
  if (is_too_wide_for_search(puzzle)) return {count_on_sessions(puzzle, {}, job), CountEngine::sat};
  return {enumerate(puzzle, job, {.advised = true}), CountEngine::search};
}

Count count_by_bands(const Puzzle& puzzle, const CountJob& job) {
  const std::optional<bands::Plan> plan = bands::make_plan(puzzle);
  if (!plan) throw Refusal(std::string(too_irregular_for_bands));
  return bands::count(*plan, job);
}

Count count_by_join(const Puzzle& puzzle, const CountJob& job) {
  const std::optional<pairs::Plan> plan = pairs::make_plan(puzzle, job.budget);
  return plan ? pairs::count(*plan, job) : Count::exact(0);
}

}  // namespace

Count enumerate(const Puzzle& puzzle, const CountJob& job, SearchEffort effort) {
  if (puzzle.rules->is_classic()) return count_in_lanes(puzzle, job, UINT64_MAX, effort.tally);
  const bool swarms = !puzzle.rules->is_plain() && swarm::Swarm::takes(*puzzle.rules);
  return swarms ? count_in_swarms(puzzle, job, effort) : count_by_search(puzzle, job, effort);
}

bool takes(CountEngine engine, const Rules& rules) {
  if (engine == CountEngine::bands) return rules.is_classic();
  return engine != CountEngine::join ||
         (rules.is_plain() && rules.grids() == 2 && rules.digits() <= pairs::largest_side);
}

std::string why_not_taken(CountEngine engine) {
  return engine == CountEngine::bands ? "the bands engine takes only single 9x9 grids without "
                                        "variant rules; use --engine auto or sat"
                                      : "the join engine takes only pairs up to 16x16 without "
                                        "variant rules; use --engine auto or sat";
}

Counted count_whole(const Puzzle& puzzle, const CountRequest& request, const CountJob& job) {
  switch (request.engine) {
    case CountEngine::sat:
      return {count_on_sessions(puzzle, request.encoding, job), request.engine};
    case CountEngine::search:
      return {enumerate(puzzle, job, {}), request.engine};
    case CountEngine::bands:
      return {count_by_bands(puzzle, job), request.engine};
    case CountEngine::join:
      return {count_by_join(puzzle, job), request.engine};
    case CountEngine::automatic:
      break;
  }
  return count_automatically(puzzle, job);
}

Counted count_at_once(const Puzzle& puzzle, const Budget& budget) {
  // Each is about half a second.
  constexpr double most_band_work = 5e8;
  constexpr double most_joined_ways = 3e10;
  constexpr double most_joined_solutions = 2e6;
  const int cost_of_constraints = puzzle.rules->constraints() == nullptr ? 1 : 4;
  const std::uint64_t most_guesses =
      300'000'000 / (puzzle.size() * puzzle.side() + 2000) / cost_of_constraints;

  Progress unwatched;
  const CountJob job{std::nullopt, budget, unwatched};
  if (puzzle.rules->is_classic()) {
    const std::optional<bands::Plan> plan = bands::make_plan(puzzle);
    if (plan && plan->work <= most_band_work) return {bands::count(*plan, job), CountEngine::bands};
  }
  if (takes(CountEngine::join, *puzzle.rules) && puzzle.side() <= 9) {
    const std::optional<pairs::Plan> plan = pairs::make_plan(puzzle, budget);
    if (plan && plan->larger_solutions <= most_joined_solutions &&
        plan->smaller_solutions * plan->larger_solutions <= most_joined_ways) {
      return {pairs::count(*plan, job), CountEngine::join};
    }
  }
  Count searched(0, Ending::gave_up);
  if (!is_too_wide_for_search(puzzle)) {
    // On one thread, so that the same puzzles qualify on every run.
    with_threads(1, [&] { searched = count_by_search(puzzle, job, {true, most_guesses}); });
  }
  return {searched, CountEngine::search};
}

}  // namespace sudkit
