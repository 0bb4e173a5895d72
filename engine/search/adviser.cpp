#include "engine/search/adviser.hpp"

#include <algorithm>

namespace sudkit {

bool Adviser::advise() {
  if (search_.barren_guesses() < patience_ || search_.guesses() < guided_until_) {
    patience_ = std::min(patience_ + 1, settings_.patience);
    return true;
  }
  // Where one question was needed, more will be, and they come cheaper than the first.
  patience_ = std::max(patience_ / 4, settings_.patience / 32 + 1);
  const Answer answer = ask(search_.way_to_barren());
  if (answer == Answer::unsatisfiable) search_.drop_barren();
  if (answer == Answer::satisfiable) {
    search_.follow(encoder_->decode(session_->model()));
    search_.retry_barren();
    guided_until_ = search_.guesses() + search_.cover().open_cells();
  }
  return answer != Answer::unknown;
}

Answer Adviser::ask(const std::vector<Candidate>& way) {
  if (!session_) {
    const Puzzle& puzzle = search_.cover().puzzle();
    encoder_.emplace(puzzle, fastest_encoding(puzzle));
    session_.emplace(budget_, Session::Use::solving);
    if (!encoder_->emit(*session_, budget_)) return Answer::unknown;
  }
  std::vector<Literal> assumptions(way.size());
  std::ranges::transform(way, assumptions.begin(), [&](Candidate guess) {
    return encoder_->variable(guess.cell, guess.digit);
  });
  return session_->solve(assumptions, settings_.max_conflicts);
}

}  // namespace sudkit
