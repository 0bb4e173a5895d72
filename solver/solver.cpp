#include "solver/solver.hpp"

#include <atomic>
#include <stdexcept>
#include <vector>

#include "engine/board/checker.hpp"
#include "engine/lanes/lane_search.hpp"
#include "engine/sat/enumerator.hpp"
#include "engine/sat/session.hpp"
#include "solver/csp_search.hpp"

namespace sudkit {
namespace {

void insist(bool answer_is_right) {
  if (!answer_is_right) {
    throw std::logic_error("internal error: a solution failed the independent check");
  }
}

/// After the first solution, and no search for more.
Ending ending_after(Answer answer, const Budget& budget) {
  if (answer == Answer::unknown) return budget.ending();
  return answer == Answer::satisfiable ? Ending::limit : Ending::exact;
}

Searched first_model(const Cnf& cnf, const Budget& budget, const TakeModel& take) {
  Session session(budget, Session::Use::solving);
  const Answer answer = session.add_all(cnf) ? session.solve() : Answer::unknown;
  if (answer == Answer::satisfiable) take(session.model());
  return {ending_after(answer, budget), {"conflicts", session.conflicts()}};
}

Searched all_models(const Cnf& cnf, const Budget& budget, const TakeModel& take) {
  std::atomic<bool> enough = false;
  const Enumeration outcome = enumerate_models(cnf, budget.until(enough),
                                               [&](const Model& model) { enough = !take(model); });
  return {enough             ? Ending::limit
          : outcome.complete ? Ending::exact
                             : budget.ending(),
          {"conflicts", outcome.conflicts}};
}

Searched walk_to_model(const Cnf& cnf, const SolveSettings& settings, const Budget& budget,
                       const TakeModel& take) {
  for (int clause = 0; clause < cnf.clauses(); ++clause) {
    if (cnf[clause].empty()) return {Ending::exact, {"flips", 0}};
  }
  const Walk walk = settings.method == Method::gsat      ? Walk::gsat
                    : settings.method == Method::walksat ? Walk::walksat
                                                         : Walk::walksat_plus;
  const WalkResult result = search_locally(cnf, walk, settings.walk, budget);
  if (result.model) take(*result.model);
  return {result.model ? Ending::limit : budget.ending(), {"flips", result.flips}};
}

Searched search_formula(const Cnf& cnf, const SolveSettings& settings, const Budget& budget,
                        const TakeModel& take) {
  if (is_local(settings.method)) return walk_to_model(cnf, settings, budget, take);
  return settings.all ? all_models(cnf, budget, take) : first_model(cnf, budget, take);
}

Searched spent(const SolveSettings& settings, const Budget& budget) {
  return {budget.ending(), {is_local(settings.method) ? "flips" : "conflicts", 0}};
}

Searched all_in_lanes(const Puzzle& puzzle, const Budget& budget, const TakeSolution& take) {
  std::vector<Board9> pending{to_board(puzzle)};
  std::vector<Board9> solved;
  LaneTally tally;
  Puzzle solution;
  const auto ended = [&](Ending ending) { return Searched{ending, {"guesses", tally.guesses}}; };
  while (!pending.empty()) {
    if (budget.spent()) return ended(budget.ending());
    solved.clear();
    search_lanes(pending, {&tally, 1}, {.max_sweeps = 256, .solutions = &solved});
    for (const Board9& board : solved) {
      read_solution(board, solution);
      if (!take(solution)) return ended(Ending::limit);
    }
  }
  return ended(Ending::exact);
}

Searched dispatch(const Puzzle& puzzle, const SolveSettings& settings, const Budget& budget,
                  const TakeSolution& take) {
  const Method method = settings.method;
  if (is_csp(method)) {
    return search_csp(puzzle, {method >= Method::mrv, method >= Method::lcv, method >= Method::mac},
                      budget, take);
  }
  if (method == Method::automatic && puzzle.rules->is_classic() && !settings.encoding) {
    if (settings.all) return all_in_lanes(puzzle, budget, take);
    std::optional<Searched> searched;
    solve_briefly(std::array{&puzzle}, [&](std::size_t, const Puzzle* solution, Effort effort) {
      if (solution != nullptr) take(*solution);
      searched = {solution != nullptr ? Ending::limit : Ending::exact, effort};
    });
    if (searched) return *searched;
  }
  const Encoder encoder(puzzle,
                        settings.encoding.value_or(is_local(method) ? Encoding::optimized
                                                                    : fastest_encoding(puzzle)));
  const std::optional<Cnf> cnf = encoder.to_cnf(budget);
  if (!cnf) return spent(settings, budget);
  return find_models(*cnf, settings, budget,
                     [&](const Model& model) { return take(encoder.decode(model)); });
}

}  // namespace

Searched find_solutions(const Puzzle& puzzle, const SolveSettings& settings, const Budget& budget,
                        const TakeSolution& take) {
  return dispatch(puzzle, settings, budget, [&](const Puzzle& solution) {
    insist(solves(solution, puzzle));
    return take(solution) && settings.all;
  });
}

Searched find_models(const Cnf& cnf, const SolveSettings& settings, const Budget& budget,
                     const TakeModel& take) {
  const auto checked = [&](const Model& model) {
    insist(satisfies(model, cnf));
    return take(model);
  };
  if (!settings.simplify) return search_formula(cnf, settings, budget, checked);
  const std::optional<Residual> residual = Residual::of(cnf, Residual::Unused::keep, budget);
  if (!residual) return spent(settings, budget);
  return search_formula(residual->cnf(), settings, budget,
                        [&](const Model& model) { return checked(residual->restore(model)); });
}

void solve_briefly(std::span<const Puzzle* const> puzzles,
                   const std::function<void(std::size_t, const Puzzle*, Effort)>& take) {
  std::vector<Board9> solved;
  solved.reserve(puzzles.size());
  const LaneSettings settings{
      .max_solutions = 1, .max_guesses = brief_guesses, .share_work = false, .solutions = &solved};
  const std::vector<LaneTally> tallies = search_puzzles(puzzles, settings);
  Puzzle solution;
  for (const Board9& board : solved) {
    read_solution(board, solution);
    insist(solves(solution, *puzzles[board.owner]));
    take(board.owner, &solution, {"guesses", tallies[board.owner].guesses});
  }
  for (std::size_t index = 0; index < puzzles.size(); ++index) {
    if (tallies[index].solutions == 0 && !tallies[index].gave_up(settings)) {
      take(index, nullptr, {"guesses", tallies[index].guesses});
    }
  }
}

}  // namespace sudkit
