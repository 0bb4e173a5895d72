#include "engine/sat/constraint_clauses.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <string>

#include "engine/constraints/combinations.hpp"
#include "engine/constraints/implied_sums.hpp"
#include "engine/rules/automaton.hpp"

namespace sudkit {
namespace {

std::vector<Literal> unless(Literal condition, std::vector<Literal> clause) {
  clause.push_back(-condition);
  return clause;
}

Automaton automaton_for_clauses(const Sum& sum, const Rules& rules) {
  try {
    return automaton_of(sum, rules.digits());
  } catch (const Refusal&) {
    throw Refusal("the sum at " + cell_name(rules.layout(), sum.terms[0].cell) +
                  " has too many partial totals to write as a formula; search can take it");
  }
}

}  // namespace

bool ConstraintClauses::add_all(const Budget& budget) {
  const Primitives& primitives = rules_.primitives();
  for (const auto [cell, digits] : primitives.confinements) {
    if (!cells_.is_wanted(cell)) continue;
    for (const Literal literal : one_of(cell, ~digits)) add({-literal});
  }
  for (const Relation& relation : primitives.relations) add_relation(relation);
  for (const Combination& combination : primitives.combinations) add_combination(combination);
  for (const Automaton& automaton : primitives.automata) add_automaton(automaton);
  if (primitives.sums.empty()) return true;

  // No formula finds the implied sums by itself in any reasonable time.
  const Sight sight(rules_);
  const bool is_whole = are_wanted(rules_.every_cell());
  return std::ranges::all_of(
      is_whole ? with_implied_sums(rules_, sight) : primitives.sums, [&](const Sum& sum) {
        if (const std::optional<Combination> cage = as_combination(sum, sight, rules_.digits())) {
          add_combination(*cage);
        } else {
          add_automaton(automaton_for_clauses(sum, rules_));
        }
        return !budget.spent();
      });
}

void ConstraintClauses::add(std::vector<Literal> clause) {
  std::ranges::sort(clause);
  clause.erase(std::unique(clause.begin(), clause.end()), clause.end());
  const auto is_sure = [&](Literal literal) {
    return literal == always || std::ranges::binary_search(clause, -literal);
  };
  if (std::ranges::any_of(clause, is_sure)) return;
  std::erase(clause, never);
  sink_.add(clause);
}

std::vector<Literal> ConstraintClauses::one_of(int cell, DigitSet digits) const {
  std::vector<Literal> literals;
  for (const int digit : Members(digits & first_digits(rules_.digits()))) {
    literals.push_back(cells_.literal_of(cell, digit));
  }
  return literals;
}

DigitSet ConstraintClauses::possible_in(int cell) const {
  DigitSet digits = 0;
  for (int digit = 0; digit < rules_.digits(); ++digit) {
    if (cells_.literal_of(cell, digit) != never) digits |= only(digit);
  }
  return digits;
}

bool ConstraintClauses::are_wanted(std::span<const int> cells) const {
  return std::ranges::all_of(cells, cells_.is_wanted);
}

/// A digit either names the few that it bans, or asks for one of those that it allows.
void ConstraintClauses::add_relation(const Relation& relation) {
  constexpr int few = 3;
  const auto& [one, other, allowed] = relation;
  if (!are_wanted({{one, other}})) return;
  std::array<DigitSet, max_side> allowing{};
  bool bans_many = false;
  for (int digit = 0; digit < rules_.digits(); ++digit) {
    for (const int next : Members(allowed[digit])) allowing[next] |= only(digit);
    bans_many = bans_many || size_of(allowed[digit]) < rules_.digits() - few;
  }
  for (int digit = 0; digit < rules_.digits(); ++digit) {
    const Literal literal = cells_.literal_of(one, digit);
    if (bans_many) {
      add(unless(literal, one_of(other, allowed[digit])));
      add(unless(cells_.literal_of(other, digit), one_of(one, allowing[digit])));
    } else {
      for (const Literal banned : one_of(other, ~allowed[digit])) add({-literal, -banned});
    }
  }
}

/// A variable for each set, and for each digit one that says whether the cells have it.
void ConstraintClauses::add_combination(const Combination& combination) {
  if (!are_wanted(combination.cells)) return;
  DigitSet possible = 0;
  for (const int cell : combination.cells) possible |= possible_in(cell);
  std::vector<DigitSet> sets = combination.sets;
  std::erase_if(sets, [&](DigitSet set) { return (set & ~possible) != 0; });
  std::vector<Literal> chosen(sets.size());
  for (Literal& literal : chosen) literal = ++variables_;
  add(chosen);
  for (const int digit : Members(possible)) {
    const Literal present = ++variables_;
    std::vector<Literal> places;
    for (const int cell : combination.cells) {
      add({-places.emplace_back(cells_.literal_of(cell, digit)), present});
    }
    add(unless(present, places));
    std::array<std::vector<Literal>, 2> by_presence;
    for (std::size_t index = 0; index < sets.size(); ++index) {
      add({-chosen[index], has(sets[index], digit) ? present : -present});
      by_presence[has(sets[index], digit) ? 1 : 0].push_back(chosen[index]);
    }
    add(unless(-present, by_presence[0]));
    add(unless(present, by_presence[1]));
  }
}

/// A variable for each state that the cells' candidates can reach.
void ConstraintClauses::add_automaton(const Automaton& automaton) {
  if (!are_wanted(automaton.cells)) return;
  std::vector<Literal> before{always};
  for (std::size_t index = 0; index < automaton.cells.size(); ++index) {
    const int cell = automaton.cells[index];
    const DigitSet possible = possible_in(cell);
    std::vector<Automaton::Edge> edges = automaton.edges[index];
    for (Automaton::Edge& edge : edges) edge.digits &= before[edge.from] == never ? 0 : possible;
    std::erase_if(edges, [](const Automaton::Edge& edge) { return edge.digits == 0; });
    std::vector<Literal> after(automaton.states[index + 1], never);
    for (const Automaton::Edge& edge : edges) {
      if (after[edge.to] == never) after[edge.to] = after.size() == 1 ? always : ++variables_;
    }
    add_layer(cell, edges, before, after);
    before = std::move(after);
  }
}

// And one for each edge. An edge needs its states and one of its digits, and a state needs an edge
// on either side. So whatever is true lies on a whole way, of which the cells have only one.
void ConstraintClauses::add_layer(int cell, std::span<const Automaton::Edge> edges,
                                  std::span<const Literal> before, std::span<const Literal> after) {
  std::vector<std::vector<Literal>> leaving(before.size());
  std::vector<std::vector<Literal>> entering(after.size());
  std::vector<std::vector<Literal>> reading(rules_.digits());
  for (const auto [digits, from, to] : edges) {
    const Literal taken = ++variables_;
    add({-taken, before[from]});
    add({-taken, after[to]});
    add(unless(taken, one_of(cell, digits)));
    leaving[from].push_back(taken);
    entering[to].push_back(taken);
    for (const int digit : Members(digits)) reading[digit].push_back(taken);
  }
  for (std::size_t state = 0; state < before.size(); ++state) {
    add(unless(before[state], std::move(leaving[state])));
  }
  for (std::size_t state = 0; state < after.size(); ++state) {
    add(unless(after[state], std::move(entering[state])));
  }
  for (int digit = 0; digit < rules_.digits(); ++digit) {
    add(unless(cells_.literal_of(cell, digit), std::move(reading[digit])));
  }
}

}  // namespace sudkit
