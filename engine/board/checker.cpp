#include "engine/board/checker.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <set>

namespace sudkit {

namespace {

bool keeps_variant(const Variant& variant, const Filling& grid) {
  std::set<std::pair<int, int>> seen;
  for (int cell = 0; variant.regions && cell < grid.layout.cells(); ++cell) {
    const int region = (*variant.regions)[cell];
    if (region >= 0 && !seen.emplace(region, grid[cell]).second) return false;
  }
  return std::ranges::all_of(variant.rules,
                             [&](const Rule& rule) { return rule.kind->holds(rule, grid); });
}

/// By the rules' definitions, and not by anything that was worked out from them.
bool keeps_rules(const Puzzle& solution) {
  const Rules& rules = *solution.rules;
  for (const House& house : rules.houses()) {
    DigitSet seen = 0;
    for (const int cell : house.cells) seen |= solution.cells[cell];
    if (house.kind != HouseKind::extra && seen != solution.all_digits()) return false;
  }
  const int cells = rules.layout().cells();
  for (int cell = cells; cell < solution.size(); ++cell) {
    if (solution.cells[cell] == solution.cells[cell - cells]) return false;
  }
  for (int grid = 0; grid < rules.grids(); ++grid) {
    const Filling filling{rules.layout(), std::span(solution.cells).subspan(grid * cells, cells)};
    if (!keeps_variant(rules.variants()[grid], filling)) return false;
  }
  return true;
}

/// With the houses known to the compiler: a batch checks millions of these a second.
bool keeps_classic_rules(const DigitSet* cells) {
  const auto three = [](const DigitSet* first, int step) {
    return first[0] | first[step] | first[2 * step];
  };
  std::array<DigitSet, 27> band_columns;
  DigitSet in_every_house = first_digits(9);
#pragma GCC unroll 27
  for (int part = 0; part < 27; ++part) {
    band_columns[part] = three(cells + part / 9 * 27 + part % 9, 9);
  }
#pragma GCC unroll 9
  for (int house = 0; house < 9; ++house) {
    const DigitSet* const row = cells + 9 * house;
    in_every_house &= (three(row, 1) | three(row + 3, 1) | three(row + 6, 1)) &
                      three(&band_columns[house], 9) & three(&band_columns[3 * house], 1);
  }
  return in_every_house == first_digits(9);
}

}  // namespace

bool solves(const Puzzle& solution, const Puzzle& puzzle) {
  if (*solution.rules != *puzzle.rules || solution.size() != puzzle.size()) return false;
  DigitSet stray = 0;
#pragma GCC unroll 8
  for (int cell = 0; cell < puzzle.size(); ++cell) {
    const DigitSet digits = solution.cells[cell];
    stray |= digits & (~puzzle.cells[cell] | (digits - 1));
  }
  // If no cell holds two digits, a house that shows them all has one in every cell.
  return stray == 0 && (solution.rules->is_classic() ? keeps_classic_rules(solution.cells.data())
                                                     : keeps_rules(solution));
}

std::optional<Clash> find_clash(const Puzzle& puzzle) {
  const Rules& rules = *puzzle.rules;
  for (int cell = 0; cell < puzzle.size(); ++cell) {
    if (!is_single(puzzle.cells[cell])) continue;
    for (const int peer : rules.peers_of(cell)) {
      if (puzzle.cells[peer] == puzzle.cells[cell]) return Clash{cell, peer};
    }
  }
  return std::nullopt;
}

std::optional<std::string> explain_clash(const Puzzle& puzzle) {
  const std::optional<Clash> clash = find_clash(puzzle);
  if (!clash) return std::nullopt;
  std::string note =
      fmt::format("the givens at {} and {} clash", cell_name(puzzle.layout(), clash->first),
                  cell_name(puzzle.layout(), clash->second));
  if (!puzzle.rules->is_plain()) return note;
  for (const Shape shape : shapes_for_side(puzzle.side())) {
    if (shape == puzzle.shape() ||
        find_clash({Rules::plain(shape, puzzle.grids()), puzzle.cells})) {
      continue;
    }
    note += fmt::format("; boxes were taken as {}, but the givens fit --box {}",
                        box_name(puzzle.shape()), box_name(shape));
    break;
  }
  return note;
}

}  // namespace sudkit
