#include "engine/search/solutions.hpp"

#include <atomic>
#include <utility>

#include "engine/sat/enumerator.hpp"
#include "engine/search/adviser.hpp"
#include "engine/search/propagator.hpp"
#include "engine/swarm/swarm.hpp"

namespace sudkit {
namespace {

Ending list_by_session(const Puzzle& puzzle, const Budget& budget, const TakeSolution& take) {
  const Encoder encoder(puzzle, fastest_encoding(puzzle));
  const std::optional<Cnf> cnf = encoder.to_cnf(budget);
  std::atomic<bool> enough = false;
  const auto visit = [&](const Model& model) { enough = !take(encoder.decode(model)); };
  const bool complete = cnf && enumerate_models(*cnf, budget.until(enough), visit).complete;
  return enough ? Ending::enough : complete ? Ending::finished : budget.ending();
}

Ending list_by_search(Search& search, Adviser& adviser, const Budget& budget,
                      const TakeSolution& take) {
  for (Puzzle solution;;) {
    const Search::Event event = search.next();
    if (event == Search::Event::end) return Ending::finished;
    if (event == Search::Event::pause && (budget.spent() || !adviser.advise())) {
      return budget.ending();
    }
    if (event != Search::Event::solution) continue;
    search.write_solution(solution);
    if (!take(solution)) return Ending::enough;
  }
}

Listing list_by_swarm(Puzzle settled, const Budget& budget, const TakeSolution& take) {
  const swarm::Program program(settled);
  const std::unique_ptr<swarm::Swarm> swarm = swarm::Swarm::launch(program);
  bool enough = false;
  const swarm::Swarm::Visit visit = [&](std::span<const swarm::Digits> digits) {
    for (int rank = 0; rank < program.cells(); ++rank) {
      settled.cells[program.open_cells[rank]] = digits[rank];
    }
    enough = enough || !take(settled);
  };
  while (!enough && !swarm->is_done() && !budget.spent()) swarm->run(8, visit);
  return {enough             ? Ending::enough
          : swarm->is_done() ? Ending::finished
                             : budget.ending(),
          swarm->guesses()};
}

/// In a larger grid a search is too often lost without a session's advice.
bool suits_swarm(const Rules& rules) {
  return !rules.is_plain() && rules.cells() <= 81 && swarm::Swarm::takes(rules);
}

}  // namespace

Listing list_solutions(Puzzle puzzle, const Budget& budget, const TakeSolution& take,
                       const ListingHints& hints) {
  if (!Propagator(*puzzle.rules).settle(puzzle.cells)) return {Ending::finished};
  if (puzzle.clues() == puzzle.size()) return {take(puzzle) ? Ending::finished : Ending::enough};
  if (hints.any_order && suits_swarm(*puzzle.rules)) {
    return list_by_swarm(std::move(puzzle), budget, take);
  }
  if (!Cover::fits(puzzle)) return {list_by_session(puzzle, budget, take)};
  Search search(std::move(puzzle));
  if (hints.guide != nullptr) search.follow(*hints.guide);
  Adviser adviser(search, budget, {.wants_several = hints.wants_several});
  const Ending ending = list_by_search(search, adviser, budget, take);
  return {ending, search.guesses()};
}

}  // namespace sudkit
