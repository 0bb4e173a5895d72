#pragma once

#include <array>
#include <optional>
#include <unordered_map>
#include <vector>

#include "engine/sat/clause_index.hpp"

namespace sudkit {

/// A partial assignment, kept closed under unit propagation.
class Assignment {
 public:
  /// Starts from the formula's own unit clauses.
  explicit Assignment(const ClauseIndex& index);

  /// Makes `literal` true, with all that follows. Does nothing once there is a contradiction.
  void assume(Literal literal);

  /// Of `literals`, which must all hold in some model, a few from which propagation gives the
  /// rest. The assignment is left as it was.
  std::vector<Literal> decisions_among(Clause literals);

  bool is_contradictory() const { return contradictory_; }
  bool is_true(Literal literal) const { return truth_[literal + variables_] != 0; }
  bool is_open(Literal literal) const { return !is_true(literal) && !is_true(-literal); }
  const Cnf& cnf() const { return index_.cnf(); }

 private:
  /// Two places in a long clause whose literals were not false when last seen.
  struct Watched {
    std::array<std::size_t, 2> places{0, 1};
  };

  void set(Literal literal);
  void visit(int index);
  bool is_quiet(Clause clause, Watched& watched) const;

  const ClauseIndex& index_;
  int variables_;
  std::vector<std::uint8_t> truth_;
  std::vector<Literal> trail_;
  std::unordered_map<int, Watched> long_clauses_;
  bool contradictory_ = false;
};

/// What is left of a formula once assigned variables are constants, renumbered from 1.
class Residual {
 public:
  /// What becomes of a variable that is open and in no remaining clause.
  enum class Unused { keep, drop };

  /// Empty if the budget ran out. A contradiction leaves one empty clause.
  static std::optional<Residual> of(const Assignment& assignment, Unused unused,
                                    const Budget& budget);

  /// After the formula's own unit clauses alone.
  static std::optional<Residual> of(const Cnf& cnf, Unused unused, const Budget& budget);

  const Cnf& cnf() const { return cnf_; }
  /// Of the whole formula's first so many variables. Those that are kept stay in front, and each
  /// that is dropped doubles the number of models.
  int kept_among_first(int variables) const;
  int dropped_among_first(int variables) const;

  /// A model of the whole formula from one of the residual. Dropped variables are false.
  Model restore(const Model& model) const;
  Model project(const Model& whole) const;

 private:
  Cnf cnf_;
  std::vector<int> original_{0};
  Model constants_;
  std::vector<int> dropped_;
};

}  // namespace sudkit
