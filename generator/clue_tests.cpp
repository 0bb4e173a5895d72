#include "generator/clue_tests.hpp"

#include <vector>

namespace sudkit {
namespace {

Puzzle opened(const Dig& dig, std::span<const Orbit> window) {
  Puzzle puzzle = dig.puzzle;
  for (const Orbit& orbit : window) {
    for (const int cell : orbit) puzzle.cells[cell] = puzzle.all_digits();
  }
  Propagator(*puzzle.rules).settle(puzzle.cells);  // cannot fail: there is a solution
  return puzzle;
}

}  // namespace

/// The puzzle in which the orbit's cell number `changed` is the first to differ from the solution.
bool QuickTests::settle_without(const Orbit& orbit, int changed) {
  cells_ = dig_.puzzle.cells;
  for (int index = changed; index < orbit.size(); ++index) {
    cells_[orbit[index]] = dig_.puzzle.all_digits();
  }
  cells_[orbit[changed]] ^= dig_.solution.cells[orbit[changed]];
  return propagator_.settle(cells_);
}

bool QuickTests::is_plainly_removable(const Orbit& orbit) {
  for (int changed = 0; changed < orbit.size(); ++changed) {
    if (settle_without(orbit, changed)) return false;
  }
  return true;
}

bool QuickTests::is_plainly_necessary(const Orbit& orbit) {
  for (int changed = 0; changed < orbit.size(); ++changed) {
    int failures_left = 24;
    if (settle_without(orbit, changed) && dive(cells_, failures_left)) return true;
  }
  return false;
}

bool QuickTests::dive(std::vector<DigitSet> cells, int& failures_left) {
  for (int cell = narrowest_open_cell(cells, dig_.puzzle.rules->every_cell()); cell >= 0;
       cell = narrowest_open_cell(cells, dig_.puzzle.rules->every_cell())) {
    const DigitSet known = cells[cell] & dig_.solution.cells[cell];
    const DigitSet digit = known != 0 ? known : only(lowest(cells[cell]));
    std::vector<DigitSet> guessed = cells;
    if (propagator_.narrow(guessed, cell, digit) && dive(std::move(guessed), failures_left)) {
      return true;
    }
    if (--failures_left < 0 || !propagator_.narrow(cells, cell, ~digit)) return false;
  }
  return true;
}

WindowSession::WindowSession(const Dig& dig, std::span<const Orbit> window, const Budget& budget)
    : solution_(dig.solution),
      window_(window),
      encoder_(opened(dig, window), fastest_encoding(dig.puzzle)),
      session_(budget, Session::Use::digging),
      loaded_(encoder_.emit(session_, budget).has_value()) {}

Verdict WindowSession::test(std::uint64_t max_conflicts) {
  if (!loaded_) return Verdict::undecided;
  std::vector<Literal> assumptions;
  for (const Orbit& later : window_.subspan(1)) {
    for (const int cell : later) {
      if (clue_literal(cell) != 0) assumptions.push_back(clue_literal(cell));
    }
  }
  Verdict verdict = Verdict::removable;
  for (const int cell : window_.front()) {
    if (clue_literal(cell) == 0) continue;
    assumptions.push_back(-clue_literal(cell));
    const Answer answer = session_.solve(assumptions, max_conflicts);
    if (answer == Answer::satisfiable) return Verdict::necessary;
    if (answer == Answer::unknown) verdict = Verdict::undecided;
    assumptions.back() = clue_literal(cell);
  }
  return verdict;
}

void WindowSession::pass(bool kept) {
  for (const int cell : window_.front()) {
    if (const Literal clue = clue_literal(cell); kept && clue != 0) session_.add({&clue, 1});
  }
  window_ = window_.subspan(1);
}

}  // namespace sudkit
