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
  return answer == Answer::satisfiable ? Ending::enough : Ending::finished;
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
  return {enough             ? Ending::enough
          : outcome.complete ? Ending::finished
                             : budget.ending(),
          {"conflicts", outcome.conflicts}};
}

Searched walk_to_model(const Cnf& cnf, const SolveSettings& settings, const Budget& budget,
                       const TakeModel& take) {
  for (int clause = 0; clause < cnf.clauses(); ++clause) {
    if (cnf[clause].empty()) return {Ending::finished, {"flips", 0}};
  }
  const Walk walk = settings.method == Method::gsat      ? Walk::gsat
                    : settings.method == Method::walksat ? Walk::walksat
                                                         : Walk::walksat_plus;
  const WalkResult result = search_locally(cnf, walk, settings.walk, budget);
  if (result.model) take(*result.model);
  return {result.model ? Ending::enough : budget.spent().value_or(Ending::gave_up),
          {"flips", result.flips}};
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
      if (!take(solution)) return ended(Ending::enough);
    }
  }
  return ended(Ending::finished);
}

bool searches(const SolveSettings& settings) {
  return settings.method == Method::automatic && !settings.encoding;
}

/// Many classic puzzles at once, each for a few thousand guesses. Returns those that need more.
std::vector<Ticket> solve_in_lanes(const ClassicPuzzles& classic,
                                   const TakeAnswer<FirstSolution>& take) {
  const std::vector<const Puzzle*>& puzzles = classic.puzzles;
  const std::vector<Ticket>& tickets = classic.tickets;
  const Stopwatch stopwatch;
  std::vector<Board9> solved;
  solved.reserve(puzzles.size());
  const LaneSettings settings{
      .max_solutions = 1, .max_guesses = brief_guesses, .share_work = false, .solutions = &solved};
  const std::vector<LaneTally> tallies = search_puzzles(puzzles, settings);
  const double seconds = stopwatch.seconds() / static_cast<double>(puzzles.size());
  const auto answer = [&](std::size_t index, const Puzzle* solution, Ending ending) {
    take(tickets[index],
         {solution,
          {ending, {"guesses", tallies[index].guesses}, tallies[index].solutions, seconds}});
  };

  Puzzle solution;
  for (const Board9& board : solved) {
    read_solution(board, solution);
    insist(solves(solution, *puzzles[board.owner]));
    answer(board.owner, &solution, Ending::enough);
  }
  std::vector<Ticket> unanswered;
  for (std::size_t index = 0; index < puzzles.size(); ++index) {
    if (tallies[index].gave_up(settings)) {
      unanswered.push_back(tickets[index]);
    } else if (tallies[index].solutions == 0) {
      answer(index, nullptr, Ending::finished);
    }
  }
  return unanswered;
}

Searched solve_as_formula(const Puzzle& puzzle, const SolveSettings& settings, const Budget& budget,
                          const TakeSolution& take) {
  const Encoder encoder(
      puzzle, settings.encoding.value_or(is_local(settings.method) ? Encoding::optimized
                                                                   : fastest_encoding(puzzle)));
  const std::optional<Cnf> cnf = encoder.to_cnf(budget);
  if (!cnf) return spent(settings, budget);
  return find_models(*cnf, settings, budget,
                     [&](const Model& model) { return take(encoder.decode(model)); });
}

Searched solve_by_method(const Puzzle& puzzle, const SolveSettings& settings, const Budget& budget,
                         const TakeSolution& take) {
  const Method method = settings.method;
  if (is_csp(method)) {
    return search_csp(puzzle, {method >= Method::mrv, method >= Method::lcv, method >= Method::mac},
                      budget, take);
  }
  if (!searches(settings)) return solve_as_formula(puzzle, settings, budget, take);
  if (settings.all && puzzle.rules->is_classic()) return all_in_lanes(puzzle, budget, take);
  const Listing listing =
      list_solutions(puzzle, budget, take, {.wants_several = settings.all, .any_order = true});
  return {listing.ending, {"guesses", listing.guesses}};
}

/// Runs `search` with a `take` that checks and counts what it is given.
template <class Solution, class Check, class Search>
Searched checked(const std::function<bool(const Solution&)>& take, Check is_right, Search search) {
  const Stopwatch stopwatch;
  std::uint64_t solutions = 0;
  Searched searched = search([&](const Solution& solution) {
    insist(is_right(solution));
    ++solutions;
    return take(solution);
  });
  searched.solutions = solutions;
  searched.seconds = stopwatch.seconds();
  return searched;
}

Searched solve_alone(const Puzzle& puzzle, const SolveSettings& settings, const Budget& budget,
                     const TakeSolution& take) {
  return checked<Puzzle>(
      [&](const Puzzle& solution) { return take(solution) && settings.all; },
      [&](const Puzzle& solution) { return solves(solution, puzzle); },
      [&](const TakeSolution& check) { return solve_by_method(puzzle, settings, budget, check); });
}

}  // namespace

Searched find_solutions(const Puzzle& puzzle, const SolveSettings& settings, const Budget& budget,
                        const TakeSolution& take) {
  if (searches(settings) && !settings.all && puzzle.rules->is_classic()) {
    std::optional<Searched> searched;
    solve_in_lanes({{&puzzle}, {Ticket()}}, [&](Ticket, const FirstSolution& first) {
      if (first.solution != nullptr) take(*first.solution);
      searched = first.searched;
    });
    if (searched) return *searched;
  }
  return solve_alone(puzzle, settings, budget, take);
}

Searched find_models(const Cnf& cnf, const SolveSettings& settings, const Budget& budget,
                     const TakeModel& take) {
  const auto search = [&](const TakeModel& check) {
    if (!settings.simplify) return search_formula(cnf, settings, budget, check);
    const std::optional<Residual> residual = Residual::of(cnf, Residual::Unused::keep, budget);
    if (!residual) return spent(settings, budget);
    return search_formula(residual->cnf(), settings, budget,
                          [&](const Model& model) { return check(residual->restore(model)); });
  };
  return checked(
      take, [&](const Model& model) { return satisfies(model, cnf); }, search);
}

void solve_batch(Batch& batch, const SolveSettings& settings, Supervisor& supervisor,
                 const TakeAnswer<FirstSolution>& take) {
  BatchWork work{.alone = [&](const Puzzle& puzzle, Ticket ticket, const Task& task) {
    std::optional<Puzzle> first;
    const Searched searched =
        solve_alone(puzzle, settings, task.budget, [&](const Puzzle& solution) {
          first = solution;
          return false;
        });
    take(ticket, {first ? &*first : nullptr, searched});
  }};
  if (searches(settings)) {
    work.together = [&](const ClassicPuzzles& classic) { return solve_in_lanes(classic, take); };
  }
  run_batch(batch, work, supervisor);
}

}  // namespace sudkit
