#pragma once

#include <vector>

#include "engine/sat/clause_index.hpp"

namespace sudkit {

/// A full assignment, and what flipping each variable would gain. A flip visits only the clauses
/// that hold its variable. The formula may have no empty clause.
class FlipScores {
 public:
  enum class Weights { equal, inverse_length };

  /// Of no use if the budget is spent by the time this returns.
  FlipScores(const ClauseIndex& index, Model start, Weights weights, const Budget& budget);

  void flip(int variable);

  /// The weight of the clauses that the flip would satisfy, less that of those it would break.
  std::int64_t gain(int variable) const { return gains_[variable]; }
  const std::vector<int>& false_clauses() const { return false_clauses_; }
  const Model& model() const { return model_; }

 private:
  struct ClauseState {
    std::int64_t weight = 0;
    int true_literals = 0;
    /// Their variables XORed together, which is the variable itself when there is just one.
    int true_variables = 0;
    int place_in_false_clauses = 0;
  };

  void become_false(int clause);
  void cease_to_be_false(int clause);

  const ClauseIndex& index_;
  Model model_;
  std::vector<ClauseState> clauses_;
  std::vector<std::int64_t> gains_;
  std::vector<int> false_clauses_;
};

}  // namespace sudkit
