// Rules that mark a cell, or the edge between two.

#include <functional>

#include "engine/rules/definitions.hpp"
#include "engine/rules/kinds.hpp"
#include "engine/rules/lowering.hpp"

namespace sudkit::rule {
namespace {

template <int remainder>
constexpr RuleKind parity(std::string_view name) {
  return {.name = name,
          .mark = Mark::shading,
          .holds =
              [](const Rule& rule, const Filling& grid) {
                return std::ranges::all_of(rule.cells,
                                           [&](int cell) { return grid[cell] % 2 == remainder; });
              },
          .lower =
              [](const Rule& rule, Lowering& to) {
                for (const int cell : rule.cells) {
                  to.confine(cell, [](int digit) { return digit % 2 == remainder; });
                }
              }};
}

std::vector<int> row_through(Spot spot, Layout layout) {
  return layout.cells_in({spot.row, 0}, 1, layout.side());
}

std::vector<int> column_through(Spot spot, Layout layout) {
  return layout.cells_in({0, spot.column}, layout.side(), 1);
}

std::vector<int> box_round(Spot spot, Layout layout) {
  const Shape box = layout.shape();
  return layout.cells_in(spot - Spot{spot.row % box.box_height, spot.column % box.box_width},
                         box.box_height, box.box_width);
}

int place_among(const std::vector<int>& cells, int cell) {
  return static_cast<int>(std::ranges::find(cells, cell) - cells.begin()) + 1;
}

/// A row or a column holds the digit only once, so there the index is also found from the digit.
template <std::vector<int> (*cells_for)(Spot, Layout), bool is_line>
constexpr RuleKind indexer(std::string_view name) {
  return {.name = name,
          .mark = Mark::shading,
          .holds =
              [](const Rule& rule, const Filling& grid) {
                return std::ranges::all_of(rule.cells, [&](int cell) {
                  const std::vector<int> cells = cells_for(grid.layout.spot_of(cell), grid.layout);
                  return grid[cells[grid[cell] - 1]] == place_among(cells, cell);
                });
              },
          .lower =
              [](const Rule& rule, Lowering& to) {
                Lowering::require(!to.layout().is_samurai(), "it needs a single square");
                for (const int cell : rule.cells) {
                  const std::vector<int> cells = cells_for(to.layout().spot_of(cell), to.layout());
                  const int own = place_among(cells, cell);
                  for (int place = 1; place <= to.side(); ++place) {
                    to.relate(cell, cells[place - 1], [&](int index, int digit) {
                      return index == place ? digit == own : !is_line || digit != own;
                    });
                  }
                }
              }};
}

/// Each marked cell with each side neighbour that is not marked.
std::vector<std::pair<int, int>> walls_of(const Rule& rule, Layout layout) {
  std::vector<std::pair<int, int>> walls;
  for (const int cell : rule.cells) {
    for (const Spot step : side_steps) {
      const int outer = layout.cell_at(layout.spot_of(cell) + step);
      if (outer >= 0 && std::ranges::count(rule.cells, outer) == 0) walls.emplace_back(cell, outer);
    }
  }
  return walls;
}

template <class Order>
constexpr RuleKind fortress(std::string_view name) {
  return {.name = name,
          .mark = Mark::shading,
          .holds =
              [](const Rule& rule, const Filling& grid) {
                return std::ranges::all_of(walls_of(rule, grid.layout),
                                           [&](std::pair<int, int> wall) {
                                             return Order()(grid[wall.first], grid[wall.second]);
                                           });
              },
          .lower =
              [](const Rule& rule, Lowering& to) {
                for (const auto& [inner, outer] : walls_of(rule, to.layout())) {
                  to.relate(inner, outer, Order());
                }
              }};
}

template <bool (*test)(int value, int one, int other)>
constexpr RuleKind dot(std::string_view name) {
  return {.name = name,
          .mark = Mark::dot,
          .fewest_cells = 2,
          .fewest_values = 1,
          .holds =
              [](const Rule& rule, const Filling& grid) {
                return test(rule.values[0], grid[rule.cells[0]], grid[rule.cells[1]]);
              },
          .lower =
              [](const Rule& rule, Lowering& to) {
                Lowering::require(rule.cells.size() == 2, "it takes two cells");
                // As a sum, an X or a V also counts towards the total of its house.
                if (test == add_up_to && to.side() <= largest_side_for_sums) {
                  return to.sum(rule.cells, {}, rule.values[0]);
                }
                to.relate_steps(rule.cells, std::bind_front(test, rule.values[0]));
              }};
}

}  // namespace

constinit const RuleKind odd = parity<1>("odd cell");
constinit const RuleKind even = parity<0>("even cell");
constinit const RuleKind column_indexer = indexer<row_through, true>("column indexer");
constinit const RuleKind row_indexer = indexer<column_through, true>("row indexer");
constinit const RuleKind box_indexer = indexer<box_round, false>("box indexer");
constinit const RuleKind maximum = fortress<std::greater<>>("maximum");
constinit const RuleKind minimum = fortress<std::less<>>("minimum");
constinit const RuleKind difference = dot<are_apart>("white dot");
constinit const RuleKind ratio = dot<are_in_ratio>("black dot");
constinit const RuleKind pair_sum = dot<add_up_to>("X or V");

constinit const RuleKind greater_than{
    .name = "greater than",
    .mark = Mark::dot,
    .fewest_cells = 2,
    .holds = [](const Rule& rule,
                const Filling& grid) { return each_step(grid.on(rule.cells), std::greater()); },
    .lower = [](const Rule& rule, Lowering& to) { to.relate_steps(rule.cells, std::greater()); }};

}  // namespace sudkit::rule
