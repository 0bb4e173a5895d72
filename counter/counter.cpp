#include "counter/counter.hpp"

#include <optional>

#include "counter/bands/band_count.hpp"
#include "counter/cubes.hpp"
#include "counter/sat_count.hpp"
#include "counter/search_count.hpp"
#include "engine/board/checker.hpp"

namespace sudkit {
namespace {

std::optional<Counted> try_brief_search(const Puzzle& puzzle, const CountJob& job) {
  const std::array puzzles{&puzzle};
  std::optional<Count> count = count_briefly(puzzles, job.limit).front();
  if (!count) return std::nullopt;
  return Counted{*count, CountEngine::search};
}

/// Search is faster up to some thousands of solutions, and only searching shows whether there are
/// more. It gets a longer trial, of at most the time that bands would take, where it may still win.
Counted count_classic(const Puzzle& puzzle, const CountJob& job) {
  if (std::optional<Counted> brief = try_brief_search(puzzle, job)) return *brief;
  const std::optional<bands::Plan> plan = bands::make_plan(puzzle);
  if (!plan) return {count_by_search(puzzle, job), CountEngine::search};

  const double expected = bands::expected_seconds(*plan);
  constexpr double seconds_per_solution = 2e-7;
  const bool limit_is_near =
      job.limit && job.limit->to_double() * seconds_per_solution < std::min(expected, 0.01);
  double trial = limit_is_near ? expected : 0;
  // Pencil marks can make bands slow, or hopeless, for a puzzle with few solutions.
  constexpr double most_work_for_givens = 1e10;
  if (puzzle.has_pencil_marks()) {
    trial =
        std::max(trial, plan->work > most_work_for_givens ? expected : std::min(expected, 0.02));
  }

  Count searched(0, Ending::timeout);
  if (trial > 0) {
    searched = count_by_search(
        puzzle, {job.limit, job.budget.capped(std::min(trial, job.budget.seconds_left() / 2)),
                 job.progress});
    if (!searched.was_cut_short()) return {searched, CountEngine::search};
    job.progress.found = 0;
  }
  const Count summed = bands::count(*plan, job);
  if (summed.was_cut_short() && summed.at_least() < searched.at_least()) {
    return {Count(searched.at_least(), summed.ending()), CountEngine::search};
  }
  return {summed, CountEngine::bands};
}

Counted count_whole(const Puzzle& puzzle, const CountMethod& method, const CountJob& job) {
  if (method.engine == CountEngine::bands) {
    const std::optional<bands::Plan> plan = bands::make_plan(puzzle);
    if (!plan) {
      throw UnsuitableEngine(
          "these pencil marks are too irregular for the bands engine; use --engine auto");
    }
    return {bands::count(*plan, job), CountEngine::bands};
  }
  if (method.engine == CountEngine::automatic && puzzle.rules->is_classic()) {
    return count_classic(puzzle, job);
  }
  if (method.engine != CountEngine::sat && suits_search(puzzle)) {
    return {count_by_search(puzzle, job), CountEngine::search};
  }
  // A clash needs no formula, which for a large grid takes seconds to build.
  if (find_clash(puzzle)) return {Count::exact(0), CountEngine::sat};
  return {count_by_sat(puzzle, method.encoding.value_or(fastest_encoding(puzzle)), job),
          CountEngine::sat};
}

Counted count_shard(const Puzzle& puzzle, const CountMethod& method, const CountJob& job) {
  CountEngine engine = method.engine;
  if (engine == CountEngine::automatic) {
    engine = suits_search(puzzle) ? CountEngine::search : CountEngine::sat;
  }
  Natural sum;
  for (const Puzzle& cube : cubes_of_shard(puzzle, method.shard)) {
    const Counted part = count_whole(cube, method, job);
    sum += part.count.at_least();
    engine = part.engine;
    const Count so_far = Count(sum, part.count.ending()).limited_to(job.limit);
    if (so_far.ending() != Ending::exact) return {so_far, engine};
  }
  return {Count::exact(sum), engine};
}

}  // namespace

Counted count_solutions(const Puzzle& puzzle, const CountMethod& method, const CountJob& job) {
  if (method.engine == CountEngine::bands && !puzzle.rules->is_classic()) {
    throw UnsuitableEngine(
        "the bands engine takes only single 9x9 grids; use --engine auto or sat");
  }
  if (method.engine == CountEngine::search && !suits_search(puzzle)) {
    throw UnsuitableEngine(
        "the search engine takes only single grids up to 9x9; use --engine auto or sat");
  }
  return method.shard.is_whole() ? count_whole(puzzle, method, job)
                                 : count_shard(puzzle, method, job);
}

Counted count_at_once(const Puzzle& puzzle, const Budget& budget) {
  // Effort is counted in work where possible, so that the same puzzles qualify on every machine.
  constexpr double most_band_work = 5e8;
  const Budget brief = budget.capped(std::min(5.0, budget.seconds_left() / 4));
  Progress unwatched;
  if (puzzle.rules->is_classic()) {
    const std::optional<bands::Plan> plan = bands::make_plan(puzzle);
    if (plan && plan->work <= most_band_work) {
      return {bands::count(*plan, {std::nullopt, brief, unwatched}), CountEngine::bands};
    }
  }
  const std::uint64_t most_solutions =
      suits_search(puzzle) ? 100'000 : 2'000'000 / (puzzle.size() * puzzle.side()) + 2;
  const CountEngine engine = suits_search(puzzle) ? CountEngine::search : CountEngine::sat;
  return count_whole(puzzle, {.engine = engine}, {most_solutions, brief, unwatched});
}

}  // namespace sudkit
