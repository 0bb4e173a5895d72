#include "counter/counter.hpp"

#include <optional>

#include "counter/bands/band_count.hpp"
#include "counter/cubes.hpp"
#include "counter/sat_count.hpp"
#include "counter/search_count.hpp"
#include "engine/board/checker.hpp"
#include "engine/lanes/lane_search.hpp"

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

Counted count_classic(const Puzzle& puzzle, const CountJob& job) {
  const std::optional<bands::Plan> plan = bands::make_plan(puzzle);
  if (!plan) return {count_by_search(puzzle, job), CountEngine::search};

  const Count searched = count_in_lanes(puzzle, job, trial_sweeps(puzzle, *plan, job));
  if (searched.ending() != Ending::gave_up) return {searched, CountEngine::search};
  job.progress.found = 0;
  const Count summed = bands::count(*plan, job);
  if (summed.was_cut_short() && summed.at_least() < searched.at_least()) {
    return {Count(searched.at_least(), summed.ending()), CountEngine::search};
  }
  return {summed, CountEngine::bands};
}

Counted count_whole(const Puzzle& puzzle, const CountRequest& request, const CountJob& job) {
  if (request.engine == CountEngine::bands) {
    const std::optional<bands::Plan> plan = bands::make_plan(puzzle);
    if (!plan) {
      throw Refusal("these pencil marks are too irregular for the bands engine; use --engine auto");
    }
    return {bands::count(*plan, job), CountEngine::bands};
  }
  if (request.engine == CountEngine::automatic && puzzle.rules->is_classic()) {
    return count_classic(puzzle, job);
  }
  if (request.engine != CountEngine::sat && suits_search(puzzle)) {
    return {count_by_search(puzzle, job), CountEngine::search};
  }
  // A clash needs no formula, which for a large grid takes seconds to build.
  if (find_clash(puzzle)) return {Count::exact(0), CountEngine::sat};
  return {count_by_sat(puzzle, request.encoding.value_or(fastest_encoding(puzzle)), job),
          CountEngine::sat};
}

Counted count_shard(const Puzzle& puzzle, const CountRequest& request, const CountJob& job) {
  CountEngine engine = request.engine;
  if (engine == CountEngine::automatic) {
    engine = suits_search(puzzle) ? CountEngine::search : CountEngine::sat;
  }
  Natural sum;
  for (const Puzzle& cube : cubes_of_shard(puzzle, request.shard)) {
    const Counted part = count_whole(cube, request, job);
    sum += part.count.at_least();
    engine = part.engine;
    const Count so_far = Count(sum, part.count.ending()).limited_to(job.limit);
    if (so_far.ending() != Ending::finished) return {so_far, engine};
  }
  return {Count::exact(sum), engine};
}

/// The exact count if it takes no more than a moment's work, and otherwise a lower bound.
Counted count_at_once(const Puzzle& puzzle, const Budget& budget) {
  constexpr double most_band_work = 5e8;
  Progress unwatched;
  if (puzzle.rules->is_classic()) {
    const std::optional<bands::Plan> plan = bands::make_plan(puzzle);
    if (plan && plan->work <= most_band_work) {
      return {bands::count(*plan, {std::nullopt, budget, unwatched}), CountEngine::bands};
    }
  }
  const std::uint64_t most_solutions =
      suits_search(puzzle) ? 100'000 : 2'000'000 / (puzzle.size() * puzzle.side()) + 2;
  const CountEngine engine = suits_search(puzzle) ? CountEngine::search : CountEngine::sat;
  return count_whole(puzzle, {.engine = engine}, {most_solutions, budget, unwatched});
}

Counted count_or_estimate(const Puzzle& puzzle, std::uint64_t seed, const CountJob& job) {
  Counted quick = count_at_once(puzzle, job.budget);
  if (quick.count.is_exact()) return quick;
  const Estimate estimate = estimate_count(puzzle, seed, job.budget, job.progress);
  const Natural known = std::max(quick.count.at_least(), Natural(estimate.successes > 0 ? 1 : 0));
  return {Count(known, job.budget.spent().value_or(Ending::gave_up)), quick.engine, estimate};
}

bool starts_in_lanes(const CountRequest& request) {
  return (request.engine == CountEngine::automatic || request.engine == CountEngine::search) &&
         request.shard.is_whole();
}

/// Many classic puzzles at once, each for a few thousand guesses. Returns those that need more.
std::vector<Ticket> count_together(const ClassicPuzzles& classic, const CountRequest& request,
                                   const TakeAnswer<Counted>& take) {
  const Stopwatch stopwatch;
  const LaneSettings settings{.max_solutions = most_solutions(request.limit),
                              .max_guesses = brief_guesses};
  const std::vector<LaneTally> tallies = search_puzzles(classic.puzzles, settings);
  Counted counted{Count::exact(0), CountEngine::search};
  counted.seconds = stopwatch.seconds() / static_cast<double>(tallies.size());
  std::vector<Ticket> unanswered;
  for (std::size_t index = 0; index < tallies.size(); ++index) {
    if (tallies[index].gave_up(settings)) {
      unanswered.push_back(classic.tickets[index]);
      continue;
    }
    counted.count = Count::exact(tallies[index].solutions).limited_to(request.limit);
    take(classic.tickets[index], counted);
  }
  return unanswered;
}

Counted count_alone(const Puzzle& puzzle, const CountRequest& request, const CountJob& job) {
  if (!takes(request.engine, *puzzle.rules)) {
    throw Refusal(
        request.engine == CountEngine::bands
            ? "the bands engine takes only single 9x9 grids; use --engine auto or sat"
            : "the search engine takes only single grids up to 9x9; use --engine auto or sat");
  }
  const Stopwatch stopwatch;
  Counted counted = request.estimate_seed ? count_or_estimate(puzzle, *request.estimate_seed, job)
                    : request.shard.is_whole() ? count_whole(puzzle, request, job)
                                               : count_shard(puzzle, request, job);
  counted.seconds = stopwatch.seconds();
  return counted;
}

}  // namespace

bool takes(CountEngine engine, const Rules& rules) {
  if (engine == CountEngine::search) return rules.grids() == 1 && rules.digits() <= 9;
  return engine != CountEngine::bands || rules.is_classic();
}

Counted count_solutions(const Puzzle& puzzle, const CountRequest& request, const Budget& budget,
                        Progress& progress) {
  std::optional<Counted> brief;
  if (starts_in_lanes(request) && puzzle.rules->is_classic()) {
    count_together({{&puzzle}, {Ticket()}}, request,
                   [&](Ticket, const Counted& counted) { brief = counted; });
  }
  return brief ? *brief : count_alone(puzzle, request, {request.limit, budget, progress});
}

void count_batch(Batch& batch, const CountRequest& request, Supervisor& supervisor,
                 const TakeAnswer<Counted>& take) {
  BatchWork work{.alone = [&](const Puzzle& puzzle, Ticket ticket, Task& task) {
    take(ticket, count_alone(puzzle, request, {request.limit, task.budget, task.progress}));
  }};
  if (starts_in_lanes(request)) {
    work.together = [&](const ClassicPuzzles& classic) {
      return count_together(classic, request, take);
    };
  }
  run_batch(batch, work, supervisor);
}

}  // namespace sudkit
