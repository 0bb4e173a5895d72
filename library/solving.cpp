#include "library/board_batch.hpp"
#include "library/supervision.hpp"
#include "solver/solver.hpp"

namespace sudkit::api {
namespace {

SolveSettings solve_settings(std::string_view method) {
  return {.method = choose<Method>(method_names, method, "method")};
}

}  // namespace

Solving solve(const Board& puzzle, std::string_view method, const Control& control) {
  const SolveSettings settings = solve_settings(method);
  Solving solving;
  supervise_if_long(control, Inside::puzzle(puzzle).size(), [&](const Supervisor& supervisor) {
    solving = {};
    const auto keep = [&](const Puzzle& solution) {
      solving.solution = Inside::board(solution, Inside::symbols(puzzle));
      return false;
    };
    solving.stop = to_stop(
        find_solutions(Inside::puzzle(puzzle), settings, supervisor.fresh_budget(), keep).ending);
  });
  return solving;
}

void solve_many(const Boards& puzzles, std::string_view method, const Take<Solving>& take,
                const Refuse& refuse, const Control& control) {
  const SolveSettings settings = solve_settings(method);
  supervise(control, [&](Supervisor& supervisor) {
    BoardBatch batch(puzzles, take, refuse);
    solve_batch(batch, settings, supervisor, [&](Ticket ticket, const FirstSolution& first) {
      Solving solving{.stop = to_stop(first.searched.ending)};
      if (first.solution != nullptr) {
        solving.solution = Inside::board(*first.solution, batch.symbols(ticket));
      }
      batch.answer(ticket, std::move(solving));
    });
  });
}

Stop each_solution(const Board& puzzle, const std::function<bool(const Board&)>& take,
                   const Control& control) {
  require(take != nullptr, "there is no function to take the solutions");
  Stop stop = Stop::finished;
  supervise(control, [&](Supervisor& supervisor) {
    Task task(supervisor);
    const auto pass_on = [&](const Puzzle& solution) {
      task.progress.found = task.progress.found + 1;
      return take(Inside::board(solution, Inside::symbols(puzzle)));
    };
    stop =
        to_stop(find_solutions(Inside::puzzle(puzzle), {.all = true}, task.budget, pass_on).ending);
  });
  return stop;
}

}  // namespace sudkit::api
