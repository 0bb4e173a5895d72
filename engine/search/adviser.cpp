#include "engine/search/adviser.hpp"

#include <algorithm>

namespace sudkit {
namespace {

/// As many guesses as take about the time of so many easy questions. In a wider cover a guess takes
/// more passes, and each pass longer. Under a variant's rules even a small grid's questions are
/// hard.
std::int64_t guesses_worth(int questions, const Cover& cover) {
  if (!cover.puzzle().rules->is_plain() && cover.puzzle().side() <= 9) questions *= 32;
  const std::int64_t width = cover.words() + 1;
  return std::clamp<std::int64_t>(questions * 3'000'000LL / width / width, 32, questions * 1024);
}

}  // namespace

Adviser::Adviser(Search& search, const Budget& budget, Settings settings)
    : search_(search),
      budget_(budget),
      asks_for_another_(settings.wants_several),
      max_conflicts_(settings.max_conflicts),
      most_patience_(settings.patience.value_or(guesses_worth(1, search.cover()))),
      // The first question also pays for the session, and is often the hardest.
      first_patience_(settings.patience.value_or(guesses_worth(32, search.cover()))),
      patience_(most_patience_) {}

bool Adviser::advise() {
  if (search_.barren_guesses() < (session_ ? patience_ : first_patience_) ||
      search_.guesses() < guided_until_) {
    patience_ = std::min(patience_ + 1, most_patience_);
    return true;
  }
  if (!session_ && !start_session()) return false;
  // Where one question was needed, more will be, and they come cheaper than the first.
  patience_ = std::max(patience_ / 4, most_patience_ / 32 + 1);

  std::vector<Literal> way;
  if (assumed_) way.push_back(encoder_->variable(assumed_->cell, assumed_->digit));
  for (const auto [cell, digit] : search_.way_to_barren()) {
    way.push_back(encoder_->variable(cell, digit));
  }
  const Answer answer = ask(way);
  if (answer == Answer::unsatisfiable) search_.drop_barren();
  if (answer != Answer::satisfiable) return answer == Answer::unsatisfiable;

  const Model model = session_->model();
  search_.follow(encoder_->decode(model));
  search_.retry_barren(asks_for_another_ && ask_for_another(model, way) == Answer::unsatisfiable);
  guided_until_ = search_.guesses() + search_.cover().open_cells();
  return true;
}

bool Adviser::start_session() {
  const Puzzle& puzzle = search_.cover().puzzle();
  encoder_.emplace(puzzle, fastest_encoding(puzzle));
  session_.emplace(budget_, Session::Use::digging);
  const std::optional<int> variables = encoder_->emit(*session_, budget_);
  variables_ = variables.value_or(0);
  return variables.has_value();
}

/// The tuning for digging settles most questions soonest, but loses its way in the hardest.
Answer Adviser::ask(const std::vector<Literal>& assumptions) {
  constexpr std::uint64_t hard_conflicts = 10'000;
  if (!met_hard_question_ && max_conflicts_.value_or(UINT64_MAX) > hard_conflicts) {
    const Answer answer = session_->solve(assumptions, hard_conflicts);
    if (answer != Answer::unknown) return answer;
    met_hard_question_ = true;
    session_->tune_for(Session::Use::solving);
  }
  return session_->solve(assumptions, max_conflicts_);
}

/// The clause that blocks the model holds only for this question, under a variable of its own.
Answer Adviser::ask_for_another(const Model& model, std::vector<Literal> assumptions) {
  const Literal off = -++variables_;
  std::vector<Literal> blocking{off};
  for (int variable = 1; variable <= encoder_->candidate_variables(); ++variable) {
    if (model[variable]) blocking.push_back(-variable);
  }
  session_->add(blocking);
  assumptions.push_back(-off);
  const Answer answer = ask(assumptions);
  session_->add({&off, 1});
  return answer;
}

}  // namespace sudkit
