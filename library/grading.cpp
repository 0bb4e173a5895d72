#include "library/board_batch.hpp"
#include "library/supervision.hpp"
#include "rater/rater.hpp"

namespace sudkit::api {
namespace {

std::optional<Score> to_score(std::optional<Rating> rating) {
  if (!rating) return std::nullopt;
  return Score{rating->value(), rating->is_lower_bound};
}

Move to_move(const Step& step) {
  Move move{step.technique, step.text, to_score(step.rating)};
  if (step.placed) move.placed = {step.placed->cell, step.placed->digit + 1};
  move.removed.reserve(step.removed.size());
  for (const Candidate removed : step.removed) {
    move.removed.emplace_back(removed.cell, removed.digit + 1);
  }
  return move;
}

Grading to_grading(const Rated& rated) {
  Grading grading{to_stop(rated.ending), rated.difficulty ? name_of(*rated.difficulty) : "",
                  to_score(rated.rating), to_score(rated.pearl), to_score(rated.diamond)};
  grading.steps.reserve(rated.steps.size());
  for (const Step& step : rated.steps) grading.steps.push_back(to_move(step));
  return grading;
}

}  // namespace

Grading rate(const Board& puzzle, bool with_steps, const Control& control) {
  const RateRequest request{.steps = with_steps, .spell = [&](Ticket, int digit) {
                              return Inside::symbols(puzzle).spell(digit);
                            }};
  Grading grading;
  supervise_if_long(control, Inside::puzzle(puzzle).size(), [&](const Supervisor& supervisor) {
    grading = to_grading(sudkit::rate(Inside::puzzle(puzzle), request, supervisor.fresh_budget()));
  });
  return grading;
}

void rate_many(const Boards& puzzles, const Take<Grading>& take, const Refuse& refuse,
               const Control& control) {
  supervise(control, [&](Supervisor& supervisor) {
    BoardBatch batch(puzzles, take, refuse);
    rate_batch(batch, {}, supervisor,
               [&](Ticket ticket, const Rated& rated) { batch.answer(ticket, to_grading(rated)); });
  });
}

}  // namespace sudkit::api
