#include "formats/variant_writers/iss_text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>

#include "engine/rules/lowering.hpp"
#include "formats/iss_syntax.hpp"

namespace sudkit::writing {
namespace {

constexpr int largest_iss_factor = 100;

std::string pair_key(std::span<const DigitSet> allowed) {
  const int side = static_cast<int>(allowed.size());
  std::string key;
  for (int first = 0; first < side * side; first += 6) {
    int bits = 0;
    for (int bit = first; bit < std::min(first + 6, side * side); ++bit) {
      if (has(allowed[bit / side], bit % side)) bits |= 1 << (bit - first);
    }
    key += iss_key_letters[bits];
  }
  while (key.size() > 1 && key.back() == iss_key_letters[0]) key.pop_back();
  return key;
}

}  // namespace

char iss_coordinate(int line) { return "123456789abcdefghijkl"[line]; }

bool IssText::has_names() const { return layout_.side() <= largest_iss_side; }

std::string IssText::name_of(int cell) const {
  const Spot spot = layout_.spot_of(cell);
  if (!has_names()) return fmt::format("R{}C{}", spot.row + 1, spot.column + 1);
  return {'R', iss_coordinate(spot.row), 'C', iss_coordinate(spot.column)};
}

bool IssText::add(std::string_view head, Cells cells) {
  if ((!cells.empty() && !has_names()) || ++constraints_ > most_rules) return false;
  text_.append(".").append(head);
  for (const int cell : cells) text_ += '~' + name_of(cell);
  return true;
}

bool IssText::add_relation(std::string_view name, std::span<const DigitSet> allowed,
                           std::string_view label, Cells cells) {
  std::string safe_label(label);
  std::ranges::replace(safe_label, ' ', '-');
  return add(fmt::format("{}~{}~_{}", name, pair_key(allowed), safe_label), cells);
}

bool IssText::add_sum(const Sum& sum) {
  std::vector<int> cells;
  std::string factors = "_=";
  bool are_all_one = true;
  for (const auto [cell, factor] : sum.terms) {
    if (std::abs(factor) > largest_iss_factor) return false;
    cells.push_back(cell);
    factors += fmt::format("_{}", factor);
    are_all_one = are_all_one && factor == 1;
  }
  return add(fmt::format("Sum~{}{}", sum.total, are_all_one ? "" : factors), cells);
}

// Like relations are joined into lines, wherever one begins at the end of another.
bool IssText::add_relations(const std::vector<Relation>& relations, std::string_view label) {
  std::vector<std::pair<const Relation*, std::vector<int>>> lines;
  for (const Relation& relation : relations) {
    const auto line = std::ranges::find_if(lines, [&](const auto& earlier) {
      return earlier.second.back() == relation.one && earlier.first->allowed == relation.allowed;
    });
    if (line == lines.end()) {
      lines.push_back({&relation, {relation.one, relation.other}});
    } else {
      line->second.push_back(relation.other);
    }
  }
  return std::ranges::all_of(lines, [&](const auto& line) {
    return add_relation("Pair", line.first->allowed, label, line.second);
  });
}

bool IssText::add_primitives(const Rule& rule) {
  Primitives parts;
  Lowering(layout_, 0, parts).add(rule);
  if (!has_names() || !parts.automata.empty() || !parts.combinations.empty()) return false;
  for (const auto [cell, digits] : parts.confinements) candidates_[cell] &= digits;

  CellPairs kept_apart;
  for (const auto& [one, other, allowed] : parts.relations) {
    bool may_be_equal = false;
    for (int digit = 0; digit < layout_.side(); ++digit) may_be_equal |= has(allowed[digit], digit);
    if (!may_be_equal) kept_apart.emplace(one, other);
  }
  const auto add_distinct = [&](const std::vector<int>& cells) {
    return (cells.size() == 2 && kept_apart.contains({cells[0], cells[1]})) ||
           add("AllDifferent", cells);
  };
  return std::ranges::all_of(parts.distinct, add_distinct) &&
         add_relations(parts.relations, rule.kind->name) &&
         std::ranges::all_of(parts.sums, [&](const Sum& sum) { return add_sum(sum); });
}

std::string IssText::finish() const {
  std::string givens;
  for (int cell = 0; cell < layout_.cells(); ++cell) {
    if (candidates_[cell] == first_digits(layout_.side())) continue;
    const std::string name = '~' + name_of(cell);
    givens += name;
    for (const int digit : Members(candidates_[cell])) givens += fmt::format("_{}", digit + 1);
    // A cell that is named twice keeps what both lists allow.
    if (candidates_[cell] == 0) givens += "_1" + name + "_2";
  }
  return givens.empty() ? text_ : text_ + '.' + givens;
}

}  // namespace sudkit::writing
