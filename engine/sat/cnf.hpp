#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace sudkit {

/// As in DIMACS: variables count from 1, and -v is the negation of v.
using Literal = int;
using Clause = std::span<const Literal>;

constexpr int variable_of(Literal literal) { return literal < 0 ? -literal : literal; }

/// A value for every variable. Entry 0 is unused.
using Model = std::vector<bool>;

inline bool holds(const Model& model, Literal literal) {
  return model[variable_of(literal)] == (literal > 0);
}

/// Whatever takes a formula clause by clause: a file, a solver, or a `Cnf`.
class ClauseSink {
 public:
  virtual ~ClauseSink() = default;
  virtual void add(Clause clause) = 0;
};

/// A formula in memory. No clause may name a variable twice.
class Cnf final : public ClauseSink {
 public:
  explicit Cnf(int variables = 0) : variables_(variables) {}

  void add(Clause clause) override {
    literals_.insert(literals_.end(), clause.begin(), clause.end());
    starts_.push_back(static_cast<std::uint32_t>(literals_.size()));
  }
  void set_variables(int variables) { variables_ = variables; }

  int variables() const { return variables_; }
  int clauses() const { return static_cast<int>(starts_.size()) - 1; }
  std::size_t literals() const { return literals_.size(); }
  Clause operator[](int index) const {
    return {literals_.data() + starts_[index], literals_.data() + starts_[index + 1]};
  }

 private:
  int variables_;
  std::vector<Literal> literals_;
  std::vector<std::uint32_t> starts_{0};
};

/// Checks a model against every clause, with no help from any solver.
inline bool satisfies(const Model& model, const Cnf& cnf) {
  if (std::ssize(model) != cnf.variables() + 1) return false;
  for (int index = 0; index < cnf.clauses(); ++index) {
    bool satisfied = false;
    for (const Literal literal : cnf[index]) satisfied = satisfied || holds(model, literal);
    if (!satisfied) return false;
  }
  return true;
}

}  // namespace sudkit
