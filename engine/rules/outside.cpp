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

/// It counts the crusts, and what the filling still lacks. If few sets of digits have the sum, it
/// guesses the set at the start, and what lacks is a number of cells. The cells outside must then
/// keep clear of the set, which narrows far more than the sum does.
Machine sandwich_machine(int sum, int side) {
  constexpr std::size_t most_sets = 40;
  std::vector<Memory> sets;
  for (int set = 0; set < 1 << (side - 1) && sets.size() <= most_sets; set += 2) {
    int total = 0;
    for (const int digit : Members(set)) total += digit + 1;
    if (total == sum) sets.push_back({set, 0, size_of(set)});
  }
  const bool guesses_set = sets.size() <= most_sets;
  const auto read = [=](Memory& memory, int, int digit) {
    auto& [set, crusts, lacking] = memory;
    if (digit == 1 || digit == side) {
      ++crusts;
      return crusts == 1 || (crusts == 2 && lacking == 0);
    }
    if (guesses_set && has(set, digit - 1) != (crusts == 1)) return false;
    return crusts != 1 || (lacking -= guesses_set ? 1 : digit) >= 0;
  };
  return {read, [](Memory memory) { return memory.second == 2; },
          guesses_set ? sets : std::vector<Memory>{{0, 0, sum}}};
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
          to.run(rule.cells, sandwich_machine(rule.values[0], to.side()));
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
            int& length = length_and_sum.first;
            int& so_far = length_and_sum.second;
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
            int& tallest = tallest_and_seen.first;
            int& seen = tallest_and_seen.second;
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
