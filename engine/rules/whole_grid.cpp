// Rules that hold all over the grid.

#include "engine/rules/whole_grid.hpp"

#include <functional>
#include <initializer_list>
#include <optional>
#include <utility>

#include "engine/rules/definitions.hpp"
#include "engine/rules/kinds.hpp"
#include "engine/rules/lowering.hpp"

namespace sudkit::rule {
namespace {

/// In each square, the cells with the same label. A negative label is no group.
Groups groups_by(Layout layout, const std::function<int(Spot)>& label_of) {
  Groups groups;
  for (const Spot corner : layout.corners()) {
    const std::size_t first = groups.size();
    for (const int cell : layout.cells_in(corner, layout.side(), layout.side())) {
      const int label = label_of(layout.spot_of(cell) - corner);
      if (label < 0) continue;
      groups.resize(std::max(groups.size(), first + label + 1));
      groups[first + label].push_back(cell);
    }
  }
  return groups;
}

/// Wherever one of the patterns fits into a square, its cells. Where two squares overlap, they come
/// twice.
Groups placements(Layout layout, std::initializer_list<std::initializer_list<Spot>> patterns) {
  Groups groups;
  for (const Spot corner : layout.corners()) {
    for (const int first : layout.cells_in(corner, layout.side(), layout.side())) {
      for (const auto& pattern : patterns) {
        std::vector<int> cells{first};
        for (const Spot step : pattern) {
          const Spot within = layout.spot_of(first) + step - corner;
          if (Layout(layout.shape()).cell_at(within) < 0) break;
          cells.push_back(layout.cell_at(corner + within));
        }
        if (cells.size() > pattern.size()) groups.push_back(std::move(cells));
      }
    }
  }
  return groups;
}

Groups knight_moves(Layout layout) {
  return placements(layout, {{{1, 2}}, {{1, -2}}, {{2, 1}}, {{2, -1}}});
}

Groups king_moves(Layout layout) { return placements(layout, {{{1, 1}}, {{1, -1}}}); }

Groups blocks_of_four(Layout layout) { return placements(layout, {{{0, 1}, {1, 0}, {1, 1}}}); }

Groups places_in_boxes(Layout layout) {
  const auto [height, width] = layout.shape();
  Lowering::require(height > 1 && width > 1, "it needs a grid that has boxes");
  return groups_by(layout, [shape = layout.shape()](Spot spot) {
    return spot.row % shape.box_height * shape.box_width + spot.column % shape.box_width;
  });
}

/// Which of the windows a row or a column runs through; the last number is for those in between.
int window_of(int line, int box_side) {
  return line % (box_side + 1) == 0 ? box_side - 1 : line / (box_side + 1);
}

/// The rows through some windows hold each digit once more than the windows do, so what they have
/// between the windows is a house too. So it is with the columns, and then with the rest.
Groups windows_and_gaps(Layout layout) {
  Lowering::require(!windows(layout).empty(), "it needs square boxes");
  return groups_by(layout, [box_side = layout.shape().box_width](Spot spot) {
    return window_of(spot.row, box_side) * box_side + window_of(spot.column, box_side);
  });
}

/// A listing checks millions of grids of one layout.
template <Groups (*groups_of)(Layout)>
const Groups& remembered(Layout layout) {
  thread_local std::optional<std::pair<Layout, Groups>> last;
  if (!last || last->first != layout) last.emplace(layout, groups_of(layout));
  return last->second;
}

template <Groups (*groups_of)(Layout), Groups (*with_implied)(Layout) = groups_of>
constexpr RuleKind no_repeats(std::string_view name) {
  return {.name = name,
          .mark = Mark::caption,
          .holds =
              [](const Rule&, const Filling& grid) {
                return std::ranges::all_of(
                    remembered<groups_of>(grid.layout),
                    [&](const std::vector<int>& cells) { return all_differ(grid.on(cells)); });
              },
          .lower =
              [](const Rule&, Lowering& to) {
                for (const std::vector<int>& cells : with_implied(to.layout())) to.distinct(cells);
              }};
}

bool is_marked(const std::vector<int>& two, const Rule& rule) {
  for (std::size_t index = 1; index < rule.cells.size(); index += 2) {
    if (std::minmax(rule.cells[index - 1], rule.cells[index]) == std::minmax(two[0], two[1])) {
      return true;
    }
  }
  return false;
}

template <bool (*is_banned)(int value, int one, int other)>
constexpr RuleKind ban(std::string_view name) {
  return {.name = name,
          .mark = Mark::caption,
          .fewest_values = 1,
          .holds =
              [](const Rule& rule, const Filling& grid) {
                return std::ranges::none_of(
                    remembered<side_by_side_pairs>(grid.layout), [&](const auto& two) {
                      return is_banned(rule.values[0], grid[two[0]], grid[two[1]]) &&
                             !is_marked(two, rule);
                    });
              },
          .lower =
              [](const Rule& rule, Lowering& to) {
                // They share a house, so banning equal digits too costs nothing.
                for (const std::vector<int>& two : side_by_side_pairs(to.layout())) {
                  if (is_marked(two, rule)) continue;
                  to.relate(two[0], two[1], [&](int one, int other) {
                    return one != other && !is_banned(rule.values[0], one, other);
                  });
                }
              }};
}

int sets_with(int digit, const Rule& rule) {
  int sets = 0;
  for (int index = 0; index < std::ssize(rule.values); ++index) {
    if (has(rule.values[index], digit - 1)) sets |= 1 << index;
  }
  return sets;
}

bool are_enough_sets(int met, const Rule& rule) {
  return size_of(met) >= std::min<int>(4, std::ssize(rule.values));
}

}  // namespace

Groups rising_diagonals(Layout layout) {
  return groups_by(layout,
                   [&](Spot spot) { return spot.row + spot.column == layout.side() - 1 ? 0 : -1; });
}

Groups falling_diagonals(Layout layout) {
  return groups_by(layout, [](Spot spot) { return spot.row == spot.column ? 0 : -1; });
}

Groups windows(Layout layout) {
  const int box_side = layout.shape().box_width;
  if (layout.shape().box_height != box_side) return {};
  return groups_by(layout, [&](Spot spot) {
    const int down = window_of(spot.row, box_side);
    const int across = window_of(spot.column, box_side);
    return std::max(down, across) < box_side - 1 ? down * (box_side - 1) + across : -1;
  });
}

Groups side_by_side_pairs(Layout layout) { return placements(layout, {{{0, 1}}, {{1, 0}}}); }

constinit const RuleKind rising_diagonal = no_repeats<rising_diagonals>("rising diagonal");
constinit const RuleKind falling_diagonal = no_repeats<falling_diagonals>("falling diagonal");
constinit const RuleKind antiknight = no_repeats<knight_moves>("anti-knight");
constinit const RuleKind antiking = no_repeats<king_moves>("anti-king");
constinit const RuleKind disjoint_groups = no_repeats<places_in_boxes>("disjoint groups");
constinit const RuleKind windoku = no_repeats<windows, windows_and_gaps>("windoku");
constinit const RuleKind banned_difference = ban<are_apart>("banned difference");
constinit const RuleKind banned_ratio = ban<are_in_ratio>("banned ratio");
constinit const RuleKind banned_sum = ban<add_up_to>("banned sum");

constinit const RuleKind mixed_blocks{
    .name = "mixed 2x2 blocks",
    .mark = Mark::caption,
    .largest_side = largest_side_for_sums,
    .holds =
        [](const Rule& rule, const Filling& grid) {
          return std::ranges::all_of(remembered<blocks_of_four>(grid.layout),
                                     [&](const std::vector<int>& block) {
                                       int met = 0;
                                       for (const int digit : grid.on(block)) {
                                         met |= sets_with(digit, rule);
                                       }
                                       return are_enough_sets(met, rule);
                                     });
        },
    .lower =
        [](const Rule& rule, Lowering& to) {
          Lowering::require(std::ssize(rule.values) <= to.side(), "it has more groups than digits");
          const auto read = [&](Memory& met, int, int digit) {
            met.first |= sets_with(digit, rule);
            return true;
          };
          for (const std::vector<int>& block : blocks_of_four(to.layout())) {
            to.run(block, {read, [&](Memory met) { return are_enough_sets(met.first, rule); }});
          }
        }};

}  // namespace sudkit::rule
