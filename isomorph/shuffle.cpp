#include <fmt/format.h>

#include <algorithm>
#include <numeric>
#include <span>

#include "engine/rules/kinds.hpp"
#include "engine/run/random.hpp"
#include "isomorph/isomorph.hpp"

namespace sudkit {
namespace {

/// For each line or digit, what it becomes.
using Permutation = std::array<int, max_side>;

/// They ask only whether two digits are the same.
constexpr std::array blind_kinds = {
    &rule::rising_diagonal, &rule::falling_diagonal, &rule::antiknight,   &rule::antiking,
    &rule::disjoint_groups, &rule::windoku,          &rule::extra_region, &rule::clone,
    &rule::same_values,     &rule::palindrome};

/// Their digits stand for places, which do not turn with the grid.
constexpr std::array indexer_kinds = {&rule::column_indexer, &rule::row_indexer,
                                      &rule::box_indexer};

Permutation unchanged() {
  Permutation same;
  std::iota(same.begin(), same.end(), 0);
  return same;
}

/// Of `groups` groups of `size`, each of which stays together.
Permutation shuffled_in_groups(int groups, int size, Random& random) {
  Permutation group_order = unchanged();
  random.shuffle(std::span(group_order).first(groups));
  Permutation order{};
  for (int group = 0; group < groups; ++group) {
    const std::span members = std::span(order).subspan(group * size, size);
    std::iota(members.begin(), members.end(), group_order[group] * size);
    random.shuffle(members);
  }
  return order;
}

Permutation mirrored_or_not(int extent, Random& random) {
  Permutation order = unchanged();
  if (random.chance(0.5)) std::reverse(order.begin(), order.begin() + extent);
  return order;
}

bool may_rename_digits(const Rules& rules) {
  return std::ranges::all_of(rules.variants(), [](const Variant& variant) {
    return std::ranges::all_of(variant.rules, [](const Rule& rule) {
      return std::ranges::count(blind_kinds, rule.kind) > 0;
    });
  });
}

class Isomorphism {
 public:
  Isomorphism(const Rules& rules, Random& random) : layout_(rules.layout()) {
    const auto [height, width] = rules.shape();
    const bool is_plain = rules.is_plain();
    const int extent = layout_.extent();
    rows_ = is_plain ? shuffled_in_groups(width, height, random) : mirrored_or_not(extent, random);
    columns_ =
        is_plain ? shuffled_in_groups(height, width, random) : mirrored_or_not(extent, random);
    // A prime side has no boxes, and says so by a height of 1.
    transposes_ = (height == width || height == 1) && random.chance(0.5);
    digits_ =
        may_rename_digits(rules) ? shuffled_in_groups(1, rules.digits(), random) : unchanged();
  }

  Puzzle operator()(const Puzzle& puzzle) const {
    Puzzle image{moved_rules(puzzle.rules), std::vector(puzzle.cells.size(), puzzle.all_digits())};
    for (int first = 0; first < puzzle.size(); first += layout_.cells()) {
      for (int cell = 0; cell < layout_.cells(); ++cell) {
        const DigitSet digits = puzzle.cells[first + cell];
        if (digits != puzzle.all_digits()) image.cells[first + moved_cell(cell)] = renamed(digits);
      }
    }
    return image;
  }

 private:
  int moved_cell(int cell) const {
    const Spot spot = layout_.spot_of(cell);
    const int row = rows_[spot.row];
    const int column = columns_[spot.column];
    return layout_.cell_at(transposes_ ? Spot{column, row} : Spot{row, column});
  }

  DigitSet renamed(DigitSet digits) const {
    DigitSet image = 0;
    for (const int digit : Members(digits)) image |= only(digits_[digit]);
    return image;
  }

  void move_rule(Rule& moving) const {
    if (std::ranges::count(indexer_kinds, moving.kind) > 0) {
      throw Refusal(
          fmt::format("a puzzle cannot be shuffled with its {}, whose digits stand for places",
                      moving.kind->name));
    }
    for (int& cell : moving.cells) cell = moved_cell(cell);
    if (rows_[0] == columns_[0]) return;
    // One mirror swaps the diagonals.
    if (moving.kind == &rule::rising_diagonal) {
      moving.kind = &rule::falling_diagonal;
    } else if (moving.kind == &rule::falling_diagonal) {
      moving.kind = &rule::rising_diagonal;
    }
  }

  SharedRules moved_rules(const SharedRules& rules) const {
    if (rules->is_plain()) return rules;
    std::vector<Variant> variants = rules->variants();
    for (Variant& variant : variants) {
      for (Rule& moving : variant.rules) move_rule(moving);
      if (!variant.regions) continue;
      const std::vector<int> before = *variant.regions;
      for (int cell = 0; cell < layout_.cells(); ++cell) {
        (*variant.regions)[moved_cell(cell)] = before[cell];
      }
    }
    return variants == rules->variants() ? rules : Rules::of(layout_, std::move(variants));
  }

  Layout layout_;
  Permutation rows_;
  Permutation columns_;
  Permutation digits_;
  bool transposes_;
};

}  // namespace

Puzzle random_isomorph(const Puzzle& puzzle, std::uint64_t seed, std::uint64_t index) {
  Random random(seed, index);
  return Isomorphism(*puzzle.rules, random)(puzzle);
}

}  // namespace sudkit
