#include "formats/variant_writers/iss_writer.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cstdlib>

#include "engine/rules/definitions.hpp"
#include "engine/rules/kinds.hpp"
#include "engine/rules/sum_lines.hpp"
#include "engine/run/ending.hpp"
#include "formats/cell_groups.hpp"
#include "formats/iss_syntax.hpp"
#include "formats/variant_writers/iss_text.hpp"

namespace sudkit::writing {
namespace {

struct IssGrid {
  const Variant& variant;
  Layout layout;
  Regions regions;
  IssText text;
  bool is_strict_kropki = false;
  bool is_strict_xv = false;
};

/// How a kind is written. `write` declines a rule that the name would give another meaning, which
/// then goes out as its primitives, as does a kind with no row.
struct IssRow {
  const RuleKind* kind;
  std::string_view name;
  bool (*write)(std::string_view name, const Rule&, IssGrid&);
};

bool with_cells(std::string_view name, const Rule& rule, IssGrid& grid) {
  return grid.text.add(name, rule.cells);
}

bool with_value(std::string_view name, const Rule& rule, IssGrid& grid) {
  return rule.values[0] > 0 && with_cells(fmt::format("{}~{}", name, rule.values[0]), rule, grid);
}

bool with_each_cell_once(std::string_view name, const Rule& rule, IssGrid& grid) {
  return all_differ(rule.cells) && with_cells(name, rule, grid);
}

bool as_flag(std::string_view name, const Rule&, IssGrid& grid) { return grid.text.add(name); }

bool as_box_flag(std::string_view name, const Rule&, IssGrid& grid) {
  return has_usual_boxes(grid.variant, grid.layout) && grid.text.add(name);
}

bool as_cage(std::string_view name, const Rule& rule, IssGrid& grid) {
  return rule.values[0] >= 0 &&
         with_each_cell_once(fmt::format("{}~{}", name, rule.values[0]), rule, grid);
}

bool as_quadruple(std::string_view name, const Rule& rule, IssGrid& grid) {
  if (rule.values.empty()) return true;
  const std::optional<int> corner = block_corner(rule.cells, grid.layout);
  if (corner && grid.text.has_names() && rule.values.size() <= 4) {
    return grid.text.add(
        fmt::format("{}~{}~{}", name, grid.text.name_of(*corner), fmt::join(rule.values, "~")));
  }
  return with_cells(fmt::format("ContainAtLeast~{}", fmt::join(rule.values, "_")), rule, grid);
}

bool as_clone(std::string_view name, const Rule& rule, IssGrid& grid) {
  const std::size_t size = rule.cells.size() / rule.values[0];
  for (std::size_t place = 0; place < size && rule.values[0] > 1; ++place) {
    Rule twins{rule.kind, {}, rule.values};
    for (std::size_t index = place; index < rule.cells.size(); index += size) {
      twins.cells.push_back(rule.cells[index]);
    }
    if (!with_value(name, twins, grid)) return false;
  }
  return true;
}

/// The name of a dot, an X or a V; empty for any other rule.
std::string_view edge_name(const Rule& rule, Layout layout) {
  if (rule.kind->mark != Mark::dot || !is_on_edge(rule, layout)) return "";
  if (rule.kind == &rule::greater_than) return "GreaterThan";
  if (rule.kind == &rule::difference) return rule.values[0] == 1 ? "WhiteDot" : "";
  if (rule.kind == &rule::ratio) return rule.values[0] == 2 ? "BlackDot" : "";
  if (rule.kind != &rule::pair_sum) return "";
  return rule.values[0] == 10 ? "X" : rule.values[0] == 5 ? "V" : "";
}

bool as_edge(std::string_view, const Rule& rule, IssGrid& grid) {
  const std::string_view name = edge_name(rule, grid.layout);
  return !name.empty() && with_cells(name, rule, grid);
}

/// The strict rules are written once, for the two bans that each stands for.
bool as_ban(std::string_view name, const Rule& rule, IssGrid& grid) {
  const int value = rule.values[0];
  if (rule.kind == &rule::banned_sum) return grid.is_strict_xv && (value == 5 || value == 10);
  if (rule.kind == &rule::banned_ratio) return grid.is_strict_kropki && value == 2;
  return value == 1 && (grid.is_strict_kropki || (rule.cells.empty() && grid.text.add(name)));
}

bool as_group_line(std::string_view name, const Rule& rule, IssGrid& grid) {
  if (is_entropic(rule) && grid.layout.side() == 9) return with_cells("Entropic", rule, grid);
  return modulus_of(rule) && with_value(name, rule, grid);
}

bool as_relation(std::string_view name, const Rule& rule, IssGrid& grid) {
  const std::vector<DigitSet> allowed(rule.values.begin(), rule.values.end());
  // ISS takes a relation between all pairs only if it is symmetric.
  for (int one = 0; name == "PairX" && one < grid.layout.side(); ++one) {
    for (int other = 0; other < one; ++other) {
      if (has(allowed[one], other) != has(allowed[other], one)) return false;
    }
  }
  return grid.text.add_relation(name, allowed, "", rule.cells);
}

bool as_second_differences(std::string_view, const Rule& rule, IssGrid& grid) {
  for (std::size_t first = 0; first + 2 < rule.cells.size(); ++first) {
    const int* const three = &rule.cells[first];
    if (!grid.text.add_primitives({&rule::sum, {three, three + 3}, {0, 1, -2, 1}})) return false;
  }
  return true;
}

bool as_arrow(std::string_view name, const Rule& rule, IssGrid& grid) {
  if (rule.values[0] == 1) return with_cells(name, rule, grid);
  if (grid.layout.side() > 9 && rule::joins_as_text(rule)) return false;
  return rule.values[0] <= 3 && has_straight_bulb(rule, grid.layout) &&
         with_value("PillArrow", rule, grid);
}

bool as_region_sum(std::string_view name, const Rule& rule, IssGrid& grid) {
  return grid.regions.cut(rule) && with_cells(name, rule, grid);
}

/// Each diagonal is named by one of its ends, which must be the one that ISS starts it from.
bool as_little_killer(std::string_view name, const Rule& rule, IssGrid& grid) {
  if (grid.layout.is_samurai() || rule.cells.size() < 2 || rule.values[0] < 0) return false;
  const auto [top, bottom] = std::ranges::minmax(rule.cells);
  for (const int end : {top, bottom}) {
    const Spot spot = grid.layout.spot_of(end);
    const Spot step = iss_diagonal_step(spot, grid.layout);
    if (grid.layout.cell_at(spot - step) < 0 &&
        std::ranges::is_permutation(ray(spot, step, grid.layout), rule.cells)) {
      return grid.text.add(fmt::format("{}~{}", name, rule.values[0]), {{end}});
    }
  }
  return false;
}

bool as_outside_clue(std::string_view name, const Rule& rule, IssGrid& grid) {
  const std::optional<Spot> step = step_across(rule, grid.layout);
  if (!step || !grid.text.has_names()) return false;
  const Spot first = grid.layout.spot_of(rule.cells[0]);
  const std::string line = step->row == 0 ? std::string{'R', iss_coordinate(first.row)}
                                          : std::string{'C', iss_coordinate(first.column)};
  const int value = rule.values[0];
  if (rule.kind == &rule::sandwich) {
    return value >= 0 && grid.text.add(fmt::format("{}~{}~{}", name, value, line));
  }
  return value > 0 &&
         grid.text.add(step->row + step->column > 0 ? fmt::format("{}~{}~{}~", name, line, value)
                                                    : fmt::format("{}~{}~~{}", name, line, value));
}

constexpr IssRow iss_rows[] = {
    {&rule::rising_diagonal, "Diagonal~1", as_flag},
    {&rule::falling_diagonal, "Diagonal~-1", as_flag},
    {&rule::antiknight, "AntiKnight", as_flag},
    {&rule::antiking, "AntiKing", as_flag},
    {&rule::disjoint_groups, "DisjointSets", as_box_flag},
    {&rule::windoku, "Windoku", as_flag},
    {&rule::banned_difference, "AntiConsecutive", as_ban},
    {&rule::banned_ratio, "", as_ban},
    {&rule::banned_sum, "", as_ban},
    {&rule::extra_region, "AllDifferent", with_each_cell_once},
    {&rule::cage, "Cage", as_cage},
    {&rule::quadruple, "Quad", as_quadruple},
    {&rule::clone, "SameValues", as_clone},
    {&rule::same_values, "SameValues", with_value},
    {&rule::column_indexer, "Indexing~C", with_cells},
    {&rule::row_indexer, "Indexing~R", with_cells},
    {&rule::difference, "", as_edge},
    {&rule::ratio, "", as_edge},
    {&rule::pair_sum, "", as_edge},
    {&rule::greater_than, "", as_edge},
    {&rule::thermometer, "Thermo", with_each_cell_once},
    {&rule::palindrome, "Palindrome", with_cells},
    {&rule::whisper, "Whisper", with_value},
    {&rule::renban, "Renban", with_each_cell_once},
    {&rule::group_line, "Modular", as_group_line},
    {&rule::sequence_line, "", as_second_differences},
    {&rule::between_line, "Between", with_cells},
    {&rule::lockout_line, "Lockout", with_value},
    {&rule::step_relation, "Pair", as_relation},
    {&rule::pairs_relation, "PairX", as_relation},
    {&rule::arrow, "Arrow", as_arrow},
    {&rule::double_arrow, "DoubleArrow", with_cells},
    {&rule::zipper, "Zipper", with_cells},
    {&rule::region_sum_line, "RegionSumLine", as_region_sum},
    {&rule::little_killer, "LittleKiller", as_little_killer},
    {&rule::sandwich, "Sandwich", as_outside_clue},
    {&rule::x_sum, "XSum", as_outside_clue},
    {&rule::skyscraper, "Skyscraper", as_outside_clue},
};

bool write_iss_rule(const Rule& rule, IssGrid& grid) {
  const IssRow* const row = std::ranges::find(iss_rows, rule.kind, &IssRow::kind);
  const bool binds_nothing = rule.cells.empty() && rule.kind->mark != Mark::caption;
  return binds_nothing || (row != std::end(iss_rows) && row->write(row->name, rule, grid)) ||
         grid.text.add_primitives(rule);
}

void write_iss_regions(IssGrid& grid) {
  constexpr std::string_view labels =
      "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
  if (has_usual_boxes(grid.variant, grid.layout)) return;
  grid.text.add("NoBoxes");
  // The cells of no region share a label. If they are as many as a region's, they are one anyway.
  const int spare = std::ranges::max(grid.regions.full) + 1;
  bool fits = spare < std::ssize(labels);
  if (fits && spare > 0) {
    std::string jigsaw = "Jigsaw~";
    for (const int region : grid.regions.full) jigsaw += labels[region < 0 ? spare : region];
    grid.text.add(jigsaw);
  }
  for (const std::vector<int>& cells : grid.regions.smaller) {
    fits = fits && grid.text.add("AllDifferent", cells);
  }
  if (!fits) throw Refusal("these regions");
}

/// A strict rule spares just the pairs that are marked with one of its two signs.
void write_iss_strict_rules(IssGrid& grid) {
  const auto marked = [&](std::string_view sign, std::string_view other_sign) {
    CellPairs pairs;
    for (const Rule& rule : grid.variant.rules) {
      const std::string_view name = edge_name(rule, grid.layout);
      if (name == sign || name == other_sign) {
        pairs.insert(std::minmax(rule.cells[0], rule.cells[1]));
      }
    }
    return pairs;
  };
  const auto spared = [&](const RuleKind& ban, int value) {
    return spared_pairs(grid.variant, ban, value, grid.layout);
  };
  const CellPairs dots = marked("WhiteDot", "BlackDot");
  const CellPairs letters = marked("X", "V");
  grid.is_strict_kropki = spared(rule::banned_difference, 1) == dots &&
                          spared(rule::banned_ratio, 2) == dots && grid.text.add("StrictKropki");
  grid.is_strict_xv = spared(rule::banned_sum, 5) == letters &&
                      spared(rule::banned_sum, 10) == letters && grid.text.add("StrictXV");
}

}  // namespace

std::string iss_constraints(const Variant& variant, Layout layout,
                            std::span<const DigitSet> cells) {
  IssGrid grid{variant, layout, Regions(variant, layout), IssText(layout, cells)};
  write_iss_regions(grid);
  write_iss_strict_rules(grid);
  for (const Rule& rule : variant.rules) {
    if (write_iss_rule(rule, grid)) continue;
    throw Refusal(fmt::format("the {}{}", name_and_place(rule, layout),
                              grid.text.has_names() ? "" : " above 16x16"));
  }
  return grid.text.finish();
}

}  // namespace sudkit::writing
