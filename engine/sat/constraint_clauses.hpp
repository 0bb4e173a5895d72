#pragma once

#include <functional>
#include <span>
#include <vector>

#include "engine/board/rules.hpp"
#include "engine/rules/primitives.hpp"
#include "engine/run/budget.hpp"
#include "engine/sat/cnf.hpp"

namespace sudkit {

/// The clauses for a variant's primitives, other than distinct cells. The cells fix every variable
/// that is added, so models and solutions still correspond one to one.
class ConstraintClauses {
 public:
  /// Stand-ins for a candidate that has no variable.
  static constexpr Literal always = INT32_MAX;
  static constexpr Literal never = -always;

  struct Cells {
    std::function<Literal(int cell, int digit)> literal_of;
    /// Primitives with a cell that is not wanted are left out.
    std::function<bool(int cell)> is_wanted;
  };

  /// `variables` is the number in use, and is raised.
  ConstraintClauses(const Rules& rules, Cells cells, ClauseSink& sink, int& variables)
      : rules_(rules), cells_(std::move(cells)), sink_(sink), variables_(variables) {}

  /// False if the budget ran out. Throws `Refusal` for a sum that is too large to encode.
  bool add_all(const Budget& budget);

 private:
  void add(std::vector<Literal> clause);
  std::vector<Literal> one_of(int cell, DigitSet digits) const;
  DigitSet possible_in(int cell) const;
  bool are_wanted(std::span<const int> cells) const;

  void add_relation(const Relation& relation);
  void add_combination(const Combination& combination);
  void add_automaton(const Automaton& automaton);
  void add_layer(int cell, std::span<const Automaton::Edge> edges, std::span<const Literal> before,
                 std::span<const Literal> after);

  const Rules& rules_;
  Cells cells_;
  ClauseSink& sink_;
  int& variables_;
};

}  // namespace sudkit
