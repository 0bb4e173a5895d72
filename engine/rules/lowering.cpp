#include "engine/rules/lowering.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <map>
#include <string>
#include <utility>

#include "engine/rules/definitions.hpp"
#include "engine/run/ending.hpp"

namespace sudkit {
namespace {

/// In pairs of cells, digits of relations and edges of automata.
constexpr std::size_t largest_lowering = 2'000'000;
constexpr int largest_factor = 10'000;

void check_outline(const Rule& rule, Layout layout) {
  const RuleKind& kind = *rule.kind;
  const auto is_on_grid = [&](int cell) { return cell >= 0 && cell < layout.cells(); };
  const auto is_small = [](int value) {
    return -largest_rule_value <= value && value <= largest_rule_value;
  };
  Lowering::require(std::ranges::all_of(rule.cells, is_on_grid), "it has a cell off the grid");
  Lowering::require(std::ranges::all_of(rule.values, is_small), "a value is too large");
  Lowering::require(std::ssize(rule.values) >= kind.fewest_values, "it lacks a value");
  if (layout.side() > kind.largest_side) {
    throw Refusal(fmt::format("it works only up to {0}x{0}", kind.largest_side));
  }
  if (std::ssize(rule.cells) < kind.fewest_cells) {
    throw Refusal(fmt::format("it has {} of the {} cells that it needs", rule.cells.size(),
                              kind.fewest_cells));
  }
  if (std::max(rule.cells.size(), rule.values.size()) > most_cells_of_rule) {
    throw Refusal(fmt::format("it has more than {} cells or values", most_cells_of_rule));
  }
}

}  // namespace

void Lowering::add(const Rule& rule) {
  try {
    check_outline(rule, layout_);
    rule.kind->lower(rule, *this);
  } catch (const Refusal& refusal) {
    const bool has_place = rule.kind->mark != Mark::caption && !rule.cells.empty() &&
                           rule.cells[0] >= 0 && rule.cells[0] < layout_.cells();
    const std::string place =
        has_place ? " at " + cell_name(layout_, first_cell_ + rule.cells[0]) : "";
    throw Refusal(fmt::format("{}{}: {}", rule.kind->name, place, refusal.what()));
  }
}

void Lowering::require(bool condition, std::string_view fault) {
  if (!condition) throw Refusal(std::string(fault));
}

void Lowering::spend(std::size_t size) {
  require((size_ += size) <= largest_lowering, "the rules up to here are too large to work out");
}

std::vector<int> Lowering::placed(Cells cells) const {
  std::vector<int> numbers(cells.begin(), cells.end());
  for (int& cell : numbers) cell += first_cell_;
  return numbers;
}

void Lowering::confine(int cell, const std::function<bool(int)>& allows) {
  DigitSet digits = 0;
  for (int digit = 0; digit < side(); ++digit) {
    if (allows(digit + 1)) digits |= only(digit);
  }
  if (digits != first_digits(side())) {
    primitives_.confinements.push_back({first_cell_ + cell, digits});
  }
}

void Lowering::distinct(Cells cells) {
  if (cells.size() < 2) return;
  if (std::ssize(cells) > side() || !all_differ({cells.begin(), cells.end()})) {
    return forbid_everything();
  }
  spend(cells.size() * cells.size() / 2);
  primitives_.distinct.push_back(placed(cells));
}

void Lowering::relate(int one, int other, const Test& allows) {
  if (one == other) return confine(one, [&](int digit) { return allows(digit, digit); });
  spend(side());
  std::vector<DigitSet> allowed(side());
  bool may_be_equal = false;
  bool binds_further = false;
  for (int digit = 0; digit < side(); ++digit) {
    for (int next = 0; next < side(); ++next) {
      if (allows(digit + 1, next + 1)) allowed[digit] |= only(next);
    }
    may_be_equal = may_be_equal || has(allowed[digit], digit);
    binds_further = binds_further || (allowed[digit] | only(digit)) != first_digits(side());
  }
  if (!may_be_equal) distinct({{one, other}});
  const bool allows_all = std::ranges::count(allowed, first_digits(side())) == side();
  if (binds_further || (may_be_equal && !allows_all)) {
    primitives_.relations.push_back({first_cell_ + one, first_cell_ + other, std::move(allowed)});
  }
}

void Lowering::relate_steps(Cells cells, const Test& allows) { relate_pairs(cells, allows, 1); }

void Lowering::relate_pairs(Cells cells, const Test& allows, int reach) {
  for (int first = 0; first < std::ssize(cells); ++first) {
    for (int next = first + 1; next < std::ssize(cells) && next - first <= reach; ++next) {
      relate(cells[first], cells[next], allows);
    }
  }
}

void Lowering::combine(Cells cells, std::vector<DigitSet> sets) {
  distinct(cells);
  if (std::ssize(cells) > side() || !all_differ({cells.begin(), cells.end()})) return;
  spend(sets.size() + 1);
  primitives_.combinations.push_back({placed(cells), std::move(sets)});
}

void Lowering::sum(std::vector<Term> terms, int total) {
  spend(terms.size() * side());
  std::map<int, int> factors;
  for (const auto [cell, factor] : terms) factors[cell] += factor;
  terms.clear();
  for (const auto& [cell, factor] : factors) {
    require(std::abs(factor) <= largest_factor, "a factor is too large");
    if (factor != 0) terms.push_back({first_cell_ + cell, factor});
  }
  if (!terms.empty()) {
    primitives_.sums.push_back({std::move(terms), total});
  } else if (total != 0) {
    forbid_everything();
  }
}

void Lowering::sum(Cells plus, Cells minus, int total) {
  std::vector<Term> terms;
  for (const int cell : plus) terms.push_back({cell, 1});
  for (const int cell : minus) terms.push_back({cell, -1});
  sum(std::move(terms), total);
}

// Each part is held against every other, as any of them may be the one that is known best.
void Lowering::equal_sums(std::vector<std::vector<int>> parts) {
  constexpr std::size_t most_anchors = 4;
  std::ranges::stable_sort(parts, {}, &std::vector<int>::size);
  for (std::size_t anchor = 0; anchor < std::min(parts.size(), most_anchors); ++anchor) {
    for (const std::vector<int>& part : std::span(parts).subspan(anchor + 1)) {
      sum(part, parts[anchor], 0);
    }
    if (parts[anchor].size() == 1) break;
  }
}

void Lowering::run(Cells cells, const Machine& machine) {
  const Automaton& automaton =
      primitives_.automata.emplace_back(unroll(machine, placed(cells), side()));
  for (const int states : automaton.states) spend(std::size_t{8} * states * side());
}

}  // namespace sudkit
