#include "generator/clue_tests.hpp"

#include <utility>
#include <vector>

#include "engine/search/propagator.hpp"

namespace sudkit {
namespace {

/// A window over all the clues leaves the empty grid. Its cover is the same for every dig, and
/// takes as long to build as a small dig takes to finish.
thread_local std::unique_ptr<Search> search_of_empty_grid;

bool is_empty_plain_grid(const Puzzle& puzzle) {
  return puzzle.rules->is_plain() &&
         std::ranges::count(puzzle.cells, puzzle.all_digits()) == puzzle.size();
}

Puzzle opened(const Dig& dig, std::span<const Orbit> window) {
  Puzzle puzzle = dig.puzzle;
  for (const Orbit& orbit : window) dig.open(orbit, puzzle);
  if (!is_empty_plain_grid(puzzle)) {
    Propagator(*puzzle.rules).settle(puzzle.cells);  // cannot fail: there is a solution
  }
  return puzzle;
}

}  // namespace

Verdict WindowTest::test(std::uint64_t effort) {
  Verdict verdict = Verdict::removable;
  for (int changed = 0; changed < window_.front().size(); ++changed) {
    const Answer answer = has_other_solution(changed, effort);
    if (answer == Answer::satisfiable) return Verdict::necessary;
    if (answer == Answer::unknown) verdict = Verdict::undecided;
  }
  return verdict;
}

void WindowTest::pass(bool kept) {
  for (const int cell : window_.front()) {
    if (kept) keep(cell);
  }
  window_ = window_.subspan(1);
}

WindowSession::WindowSession(const Dig& dig, std::span<const Orbit> window, const Budget& budget)
    : WindowTest(dig, window),
      encoder_(opened(dig, window), fastest_encoding(dig.puzzle)),
      session_(budget, Session::Use::digging),
      loaded_(encoder_.emit(session_, budget).has_value()) {}

Answer WindowSession::has_other_solution(int changed, std::uint64_t conflicts) {
  const Orbit& tested = window().front();
  if (!loaded_) return Answer::unknown;
  if (literal_of(tested[changed]) == 0) return Answer::unsatisfiable;
  std::vector<Literal> assumptions;
  for (const Orbit& later : window().subspan(1)) {
    for (const int cell : later) assumptions.push_back(literal_of(cell));
  }
  for (int index = 0; index < changed; ++index) assumptions.push_back(literal_of(tested[index]));
  assumptions.push_back(-literal_of(tested[changed]));
  std::erase(assumptions, 0);
  return session_.solve(assumptions, conflicts);
}

void WindowSession::keep(int cell) {
  if (const Literal clue = literal_of(cell); clue != 0) session_.add({&clue, 1});
}

WindowSearch::WindowSearch(const Dig& dig, std::span<const Orbit> window, const Budget& budget)
    : WindowTest(dig, window), budget_(budget) {
  Puzzle puzzle = opened(dig, window);
  if (!Cover::fits(puzzle)) return;
  if (search_of_empty_grid && search_of_empty_grid->cover().puzzle() == puzzle) {
    search_ = std::move(search_of_empty_grid);
    search_->forget_failures();
  } else {
    search_ = std::make_unique<Search>(std::move(puzzle));
  }
  search_->follow(dig.solution);
  const Cover& cover = search_->cover();
  kept_ = BitRows(1, cover.words());
  kept_.assign(0, cover.start());
  last_orbits_ = BitRows(window.size(), cover.words());
  last_orbits_.assign(0, cover.start());
  for (std::size_t count = 1; count < window.size(); ++count) {
    last_orbits_.assign(count, last_orbits_[count - 1]);
    for (const int cell : window[window.size() - count]) place_clue(cell, last_orbits_[count]);
  }
}

WindowSearch::~WindowSearch() {
  if (search_ && is_empty_plain_grid(search_->cover().puzzle())) {
    search_of_empty_grid = std::move(search_);
  }
}

void WindowSearch::place_clue(int cell, Word* state) const {
  const int clue = search_ ? search_->cover().number_of(clue_at(cell)) : -1;
  if (clue >= 0) search_->cover().place(clue, state);
}

Answer WindowSearch::has_other_solution(int changed, std::uint64_t guesses) {
  const Orbit& tested = window().front();
  if (!search_) return Answer::unknown;
  // The clues that come into this row stay right for the orbit's later cells.
  Word* const state = last_orbits_[window().size() - 1];
  if (changed > 0) place_clue(tested[changed - 1], state);
  const int struck = search_->cover().number_of(clue_at(tested[changed]));
  if (struck < 0) return Answer::unsatisfiable;
  search_->restart(state, kept_[0], struck);

  for (const std::uint64_t start = search_->guesses();;) {
    const Search::Event event = search_->next();
    if (event == Search::Event::end) return Answer::unsatisfiable;
    if (event == Search::Event::solution ||
        (event == Search::Event::enter && search_->guide_completes())) {
      return Answer::satisfiable;
    }
    // Where pauses fall depends on what this thread's search did before, so they decide nothing.
    if (event == Search::Event::pause ? budget_.spent().has_value()
                                      : search_->guesses() - start >= guesses) {
      return Answer::unknown;
    }
  }
}

}  // namespace sudkit
