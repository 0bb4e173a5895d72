// Clues that stand outside the grid.

#include <utility>

#include "engine/rules/definitions.hpp"
#include "engine/rules/kinds.hpp"
#include "engine/rules/lowering.hpp"

namespace sudkit::rule {
namespace {

void require_whole_line(const Rule& rule, const Lowering& to) {
  const Spot first = to.layout().spot_of(rule.cells.front());
  const Spot last = to.layout().spot_of(rule.cells.back());
  const auto is_in_line = [&](int cell) {
    const Spot spot = to.layout().spot_of(cell);
    return first.row == last.row ? spot.row == first.row : spot.column == first.column;
  };
  Lowering::require(!to.layout().is_samurai() && std::ssize(rule.cells) == to.side() &&
                        all_differ(rule.cells) && std::ranges::all_of(rule.cells, is_in_line),
                    "it needs a whole row or column of a single square");
}

}  // namespace

constinit const RuleKind little_killer{
    .name = "little killer",
    .mark = Mark::outside,
    .fewest_cells = 1,
    .fewest_values = 1,
    .largest_side = largest_side_for_sums,
    .holds = [](const Rule& rule,
                const Filling& grid) { return total_of(grid.on(rule.cells)) == rule.values[0]; },
    .lower = [](const Rule& rule, Lowering& to) { to.sum(rule.cells, {}, rule.values[0]); }};

constinit const RuleKind sandwich{
    .name = "sandwich",
    .mark = Mark::outside,
    .fewest_cells = 2,
    .fewest_values = 1,
    .largest_side = largest_side_for_sums,
    .holds =
        [](const Rule& rule, const Filling& grid) {
          const std::vector<int> digits = grid.on(rule.cells);
          const auto low = std::ranges::find(digits, 1);
          const auto high = std::ranges::find(digits, grid.layout.side());
          return total_of({std::min(low, high) + 1, std::max(low, high)}) == rule.values[0];
        },
    .lower =
        [](const Rule& rule, Lowering& to) {
          require_whole_line(rule, to);
          constexpr int closed = -1;
          const auto read = [&](Memory& crust_and_sum, int, int digit) {
            auto& [crust, so_far] = crust_and_sum;
            if (digit != 1 && digit != to.side())
              return crust <= 0 || (so_far += digit) <= rule.values[0];
            if (crust == closed || crust == digit) return false;
            crust = crust == 0 ? digit : closed;
            return crust != closed || so_far == rule.values[0];
          };
          to.run(rule.cells, {read, [](Memory memory) { return memory.first == closed; }});
        }};

constinit const RuleKind x_sum{
    .name = "X-sum",
    .mark = Mark::outside,
    .fewest_cells = 1,
    .fewest_values = 1,
    .largest_side = largest_side_for_sums,
    .holds =
        [](const Rule& rule, const Filling& grid) {
          const std::vector<int> digits = grid.on(rule.cells);
          return total_of(std::span(digits).first(digits[0])) == rule.values[0];
        },
    .lower =
        [](const Rule& rule, Lowering& to) {
          require_whole_line(rule, to);
          const auto read = [&](Memory& length_and_sum, int index, int digit) {
            auto& [length, so_far] = length_and_sum;
            if (index == 0) length = digit;
            if (index < length) so_far += digit;
            return so_far <= rule.values[0] && (index == 0 || digit != length);
          };
          to.run(rule.cells,
                 {read, [&](Memory memory) { return memory.second == rule.values[0]; }});
        }};

constinit const RuleKind skyscraper{
    .name = "skyscraper",
    .mark = Mark::outside,
    .fewest_cells = 1,
    .fewest_values = 1,
    .holds =
        [](const Rule& rule, const Filling& grid) {
          int tallest = 0;
          int seen = 0;
          for (const int digit : grid.on(rule.cells)) {
            if (digit > tallest) ++seen;
            tallest = std::max(tallest, digit);
          }
          return seen == rule.values[0];
        },
    .lower =
        [](const Rule& rule, Lowering& to) {
          require_whole_line(rule, to);
          // The digits of a line differ, so the tallest so far is at least their number.
          const auto read = [&](Memory& tallest_and_seen, int index, int digit) {
            auto& [tallest, seen] = tallest_and_seen;
            if (digit <= tallest) return digit < tallest && tallest > index;
            tallest = digit;
            return ++seen <= rule.values[0];
          };
          to.run(rule.cells,
                 {read, [&](Memory memory) { return memory.second == rule.values[0]; }});
        }};

constinit const RuleKind numbered_room{
    .name = "numbered room",
    .mark = Mark::outside,
    .fewest_cells = 1,
    .fewest_values = 1,
    .holds =
        [](const Rule& rule, const Filling& grid) {
          const std::vector<int> digits = grid.on(rule.cells);
          return digits[digits[0] - 1] == rule.values[0];
        },
    .lower =
        [](const Rule& rule, Lowering& to) {
          require_whole_line(rule, to);
          for (int place = 1; place <= to.side(); ++place) {
            to.relate(rule.cells[0], rule.cells[place - 1], [&](int first, int digit) {
              return (first == place) == (digit == rule.values[0]);
            });
          }
        }};

}  // namespace sudkit::rule
