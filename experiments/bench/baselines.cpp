#include "experiments/bench/baselines.hpp"

#include <optional>
#include <utility>
#include <vector>

#include "engine/sat/encoding.hpp"
#include "engine/sat/session.hpp"
#include "experiments/samples.hpp"

namespace sudkit::lab {

std::optional<Puzzle> dig_by_recipe(const Puzzle& solution, Random& random, const Budget& budget) {
  Puzzle puzzle = solution;
  for (const int cell : shuffled_givens(solution, random)) {
    puzzle.cells[cell] = puzzle.all_digits();
    const Encoder encoder(puzzle, Encoding::extended);
    Session session(budget, Session::Use::solving);
    encoder.emit(session, budget);
    std::vector<Literal> negated_model(solution.cells.size());
    for (int each = 0; each < solution.size(); ++each) {
      negated_model[each] = -encoder.variable(each, lowest(solution.cells[each]));
    }
    session.add(negated_model);
    const Answer answer = session.solve();
    if (answer == Answer::unknown) return std::nullopt;
    if (answer == Answer::satisfiable) puzzle.cells[cell] = solution.cells[cell];
  }
  return puzzle;
}

std::optional<Puzzle> dig_on_plain_session(const Puzzle& solution, Random& random,
                                           const Budget& budget) {
  Puzzle puzzle = solution;
  const Encoder encoder(Puzzle::blank(solution.rules), Encoding::extended);
  Session session(budget, Session::Use::solving);
  encoder.emit(session, budget);
  const std::vector<int> order = shuffled_givens(solution, random);
  std::vector<Literal> untried;
  untried.reserve(order.size());
  for (const int cell : order) {
    untried.push_back(encoder.variable(cell, lowest(solution.cells[cell])));
  }
  for (; !untried.empty(); untried.pop_back()) {
    const Literal clue = std::exchange(untried.back(), -untried.back());
    const Answer answer = session.solve(untried);
    if (answer == Answer::unknown) return std::nullopt;
    if (answer == Answer::satisfiable) {
      session.add({&clue, 1});
    } else {
      puzzle.cells[order[untried.size() - 1]] = puzzle.all_digits();
    }
  }
  return puzzle;
}

}  // namespace sudkit::lab
