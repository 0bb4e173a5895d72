#include "engine/sat/unit_propagation.hpp"

#include <algorithm>

namespace sudkit {

Assignment::Assignment(const ClauseIndex& index)
    : index_(index), variables_(index.cnf().variables()), truth_(2 * variables_ + 1) {
  for (int clause = 0; clause < cnf().clauses(); ++clause) {
    if (cnf()[clause].empty()) contradictory_ = true;
    if (cnf()[clause].size() == 1) assume(cnf()[clause].front());
  }
}

void Assignment::set(Literal literal) {
  truth_[literal + variables_] = 1;
  trail_.push_back(literal);
}

/// True if nothing can follow from the clause yet. Reading it from its start each time that a
/// literal falls would take the square of its length, and no budget is looked at meanwhile.
bool Assignment::is_quiet(Clause clause, Watched& watched) const {
  auto& places = watched.places;
  if (is_true(clause[places[0]]) || is_true(clause[places[1]])) return true;
  for (std::size_t& place : places) {
    for (std::size_t steps = 0; is_true(-clause[place]) || places[0] == places[1]; ++steps) {
      if (steps == clause.size()) return false;
      place = (place + 1) % clause.size();
    }
  }
  return true;
}

void Assignment::visit(int index) {
  constexpr std::size_t longest_plain_clause = 64;
  const Clause clause = cnf()[index];
  if (clause.size() > longest_plain_clause && is_quiet(clause, long_clauses_[index])) return;
  Literal last_hope = 0;
  for (const Literal literal : clause) {
    if (is_true(-literal)) continue;
    if (last_hope != 0 || is_true(literal)) return;
    last_hope = literal;
  }
  if (last_hope == 0) {
    contradictory_ = true;
  } else {
    set(last_hope);
  }
}

void Assignment::assume(Literal literal) {
  contradictory_ = contradictory_ || is_true(-literal);
  if (contradictory_ || is_true(literal)) return;
  std::size_t next = trail_.size();
  for (set(literal); next < trail_.size() && !contradictory_; ++next) {
    for (const int clause : index_.clauses_with(-trail_[next])) visit(clause);
  }
}

std::vector<Literal> Assignment::decisions_among(Clause literals) {
  const std::size_t settled = trail_.size();
  std::vector<Literal> decisions;
  // True literals go first: in a Sudoku formula each of them implies dozens of false ones.
  for (const bool positive : {true, false}) {
    for (const Literal literal : literals) {
      if ((literal > 0) != positive || is_true(literal)) continue;
      decisions.push_back(literal);
      assume(literal);
    }
  }
  for (; trail_.size() > settled; trail_.pop_back()) truth_[trail_.back() + variables_] = 0;
  return decisions;
}

std::optional<Residual> Residual::of(const Assignment& assignment, Unused unused,
                                     const Budget& budget) {
  const Cnf& whole = assignment.cnf();
  Residual residual;
  residual.constants_.resize(whole.variables() + 1);
  if (assignment.is_contradictory()) {
    residual.cnf_.add({});
    return residual;
  }

  BudgetPoller poller(budget, 1 << 16);
  std::vector<int> remaining;
  std::vector<int> renumbered(whole.variables() + 1, unused == Unused::keep ? 1 : 0);
  for (int clause = 0; clause < whole.clauses(); ++clause) {
    if (poller.spent()) return std::nullopt;
    if (std::ranges::any_of(whole[clause], [&](Literal l) { return assignment.is_true(l); })) {
      continue;
    }
    remaining.push_back(clause);
    for (const Literal literal : whole[clause]) renumbered[variable_of(literal)] = 1;
  }

  for (int variable = 1; variable <= whole.variables(); ++variable) {
    if (!assignment.is_open(variable)) {
      residual.constants_[variable] = assignment.is_true(variable);
    } else if (renumbered[variable] == 0) {
      residual.dropped_.push_back(variable);
    } else {
      renumbered[variable] = static_cast<int>(residual.original_.size());
      residual.original_.push_back(variable);
    }
  }
  residual.cnf_.set_variables(static_cast<int>(residual.original_.size()) - 1);

  std::vector<Literal> shortened;
  for (const int clause : remaining) {
    if (poller.spent()) return std::nullopt;
    shortened.clear();
    for (const Literal literal : whole[clause]) {
      if (!assignment.is_open(literal)) continue;
      shortened.push_back(literal > 0 ? renumbered[literal] : -renumbered[-literal]);
    }
    residual.cnf_.add(shortened);
  }
  return residual;
}

std::optional<Residual> Residual::of(const Cnf& cnf, Unused unused, const Budget& budget) {
  const std::optional<ClauseIndex> index = ClauseIndex::build(cnf, budget);
  if (!index) return std::nullopt;
  return of(Assignment(*index), unused, budget);
}

int Residual::kept_among_first(int variables) const {
  return static_cast<int>(std::ranges::upper_bound(original_, variables) - original_.begin()) - 1;
}

int Residual::dropped_among_first(int variables) const {
  return static_cast<int>(std::ranges::upper_bound(dropped_, variables) - dropped_.begin());
}

Model Residual::restore(const Model& model) const {
  Model whole = constants_;
  for (int variable = 1; variable <= cnf_.variables(); ++variable) {
    whole[original_[variable]] = model[variable];
  }
  return whole;
}

Model Residual::project(const Model& whole) const {
  Model model(original_.size());
  for (int variable = 1; variable <= cnf_.variables(); ++variable) {
    model[variable] = whole[original_[variable]];
  }
  return model;
}

}  // namespace sudkit
