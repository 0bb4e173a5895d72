// Rules about the digits of some cells, taken together.

#include <functional>
#include <set>

#include "engine/rules/definitions.hpp"
#include "engine/rules/kinds.hpp"
#include "engine/rules/lowering.hpp"

namespace sudkit::rule {
namespace {

int factor_of(const Rule& rule, std::size_t index) {
  return rule.values.size() > 1 ? rule.values[index + 1] : 1;
}

std::vector<std::span<const int>> parts_of(const Rule& rule) {
  const int parts = rule.values[0];
  Lowering::require(parts > 0 && rule.cells.size() % parts == 0,
                    "its cells do not make parts of one size");
  const std::size_t size = rule.cells.size() / parts;
  std::vector<std::span<const int>> lists;
  for (std::size_t first = 0; first < rule.cells.size(); first += size) {
    lists.push_back(std::span(rule.cells).subspan(first, size));
  }
  return lists;
}

/// Counts how often the digit comes. Cells from index `subtract_from` on count against it.
void count_digit(Lowering& to, std::span<const int> cells, int digit,
                 const std::function<bool(int)>& allows, int subtract_from = most_cells_of_rule) {
  const auto read = [&](Memory& times, int index, int found) {
    if (found == digit) times.first += index < subtract_from ? 1 : -1;
    return true;
  };
  to.run(cells, {read, [&](Memory times) { return allows(times.first); }});
}

}  // namespace

constinit const RuleKind extra_region{
    .name = "extra region",
    .mark = Mark::shading,
    .fewest_cells = 1,
    .holds = [](const Rule& rule, const Filling& grid) { return all_differ(grid.on(rule.cells)); },
    .lower = [](const Rule& rule, Lowering& to) { to.distinct(rule.cells); }};

constinit const RuleKind cage{
    .name = "killer cage",
    .mark = Mark::outline,
    .fewest_cells = 1,
    .fewest_values = 1,
    .largest_side = largest_side_for_sums,
    .holds =
        [](const Rule& rule, const Filling& grid) {
          const std::vector<int> digits = grid.on(rule.cells);
          return all_differ(digits) && (rule.values[0] == 0 || total_of(digits) == rule.values[0]);
        },
    .lower =
        [](const Rule& rule, Lowering& to) {
          to.distinct(rule.cells);
          if (rule.values[0] != 0) to.sum(rule.cells, {}, rule.values[0]);
        }};

constinit const RuleKind sum{
    .name = "sum",
    .mark = Mark::outline,
    .fewest_cells = 1,
    .fewest_values = 1,
    .largest_side = largest_side_for_sums,
    .holds =
        [](const Rule& rule, const Filling& grid) {
          long long total = 0;
          for (std::size_t index = 0; index < rule.cells.size(); ++index) {
            total += factor_of(rule, index) * grid[rule.cells[index]];
          }
          return total == rule.values[0];
        },
    .lower =
        [](const Rule& rule, Lowering& to) {
          Lowering::require(rule.values.size() == 1 || rule.values.size() == rule.cells.size() + 1,
                            "it needs one factor for each cell");
          std::vector<Term> terms;
          terms.reserve(rule.cells.size());
          for (const int cell : rule.cells) terms.push_back({cell, factor_of(rule, terms.size())});
          to.sum(std::move(terms), rule.values[0]);
        }};

constinit const RuleKind quadruple{
    .name = "quadruple",
    .mark = Mark::outline,
    .fewest_cells = 1,
    .holds =
        [](const Rule& rule, const Filling& grid) {
          return std::ranges::all_of(rule.values, [&](int digit) {
            return std::ranges::count(grid.on(rule.cells), digit) >=
                   std::ranges::count(rule.values, digit);
          });
        },
    .lower =
        [](const Rule& rule, Lowering& to) {
          // One machine sees that the digits compete for cells, but doubles in size with each.
          constexpr int most_for_one_machine = 6;
          const int listed = static_cast<int>(rule.values.size());
          const auto tick_off = [&](Memory& met, int, int digit) {
            for (const int index : Members(first_digits(listed) & ~met.first)) {
              if (rule.values[index] != digit) continue;
              met.first |= 1 << index;
              break;
            }
            return true;
          };
          if (listed <= most_for_one_machine) {
            return to.run(rule.cells,
                          {tick_off, [&](Memory met) { return size_of(met.first) == listed; }});
          }
          for (const int digit : std::set(rule.values.begin(), rule.values.end())) {
            const auto least = std::ranges::count(rule.values, digit);
            count_digit(to, rule.cells, digit, [&](int times) { return times >= least; });
          }
        }};

constinit const RuleKind look_and_say{
    .name = "look-and-say cage",
    .mark = Mark::outline,
    .fewest_cells = 1,
    .holds =
        [](const Rule& rule, const Filling& grid) {
          const std::vector<int> digits = grid.on(rule.cells);
          for (std::size_t index = 0; index < rule.values.size(); index += 2) {
            if (std::ranges::count(digits, rule.values[index + 1]) != rule.values[index]) {
              return false;
            }
          }
          return true;
        },
    .lower =
        [](const Rule& rule, Lowering& to) {
          Lowering::require(rule.values.size() % 2 == 0, "a count lacks its digit");
          for (std::size_t index = 0; index < rule.values.size(); index += 2) {
            count_digit(to, rule.cells, rule.values[index + 1],
                        [&](int times) { return times == rule.values[index]; });
          }
        }};

constinit const RuleKind counting_circles{
    .name = "counting circles",
    .mark = Mark::shading,
    .fewest_cells = 1,
    .holds =
        [](const Rule& rule, const Filling& grid) {
          const std::vector<int> digits = grid.on(rule.cells);
          return std::ranges::all_of(
              digits, [&](int digit) { return std::ranges::count(digits, digit) == digit; });
        },
    .lower =
        [](const Rule& rule, Lowering& to) {
          for (int digit = 1; digit <= to.side(); ++digit) {
            count_digit(to, rule.cells, digit,
                        [&](int times) { return times == 0 || times == digit; });
          }
        }};

constinit const RuleKind clone{
    .name = "clone",
    .mark = Mark::shading,
    .fewest_cells = 1,
    .fewest_values = 1,
    .holds =
        [](const Rule& rule, const Filling& grid) {
          const auto parts = parts_of(rule);
          return std::ranges::all_of(parts,
                                     [&](auto part) { return grid.on(part) == grid.on(parts[0]); });
        },
    .lower =
        [](const Rule& rule, Lowering& to) {
          const std::size_t size = parts_of(rule)[0].size();
          for (std::size_t index = size; index < rule.cells.size(); ++index) {
            to.relate(rule.cells[index - size], rule.cells[index], std::equal_to());
          }
        }};

constinit const RuleKind same_values{
    .name = "same values",
    .mark = Mark::shading,
    .fewest_cells = 1,
    .fewest_values = 1,
    .holds =
        [](const Rule& rule, const Filling& grid) {
          const auto parts = parts_of(rule);
          return std::ranges::all_of(parts, [&](auto part) {
            return std::ranges::is_permutation(grid.on(part), grid.on(parts[0]));
          });
        },
    .lower =
        [](const Rule& rule, Lowering& to) {
          const int size = static_cast<int>(parts_of(rule)[0].size());
          if (size == 1) return to.relate_steps(rule.cells, std::equal_to());
          for (int first = 0; first + size < std::ssize(rule.cells); first += size) {
            const auto two_parts = std::span(rule.cells).subspan(first, 2 * size);
            for (int digit = 1; digit <= to.side(); ++digit) {
              count_digit(
                  to, two_parts, digit, [](int surplus) { return surplus == 0; }, size);
            }
          }
        }};

}  // namespace sudkit::rule
