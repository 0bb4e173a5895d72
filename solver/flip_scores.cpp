#include "solver/flip_scores.hpp"

namespace sudkit {

FlipScores::FlipScores(const ClauseIndex& index, Model start, Weights weights, const Budget& budget)
    : index_(index),
      model_(std::move(start)),

      gains_(model_.size()) {
  // Every length up to 22 divides this, so that equal sums of weights really tie.
  constexpr std::int64_t whole = 232'792'560;
  BudgetPoller poller(budget, 1 << 16);
  clauses_.reserve(index.cnf().clauses());
  for (int clause = 0; clause < index.cnf().clauses() && !poller.spent(); ++clause) {
    ClauseState& state = clauses_.emplace_back();
    state.weight = weights == Weights::equal ? 1 : whole / std::ssize(index.cnf()[clause]);
    for (const Literal literal : index.cnf()[clause]) {
      if (!holds(model_, literal)) continue;
      ++state.true_literals;
      state.true_variables ^= variable_of(literal);
    }
    if (state.true_literals == 0) become_false(clause);
    if (state.true_literals == 1) gains_[state.true_variables] -= state.weight;
  }
}

void FlipScores::flip(int variable) {
  const Literal made_true = model_[variable] ? -variable : variable;
  model_[variable] = made_true > 0;
  for (const int clause : index_.clauses_with(made_true)) {
    ClauseState& state = clauses_[clause];
    if (state.true_literals == 0) {
      cease_to_be_false(clause);
      gains_[variable] -= state.weight;
    } else if (state.true_literals == 1) {
      gains_[state.true_variables] += state.weight;
    }
    ++state.true_literals;
    state.true_variables ^= variable;
  }
  for (const int clause : index_.clauses_with(-made_true)) {
    ClauseState& state = clauses_[clause];
    --state.true_literals;
    state.true_variables ^= variable;
    if (state.true_literals == 0) {
      become_false(clause);
      gains_[variable] += state.weight;
    } else if (state.true_literals == 1) {
      gains_[state.true_variables] -= state.weight;
    }
  }
}

void FlipScores::become_false(int clause) {
  clauses_[clause].place_in_false_clauses = static_cast<int>(false_clauses_.size());
  false_clauses_.push_back(clause);
  for (const Literal literal : index_.cnf()[clause]) {
    gains_[variable_of(literal)] += clauses_[clause].weight;
  }
}

void FlipScores::cease_to_be_false(int clause) {
  const int place = clauses_[clause].place_in_false_clauses;
  false_clauses_[place] = false_clauses_.back();
  clauses_[false_clauses_.back()].place_in_false_clauses = place;
  false_clauses_.pop_back();
  for (const Literal literal : index_.cnf()[clause]) {
    gains_[variable_of(literal)] -= clauses_[clause].weight;
  }
}

}  // namespace sudkit
