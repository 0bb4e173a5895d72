#include "engine/constraints/constraints.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "engine/constraints/implied_sums.hpp"
#include "engine/run/ending.hpp"

namespace sudkit {
namespace {

/// Tables for so many digits, over all the different relations, take about 64 MB.
constexpr std::size_t most_supported_digits = 150'000;

std::vector<DigitSet> transposed(std::span<const DigitSet> allowed) {
  std::vector<DigitSet> result(allowed.size());
  for (int digit = 0; digit < std::ssize(allowed); ++digit) {
    for (const int other : Members(allowed[digit])) result[other] |= only(digit);
  }
  return result;
}

std::optional<Relation> as_relation(const Sum& sum, const Sight& sight, int side) {
  if (sum.terms.size() != 2) return std::nullopt;
  const Term one = sum.terms[0];
  const Term other = sum.terms[1];
  Relation relation{one.cell, other.cell, std::vector<DigitSet>(side)};
  for (int digit = 0; digit < side; ++digit) {
    for (int next = 0; next < side; ++next) {
      if (one.factor * (digit + 1) + other.factor * (next + 1) == sum.total &&
          (digit != next || !sight.sees(one.cell, other.cell))) {
        relation.allowed[digit] |= only(next);
      }
    }
  }
  return relation;
}

}  // namespace

Support::Support(std::span<const DigitSet> by_digit) {
  for (std::size_t first = 0; first < by_digit.size(); first += chunk_digits) {
    const std::size_t start = tables_.size();
    tables_.resize(start + (1 << std::min<std::size_t>(chunk_digits, by_digit.size() - first)));
    for (DigitSet digits = 1; start + digits < tables_.size(); ++digits) {
      tables_[start + digits] =
          tables_[start + (digits & (digits - 1))] | by_digit[first + lowest(digits)];
    }
  }
}

std::unique_ptr<const Constraints> Constraints::of(const Rules& rules) {
  const Primitives& primitives = rules.primitives();
  const bool has_none = primitives.relations.empty() && primitives.combinations.empty() &&
                        primitives.sums.empty() && primitives.automata.empty();
  return has_none ? nullptr : std::make_unique<Constraints>(rules);
}

Constraints::Constraints(const Rules& rules)
    : is_involved_(rules.cells()), most_strikes_(rules.cells() * rules.digits() + 1) {
  const Primitives& primitives = rules.primitives();
  std::vector<Relation> relations = primitives.relations;
  std::vector<Combination> combinations = primitives.combinations;
  for (const Combination& combination : combinations) ties_.push_back(combination.cells);
  for (const Sum& sum : primitives.sums) ties_.push_back(sum.cells());
  for (const Automaton& automaton : primitives.automata) ties_.push_back(automaton.cells);
  std::erase_if(ties_, [](const std::vector<int>& cells) { return cells.size() <= 2; });

  if (!primitives.sums.empty() || !combinations.empty()) {
    const Sight sight(rules);
    for (const Sum& sum : with_implied_sums(rules, sight)) {
      if (std::optional<Combination> cage = as_combination(sum, sight, rules.digits())) {
        combinations.push_back(std::move(*cage));
      } else if (std::optional<Relation> relation = as_relation(sum, sight, rules.digits())) {
        relations.push_back(std::move(*relation));
      } else {
        sums_.emplace_back(sum, sight);
      }
    }
    for (const Combination& combination : combinations) {
      combinations_.emplace_back(combination, rules, sight);
    }
  }

  add_relations(relations, rules);
  for (std::size_t index = 0; index < combinations.size(); ++index) {
    enter(Kind::combination, index, combinations[index].cells);
    for (const int cell : combinations_[index].onlookers()) is_involved_[cell] = true;
  }
  for (std::size_t index = 0; index < sums_.size(); ++index) {
    enter(Kind::sum, index, sums_[index].cells());
  }
  for (const Automaton& automaton : primitives.automata) add_walk(automaton);

  words_ = (size() + 63) / 64;
  watchers_.resize(static_cast<std::size_t>(rules.cells()) * words_);
  for (int constraint = 0; constraint < size(); ++constraint) {
    for (const int cell : cells_of_[constraint]) {
      watchers_[cell * words_ + constraint / 64] |= only(constraint % 64);
    }
  }
}

void Constraints::enter(Kind kind, std::size_t index, std::vector<int> cells) {
  for (const int cell : cells) is_involved_[cell] = true;
  entries_.push_back({kind, static_cast<int>(index)});
  cells_of_.push_back(std::move(cells));
}

/// Relations between the same two cells become one.
void Constraints::add_relations(std::span<const Relation> relations, const Rules& rules) {
  std::map<std::pair<int, int>, std::vector<DigitSet>> tables;
  const auto add = [&](int from, int to, const std::vector<DigitSet>& allowed) {
    std::vector<DigitSet>& table = tables.try_emplace({from, to}, allowed).first->second;
    std::ranges::transform(table, allowed, table.begin(), std::bit_and());
  };
  for (const auto& [one, other, allowed] : relations) {
    add(one, other, allowed);
    add(other, one, transposed(allowed));
  }
  for (const auto& [cells, table] : tables) {
    if (arcs_.empty() || arcs_.back().from != cells.first) {
      enter(Kind::arcs, arcs_.size(), {cells.first});
      arcs_.push_back({cells.first, {}});
    }
    arcs_.back().to.push_back({cells.second, &supports_.try_emplace(table, table).first->second});
    if (supports_.size() * rules.digits() > most_supported_digits) {
      throw Refusal("there are too many different relations between cells");
    }
  }
}

void Constraints::add_walk(const Automaton& automaton) {
  enter(Kind::walk, walks_.size(), automaton.cells);
  Walk& walk = walks_.emplace_back(Walk{automaton.cells});
  int first_state = 0;
  for (std::size_t layer = 0; layer < automaton.cells.size(); ++layer) {
    const int next_first = first_state + automaton.states[layer];
    for (const auto [digits, from, to] : automaton.edges[layer]) {
      walk.edges.push_back({digits, first_state + from, next_first + to});
    }
    first_state = next_first;
  }
  for (int state = 0; state <= first_state + 1; ++state) {
    const auto first = std::ranges::lower_bound(walk.edges, state, {}, &Automaton::Edge::from);
    walk.first_edge.push_back(static_cast<int>(first - walk.edges.begin()));
  }
}

}  // namespace sudkit
