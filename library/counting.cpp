#include "counter/counter.hpp"
#include "library/board_batch.hpp"
#include "library/supervision.hpp"

namespace sudkit::api {
namespace {

CountRequest count_request(const CountOptions& options) {
  const CountRequest request{
      .engine = choose<CountEngine>(count_engine_names, options.engine, "engine"),
      .limit = options.limit == 0 ? std::nullopt : std::optional<Natural>(options.limit),
      .estimate_seed = options.estimate_seed,
      .candidates = options.candidates};
  require(!request.estimate_seed ||
              (request.engine == CountEngine::automatic && !request.limit && !request.candidates),
          "an estimate cannot go with a limit, an engine or candidates");
  return request;
}

std::vector<std::string> spell_candidates(const CandidateCounts& counts) {
  const int side = counts.possible.side();
  std::vector<std::string> spelled(counts.solutions.size());
  for (int at = 0; at < std::ssize(spelled); ++at) {
    if (!counts.is_undecided(at / side, at % side)) spelled[at] = counts.solutions[at].to_string();
  }
  return spelled;
}

Counting to_counting(const Counted& counted) {
  Counting counting{counted.count.at_least().to_string(), to_stop(counted.count.ending()),
                    name_of(counted.engine)};
  if (counted.candidates) counting.candidates = spell_candidates(*counted.candidates);
  if (counted.estimate && counted.estimate->interval) {
    const Interval& interval = *counted.estimate->interval;
    counting.estimate = interval.middle.to_string();
    counting.low = interval.spell_low();
    counting.high = interval.spell_high();
  }
  return counting;
}

}  // namespace

Counting count(const Board& puzzle, const CountOptions& options, const Control& control) {
  const CountRequest request = count_request(options);
  Counting counting;
  const auto work = [&](Supervisor& supervisor) {
    Task task(supervisor);
    counting =
        to_counting(count_solutions(Inside::puzzle(puzzle), request, task.budget, task.progress));
  };
  if (request.estimate_seed) {
    supervise(control, std::cref(work));  // an estimate is planned for the time that it has
  } else {
    supervise_if_long(control, Inside::puzzle(puzzle).size(), std::cref(work));
  }
  return counting;
}

void count_many(const Boards& puzzles, const CountOptions& options, const Take<Counting>& take,
                const Refuse& refuse, const Control& control) {
  const CountRequest request = count_request(options);
  supervise(control, [&](Supervisor& supervisor) {
    BoardBatch batch(puzzles, take, refuse);
    count_batch(batch, request, supervisor, [&](Ticket ticket, const Counted& counted) {
      batch.answer(ticket, to_counting(counted));
    });
  });
}

}  // namespace sudkit::api
