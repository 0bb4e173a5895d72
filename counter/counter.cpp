#include "counter/counter.hpp"

#include <optional>

#include "counter/candidates.hpp"
#include "counter/choice.hpp"
#include "counter/cubes.hpp"
#include "engine/lanes/lane_search.hpp"

namespace sudkit {
namespace {

Counted count_shard(const Puzzle& puzzle, const CountRequest& request, const CountJob& job) {
  CountEngine engine =
      request.engine == CountEngine::automatic ? CountEngine::search : request.engine;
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

Counted count_or_estimate(const Puzzle& puzzle, std::uint64_t seed, const CountJob& job) {
  Counted quick = count_at_once(puzzle, job.budget);
  if (quick.count.is_exact()) return quick;
  const Estimate estimate = estimate_count(puzzle, seed, job.budget, job.progress);
  const Natural known = std::max(quick.count.at_least(), Natural(estimate.successes > 0 ? 1 : 0));
  return {Count(known, job.budget.spent().value_or(Ending::gave_up)), quick.engine, estimate};
}

bool starts_in_lanes(const CountRequest& request) {
  return (request.engine == CountEngine::automatic || request.engine == CountEngine::search) &&
         request.shard.is_whole() && !request.candidates;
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
  if (!takes(request.engine, *puzzle.rules)) throw Refusal(why_not_taken(request.engine));
  const Stopwatch stopwatch;
  Counted counted = request.estimate_seed ? count_or_estimate(puzzle, *request.estimate_seed, job)
                    : request.candidates  ? count_candidates(puzzle, request, job)
                    : request.shard.is_whole() ? count_whole(puzzle, request, job)
                                               : count_shard(puzzle, request, job);
  counted.seconds = stopwatch.seconds();
  return counted;
}

}  // namespace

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
