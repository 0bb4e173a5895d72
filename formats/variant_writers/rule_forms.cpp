#include "formats/variant_writers/rule_forms.hpp"

#include <algorithm>
#include <array>
#include <map>

#include "engine/rules/kinds.hpp"
#include "formats/cell_groups.hpp"

namespace sudkit::writing {
namespace {

/// The labels numbered from 0 as they first come, so that equal partitions compare equal.
std::vector<int> renumbered(Cells labels) {
  std::map<int, int> numbers;
  std::vector<int> result;
  for (const int label : labels) {
    result.push_back(numbers.try_emplace(label, numbers.size()).first->second);
  }
  return result;
}

template <class GroupOf>
bool has_groups(const Rule& line, GroupOf group_of) {
  std::vector<int> groups(line.values.size() - 1);
  for (int digit = 0; digit < std::ssize(groups); ++digit) groups[digit] = group_of(digit);
  return renumbered(Cells(line.values).subspan(1)) == groups;
}

}  // namespace

std::string name_and_place(const Rule& rule, Layout layout) {
  const std::string name(rule.kind->name);
  if (rule.kind->mark == Mark::caption || rule.cells.empty()) return name + " rule";
  return name + " at " + cell_name(layout, rule.cells[0]);
}

bool has_usual_boxes(const Variant& variant, Layout layout) {
  return !variant.regions && layout.shape() == default_shape(layout.side());
}

Regions::Regions(const Variant& variant, Layout layout) : full(layout.cells(), -1) {
  const std::vector<int> labels = variant.regions.value_or(layout.boxes());
  for (int number = 0; const std::vector<int>& cells : groups_of_labels(labels)) {
    if (std::ssize(cells) < layout.side()) {
      smaller.push_back(cells);
      continue;
    }
    for (const int cell : cells) full[cell] = number;
    ++number;
  }
}

bool Regions::cut(const Rule& line) const {
  // A cell in no full region has the piece -1, which no renumbered value has.
  return std::ranges::min(line.values) >= 0 &&
         renumbered(line.values) == pieces_along(line.cells, full);
}

std::vector<std::vector<int>> parts_of(Cells cells, Layout layout) {
  std::vector<std::vector<int>> parts;
  for (std::set<int> left(cells.begin(), cells.end()); !left.empty();) {
    std::vector<int>& part = parts.emplace_back(1, left.extract(left.begin()).value());
    for (std::size_t index = 0; index < part.size(); ++index) {
      for (const Spot step : side_steps) {
        const int next = layout.cell_at(layout.spot_of(part[index]) + step);
        if (left.erase(next) > 0) part.push_back(next);
      }
    }
  }
  return parts;
}

bool is_on_edge(const Rule& rule, Layout layout) {
  return rule.cells.size() == 2 && layout.are_side_by_side(rule.cells[0], rule.cells[1]);
}

std::optional<int> block_corner(Cells cells, Layout layout) {
  const int corner = std::ranges::min(cells);
  const std::vector<int> block = layout.cells_in(layout.spot_of(corner), 2, 2);
  return std::ranges::is_permutation(cells, block) ? std::optional(corner) : std::nullopt;
}

bool has_straight_bulb(const Rule& arrow, Layout layout) {
  const int length = arrow.values[0];
  const Cells bulb = Cells(arrow.cells).first(length);
  const Spot first = layout.spot_of(bulb[0]);
  return std::ranges::equal(bulb, layout.cells_in(first, 1, length)) ||
         std::ranges::equal(bulb, layout.cells_in(first, length, 1));
}

std::optional<Spot> step_across(const Rule& clue, Layout layout) {
  constexpr std::array<Spot, 4> diagonal_steps{{{1, 1}, {1, -1}, {-1, 1}, {-1, -1}}};
  const Spot first = layout.spot_of(clue.cells[0]);
  for (const Spot step : clue.kind == &rule::little_killer ? diagonal_steps : side_steps) {
    if (layout.cell_at(first - step) < 0 && ray(first, step, layout) == clue.cells) return step;
  }
  return std::nullopt;
}

std::optional<int> modulus_of(const Rule& line) {
  const int modulus = line.values[0];
  const bool fits = modulus < std::ssize(line.values) &&
                    has_groups(line, [&](int digit) { return digit % modulus; });
  return fits ? std::optional(modulus) : std::nullopt;
}

bool is_entropic(const Rule& line) {
  const int side = static_cast<int>(line.values.size()) - 1;
  return line.values[0] == 3 && side % 3 == 0 &&
         has_groups(line, [&](int digit) { return 3 * digit / side; });
}

std::optional<CellPairs> spared_pairs(const Variant& variant, const RuleKind& ban, int value,
                                      Layout layout) {
  std::optional<CellPairs> by_all;
  for (const Rule& rule : variant.rules) {
    if (rule.kind != &ban || rule.values[0] != value) continue;
    CellPairs spared;
    for (std::size_t index = 1; index < rule.cells.size(); index += 2) {
      const std::pair<int, int> two = std::minmax(rule.cells[index - 1], rule.cells[index]);
      if (layout.are_side_by_side(two.first, two.second) && (!by_all || by_all->contains(two))) {
        spared.insert(two);
      }
    }
    by_all = std::move(spared);
  }
  return by_all;
}

}  // namespace sudkit::writing
