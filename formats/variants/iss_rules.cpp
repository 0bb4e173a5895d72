#include "formats/variants/iss_rules.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "engine/rules/kinds.hpp"
#include "engine/run/ending.hpp"
#include "formats/characters.hpp"
#include "formats/iss_syntax.hpp"

namespace sudkit::reading {
namespace iss {
namespace {

std::vector<int> implied_values(const IssRule& row) {
  return row.value ? std::vector{*row.value} : std::vector<int>();
}

void flag(const IssRule& row, IssArguments&, Draft& draft) {
  draft.add(*row.kind, {}, implied_values(row));
}

void cells(const IssRule& row, IssArguments& arguments, Draft& draft) {
  draft.add(*row.kind, arguments.cells(), implied_values(row));
}

/// The row's value stands in for one that is left out.
void value_and_cells(const IssRule& row, IssArguments& arguments, Draft& draft) {
  const int value =
      row.value && iss_spot(arguments.peek()) ? *row.value : arguments.number("a number");
  draft.add(*row.kind, arguments.cells(), {value});
}

void givens(const IssRule&, IssArguments& arguments, Draft& draft) {
  while (!arguments.is_empty()) {
    const std::string_view given = arguments.word("a given");
    if (given.empty()) continue;
    const std::size_t end = given.find('_');
    const int cell = arguments.cell_named(given.substr(0, end));
    const std::vector<std::string_view> digits =
        split(given.substr(std::min(end, given.size())), "_");
    if (digits.empty()) throw Refusal(quoted_excerpt(given) + " lacks its digit, as in R1C2_3");
    DigitSet allowed = 0;
    for (const std::string_view digit : digits) {
      allowed |= draft.digit(integer_in(digit, "a digit"));
    }
    draft.cells[cell] &= allowed;
  }
}

void diagonal(const IssRule&, IssArguments& arguments, Draft& draft) {
  const int direction = arguments.number("1 or -1");
  if (std::abs(direction) != 1) throw Refusal(fmt::format("found {}, expected 1 or -1", direction));
  draft.add(direction == 1 ? rule::rising_diagonal : rule::falling_diagonal);
}

void sum(const IssRule& row, IssArguments& arguments, Draft& draft) {
  const std::string_view total = arguments.word("a sum");
  const std::size_t end = total.find("_=_");
  std::vector<int> values{integer_in(total.substr(0, end), "a sum")};
  Cells terms = arguments.cells();
  if (end != total.npos) {
    for (const std::string_view factor : split(total.substr(end + 3), "_")) {
      values.push_back(integer_in(factor, "a coefficient"));
    }
    if (values.size() != terms.size() + 1) throw Refusal("it needs a coefficient for each cell");
  }
  draft.add(*row.kind, std::move(terms), std::move(values));
}

/// Binds every two of the cells that are side by side, the earlier one first.
void edges(const IssRule& row, IssArguments& arguments, Draft& draft) {
  const Cells listed = without_repeats(arguments.cells());
  for (auto one = listed.begin(); one != listed.end(); ++one) {
    const auto touches = [&](int other) { return draft.layout.are_side_by_side(*one, other); };
    if (std::ranges::none_of(listed, touches)) {
      throw Refusal(cell_name(draft.layout, *one) + " is beside none of its other cells");
    }
    for (const int other : std::span(one, listed.end())) {
      if (touches(other)) draft.add(*row.kind, {*one, other}, implied_values(row));
    }
  }
}

void entropic(const IssRule&, IssArguments& arguments, Draft& draft) {
  draft.add_entropic_line(arguments.cells());
}

void modular(const IssRule&, IssArguments& arguments, Draft& draft) {
  const int modulus = arguments.number("a modulus");
  draft.add_modular_line(arguments.cells(), modulus);
}

/// To ISS, the cells of no region are one more, unless they are all.
void region_sum(const IssRule&, IssArguments& arguments, Draft& draft) {
  const Cells line = arguments.cells();
  std::vector<int> regions = draft.regions();
  const int last = std::ranges::max(regions);
  if (last >= 0) std::ranges::replace(regions, -1, last + 1);
  draft.add_region_sum_line(line, pieces_along(line, regions));
}

void pill_arrow(const IssRule& row, IssArguments& arguments, Draft& draft) {
  const int pill = arguments.number("the size of the pill");
  Cells arrow = arguments.cells();
  if (pill < 2 || pill > 3 || std::ssize(arrow) <= pill) {
    throw Refusal("it needs a pill of two or three cells, and a line");
  }
  std::sort(arrow.begin(), arrow.begin() + pill);
  draft.add(*row.kind, std::move(arrow), {pill});
}

void quad(const IssRule& row, IssArguments& arguments, Draft& draft) {
  const Spot corner = draft.layout.spot_of(arguments.cell());
  Cells four;
  for (const Spot step : {Spot{0, 0}, {0, 1}, {1, 0}, {1, 1}}) {
    four.push_back(draft.cell_at(corner + step));
  }
  std::vector<int> digits{draft.digit_value(arguments.number("a digit"))};
  while (!arguments.is_empty()) digits.push_back(draft.digit_value(arguments.number("a digit")));
  draft.add(*row.kind, std::move(four), std::move(digits));
}

void contain(const IssRule& row, IssArguments& arguments, Draft& draft) {
  std::vector<int> digits;
  for (const std::string_view digit : split(arguments.word("its digits"), "_")) {
    digits.push_back(draft.digit_value(integer_in(digit, "a digit")));
  }
  draft.add(*row.kind, arguments.cells(), std::move(digits));
}

void little_killer(const IssRule& row, IssArguments& arguments, Draft& draft) {
  const int total = arguments.number("a sum");
  const int cell = arguments.cell();
  const Spot first = draft.layout.spot_of(cell);
  const int last = draft.layout.extent() - 1;
  if (first.row % last != 0 && first.column % last != 0) {
    throw Refusal(cell_name(draft.layout, cell) + " is not at the edge of the grid");
  }
  draft.add(*row.kind, draft.ray(first, iss_diagonal_step(first, draft.layout)), {total});
}

void value_and_line(const IssRule& row, IssArguments& arguments, Draft& draft) {
  const int value = arguments.number("a number");
  draft.add(*row.kind, arguments.line(), {value});
}

void line_and_both_ends(const IssRule& row, IssArguments& arguments, Draft& draft) {
  Cells line = arguments.line();
  if (arguments.is_empty()) throw Refusal("it lacks a clue");
  for (int end = 0; end < 2 && !arguments.is_empty(); ++end, std::ranges::reverse(line)) {
    const std::string_view clue = arguments.word("a clue");
    if (!clue.empty()) draft.add(*row.kind, line, {integer_in(clue)});
  }
}

void indexing(const IssRule&, IssArguments& arguments, Draft& draft) {
  const std::string_view way = arguments.word("R or C");
  if (way != "R" && way != "C") throw Refusal("found " + quoted_excerpt(way) + ", expected R or C");
  draft.add(way == "R" ? rule::row_indexer : rule::column_indexer, arguments.cells());
}

/// For each digit, the set of those that may follow it.
std::vector<int> relation_in(std::string_view key, int side) {
  if (side > largest_iss_side) throw Refusal("it works only up to 16x16");
  if (key.find_first_not_of(iss_key_letters) != key.npos || std::ssize(key) > side * side / 6 + 1) {
    throw Refusal(fmt::format("{} is no key for {} digits", quoted_excerpt(key), side));
  }
  std::vector<int> allowed(side);
  for (int bit = 0; bit < std::min<int>(side * side, 6 * std::ssize(key)); ++bit) {
    if (has(iss_key_letters.find(key[bit / 6]), bit % 6)) allowed[bit / side] |= 1 << bit % side;
  }
  return allowed;
}

/// After the key come lists of cells, each behind a name that is empty or starts with `_`.
void relation(const IssRule& row, IssArguments& arguments, Draft& draft) {
  const std::vector<int> allowed = relation_in(arguments.word("a key"), draft.side());
  if (!iss_spot(arguments.peek())) arguments.word("its cells");
  const auto is_at_cell = [&] { return !arguments.peek().empty() && arguments.peek()[0] != '_'; };
  while (!arguments.is_empty()) {
    Cells line;
    while (is_at_cell()) line.push_back(arguments.cell());
    if (!line.empty()) draft.add(*row.kind, std::move(line), allowed);
    if (!arguments.is_empty()) arguments.word("a name");
  }
}

constexpr IssRule table[] = {
    {"", givens},
    {"Given", givens},
    {"Diagonal", diagonal},
    {"AntiKnight", flag, &rule::antiknight},
    {"AntiKing", flag, &rule::antiking},
    {"DisjointSets", flag, &rule::disjoint_groups},
    {"Windoku", flag, &rule::windoku},
    {"AntiConsecutive", flag, &rule::banned_difference, 1},
    {"Cage", value_and_cells, &rule::cage},
    {"AllDifferent", cells, &rule::extra_region},
    {"Sum", sum, &rule::sum},
    {"WhiteDot", edges, &rule::difference, 1},
    {"BlackDot", edges, &rule::ratio, 2},
    {"X", edges, &rule::pair_sum, 10},
    {"V", edges, &rule::pair_sum, 5},
    {"GreaterThan", edges, &rule::greater_than},
    {"Thermo", cells, &rule::thermometer},
    {"Renban", cells, &rule::renban},
    {"Palindrome", cells, &rule::palindrome},
    {"Between", cells, &rule::between_line},
    {"Zipper", cells, &rule::zipper},
    {"DoubleArrow", cells, &rule::double_arrow},
    {"Entropic", entropic},
    {"Modular", modular},
    {"RegionSumLine", region_sum},
    {"Whisper", value_and_cells, &rule::whisper, 5},
    {"Lockout", value_and_cells, &rule::lockout_line},
    {"Arrow", cells, &rule::arrow, 1},
    {"PillArrow", pill_arrow, &rule::arrow},
    {"Quad", quad, &rule::quadruple},
    {"ContainAtLeast", contain, &rule::quadruple},
    {"LittleKiller", little_killer, &rule::little_killer},
    {"Sandwich", value_and_line, &rule::sandwich},
    {"XSum", line_and_both_ends, &rule::x_sum},
    {"Skyscraper", line_and_both_ends, &rule::skyscraper},
    {"Indexing", indexing},
    {"SameValues", value_and_cells, &rule::same_values},
    {"Pair", relation, &rule::step_relation},
    {"PairX", relation, &rule::pairs_relation},
};

}  // namespace
}  // namespace iss

std::span<const IssRule> iss_rules() { return iss::table; }

}  // namespace sudkit::reading
