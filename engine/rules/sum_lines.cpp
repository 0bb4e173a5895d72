// Lines whose parts add up alike.

#include "engine/rules/sum_lines.hpp"

#include <map>

#include "engine/rules/definitions.hpp"
#include "engine/rules/kinds.hpp"
#include "engine/rules/lowering.hpp"

namespace sudkit::rule {
namespace {

int with_digit_appended(int number, int digit) { return number * (digit < 10 ? 10 : 100) + digit; }

void lower_arrow(const Rule& rule, Lowering& to) {
  const int bulb = rule.values[0];
  Lowering::require(bulb >= 1 && bulb <= 4 && bulb < std::ssize(rule.cells),
                    "it needs a bulb of one to four cells, and a line");
  if (joins_as_text(rule) && bulb > 1 && to.side() > 9) {
    const int most = to.side() * static_cast<int>(rule.cells.size() - bulb);
    const auto read = [&](Memory& rest, int index, int digit) {
      rest.first = index < bulb ? with_digit_appended(rest.first, digit) : rest.first - digit;
      return rest.first >= 0 && rest.first <= most;
    };
    return to.run(rule.cells, {read, [](Memory rest) { return rest.first == 0; }});
  }
  std::vector<Term> terms;
  terms.reserve(rule.cells.size());
  for (const int cell : rule.cells) terms.push_back({cell, 1});
  for (int index = bulb - 1, power = 1; index >= 0; --index, power *= 10) {
    terms[index].factor = -power;
    if (index > 0) to.confine(rule.cells[index], [](int digit) { return digit < 10; });
  }
  to.sum(std::move(terms), 0);
}

/// The cells equally far from the middle, which on an odd length is a part by itself.
std::vector<std::vector<int>> teeth_of(const Rule& rule) {
  std::vector<std::vector<int>> teeth((rule.cells.size() + 1) / 2);
  for (std::size_t index = 0; index < rule.cells.size(); ++index) {
    teeth[std::min(index, rule.cells.size() - 1 - index)].push_back(rule.cells[index]);
  }
  return teeth;
}

std::vector<std::vector<int>> pieces_of(const Rule& rule) {
  Lowering::require(rule.values.size() == rule.cells.size(), "it needs a piece for each cell");
  std::map<int, std::vector<int>> by_number;
  for (std::size_t index = 0; index < rule.cells.size(); ++index) {
    if (rule.values[index] >= 0) by_number[rule.values[index]].push_back(rule.cells[index]);
  }
  std::vector<std::vector<int>> pieces;
  pieces.reserve(by_number.size());
  for (auto& [number, cells] : by_number) pieces.push_back(std::move(cells));
  return pieces;
}

std::vector<std::vector<int>> ends_and_inside(const Rule& rule) {
  const std::span<const int> inside = inside_of(rule.cells);
  return {{rule.cells.front(), rule.cells.back()}, {inside.begin(), inside.end()}};
}

template <std::vector<std::vector<int>> (*parts_in)(const Rule&)>
constexpr RuleKind equal_parts(std::string_view name, int fewest_cells) {
  return {.name = name,
          .mark = Mark::line,
          .fewest_cells = fewest_cells,
          .largest_side = largest_side_for_sums,
          .holds =
              [](const Rule& rule, const Filling& grid) {
                const std::vector<std::vector<int>> parts = parts_in(rule);
                return std::ranges::all_of(parts, [&](const std::vector<int>& part) {
                  return total_of(grid.on(part)) == total_of(grid.on(parts[0]));
                });
              },
          .lower = [](const Rule& rule, Lowering& to) { to.equal_sums(parts_in(rule)); }};
}

}  // namespace

constinit const RuleKind arrow{.name = "arrow",
                               .mark = Mark::line,
                               .fewest_cells = 2,
                               .fewest_values = 1,
                               .largest_side = largest_side_for_sums,
                               .holds =
                                   [](const Rule& rule, const Filling& grid) {
                                     const std::vector<int> digits = grid.on(rule.cells);
                                     int number = digits[0];
                                     for (int index = 1; index < rule.values[0]; ++index) {
                                       if (digits[index] >= 10 && !joins_as_text(rule)) {
                                         return false;
                                       }
                                       number = with_digit_appended(number, digits[index]);
                                     }
                                     return number ==
                                            total_of(std::span(digits).subspan(rule.values[0]));
                                   },
                               .lower = lower_arrow};

constinit const RuleKind double_arrow = equal_parts<ends_and_inside>("double arrow", 3);
constinit const RuleKind zipper = equal_parts<teeth_of>("zipper", 1);
constinit const RuleKind region_sum_line = equal_parts<pieces_of>("region sum line", 1);

}  // namespace sudkit::rule
