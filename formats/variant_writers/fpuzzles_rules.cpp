// Which key holds each kind of rule, and when.

#include "formats/variant_writers/fpuzzles_keys.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cstdlib>

#include "engine/rules/definitions.hpp"
#include "engine/rules/kinds.hpp"
#include "engine/rules/sum_lines.hpp"
#include "engine/rules/whole_grid.hpp"

namespace sudkit::writing {
namespace {

bool put_flag(std::string_view key, const Rule&, FpuzzlesKeys& keys) {
  keys.flags.insert(key);
  return true;
}

bool put_cells(std::string_view key, const Rule& rule, FpuzzlesKeys& keys) {
  return all_differ(rule.cells) && keys.add(key, R"("cells":)" + keys.names_of(rule.cells));
}

bool put_cells_and_value(std::string_view key, Cells cells, std::string_view value,
                         FpuzzlesKeys& keys) {
  return keys.add(key, fmt::format(R"("cells":{},"value":"{}")", keys.names_of(cells), value));
}

bool put_each_cell(std::string_view key, const Rule& rule, FpuzzlesKeys& keys) {
  for (const int cell : rule.cells) keys.add(key, R"("cell":)" + keys.name_of(cell));
  return true;
}

bool put_line(std::string_view key, const Rule& rule, FpuzzlesKeys& keys) {
  return keys.add(key, fmt::format(R"("lines":[{}])", keys.names_of(rule.cells)));
}

bool put_open_line(std::string_view key, const Rule& rule, FpuzzlesKeys& keys) {
  return all_differ(rule.cells) && put_line(key, rule, keys);
}

bool put_reversed_line(std::string_view key, const Rule& rule, FpuzzlesKeys& keys) {
  return put_line(key, {rule.kind, {rule.cells.rbegin(), rule.cells.rend()}}, keys);
}

bool put_if_usual_boxes(std::string_view key, const Rule& rule, FpuzzlesKeys& keys) {
  return has_usual_boxes(keys.variant, keys.layout) &&
         (rule.cells.empty() ? put_flag : put_cells)(key, rule, keys);
}

bool put_windows(std::string_view key, const Rule& rule, FpuzzlesKeys& keys) {
  for (const auto& window : rule::windows(keys.layout)) put_cells(key, {rule.kind, window}, keys);
  return true;
}

/// A negative rule spares just the pairs that are marked with a sign of its family.
bool spares_marked_pairs(const RuleKind& ban, int value, const FpuzzlesKeys& keys) {
  CellPairs marked;
  for (const Rule& sign : keys.variant.rules) {
    if (&ban == &rule::banned_sum ? sign.kind == &rule::pair_sum
                                  : sign.kind == &rule::difference || sign.kind == &rule::ratio) {
      marked.insert(std::minmax(sign.cells[0], sign.cells[1]));
    }
  }
  return spared_pairs(keys.variant, ban, value, keys.layout) == marked;
}

/// `banned` is all that the key stands for, and so all that must be banned.
bool put_negative(std::string_view key, const Rule& rule, const std::set<int>& banned,
                  FpuzzlesKeys& keys) {
  std::vector<std::string>& negative = keys.lists["negative"];
  const std::string item = fmt::format(R"("{}")", key);
  if (std::ranges::count(negative, item) > 0) return banned.contains(rule.values[0]);
  negative.push_back(item);
  return banned.contains(rule.values[0]) && std::ranges::all_of(banned, [&](int value) {
           return spares_marked_pairs(*rule.kind, value, keys);
         });
}

bool put_nonconsecutive(std::string_view key, const Rule& rule, FpuzzlesKeys& keys) {
  return rule.values[0] == 1 && spares_marked_pairs(*rule.kind, 1, keys) &&
         put_flag(key, rule, keys);
}

bool put_negative_xv(std::string_view key, const Rule& rule, FpuzzlesKeys& keys) {
  return put_negative(key, rule, {5, 10}, keys);
}

/// It bans every ratio that a dot shows. Solvers disagree about 2 where dots show only others.
bool put_negative_ratio(std::string_view key, const Rule& rule, FpuzzlesKeys& keys) {
  std::set<int> shown;
  for (const Rule& dot : keys.variant.rules) {
    if (dot.kind == &rule::ratio) shown.insert(dot.values[0]);
  }
  if (shown.empty()) shown.insert(2);
  return shown.contains(2) && put_negative(key, rule, shown, keys);
}

bool put_cage(std::string_view key, const Rule& rule, FpuzzlesKeys& keys) {
  if (rule.values[0] == 0) return put_cells(key, rule, keys);
  return rule.values[0] > 0 && all_differ(rule.cells) &&
         put_cells_and_value(key, rule.cells, std::to_string(rule.values[0]), keys);
}

bool put_quadruple(std::string_view key, const Rule& rule, FpuzzlesKeys& keys) {
  const std::optional<int> corner = block_corner(rule.cells, keys.layout);
  return corner && keys.add(key, fmt::format(R"("cells":{},"values":[{}])",
                                             keys.names_of(keys.layout.cells_in(
                                                 keys.layout.spot_of(*corner), 2, 2)),
                                             fmt::join(rule.values, ",")));
}

bool put_clones(std::string_view key, const Rule& rule, FpuzzlesKeys& keys) {
  const Cells cells = rule.cells;
  const std::size_t size = cells.size() / rule.values[0];
  if (rule.kind == &rule::same_values && size > 1) return false;
  for (std::size_t first = size; first < cells.size(); first += size) {
    keys.add(key, fmt::format(R"("cells":{},"cloneCells":{})", keys.names_of(cells.first(size)),
                              keys.names_of(cells.subspan(first, size))));
  }
  return true;
}

/// There is one list for all, so a wall between two fortresses would be lost.
bool put_fortress(std::string_view key, const Rule& rule, FpuzzlesKeys& keys) {
  for (const Rule& other : keys.variant.rules) {
    if (other.kind != rule.kind) continue;
    for (const int outer : other.cells) {
      const auto touches = [&](int cell) { return keys.layout.are_side_by_side(cell, outer); };
      if (std::ranges::count(rule.cells, outer) == 0 && std::ranges::any_of(rule.cells, touches)) {
        return false;
      }
    }
  }
  return put_each_cell(key, rule, keys);
}

bool put_dot(std::string_view key, const Rule& rule, FpuzzlesKeys& keys) {
  const int value = rule.values[0];
  if (!is_on_edge(rule, keys.layout) || value < 1) return false;
  if (rule.kind == &rule::pair_sum) {
    return (value == 5 || value == 10) &&
           put_cells_and_value(key, rule.cells, value == 5 ? "V" : "X", keys);
  }
  return value == (rule.kind == &rule::ratio ? 2 : 1)
             ? put_cells(key, rule, keys)
             : put_cells_and_value(key, rule.cells, std::to_string(value), keys);
}

bool put_whisper(std::string_view key, const Rule& rule, FpuzzlesKeys& keys) {
  return rule.values[0] > 0 &&
         keys.add(key, fmt::format(R"("lines":[{}],"value":"{}")", keys.names_of(rule.cells),
                                   rule.values[0]));
}

bool put_group_line(std::string_view key, const Rule& rule, FpuzzlesKeys& keys) {
  if (is_entropic(rule)) return put_line("entropicline", rule, keys);
  return modulus_of(rule) == 3 && put_line(key, rule, keys);
}

bool put_lockout(std::string_view key, const Rule& rule, FpuzzlesKeys& keys) {
  return rule.values[0] == keys.layout.side() / 2 && put_line(key, rule, keys);
}

bool put_arrow(std::string_view key, const Rule& rule, FpuzzlesKeys& keys) {
  if (rule.values[0] > 3 || !has_straight_bulb(rule, keys.layout)) return false;
  const Cells bulb = Cells(rule.cells).first(rule.values[0]);
  // A pill's digits are joined as text, which comes to the same if the later ones are below 10.
  if (!rule::joins_as_text(rule)) {
    for (const int cell : bulb.subspan(1)) keys.candidates[cell] &= first_digits(9);
  }
  std::vector<int> line(rule.cells.begin() + rule.values[0] - 1, rule.cells.end());
  line[0] = std::ranges::min(bulb, {}, [&](int cell) {
    const Spot step = keys.layout.spot_of(cell) - keys.layout.spot_of(line[1]);
    return std::abs(step.row) + std::abs(step.column);
  });
  return keys.add(
      key, fmt::format(R"("cells":{},"lines":[{}])", keys.names_of(bulb), keys.names_of(line)));
}

bool put_region_sum(std::string_view key, const Rule& rule, FpuzzlesKeys& keys) {
  return keys.regions.cut(rule) && put_line(key, rule, keys);
}

bool put_outside(std::string_view key, const Rule& rule, FpuzzlesKeys& keys) {
  const std::optional<Spot> step = step_across(rule, keys.layout);
  if (!step || rule.values[0] < (rule.kind == &rule::sandwich ? 0 : 1)) return false;
  std::string fields =
      fmt::format(R"("cell":{},"value":"{}")", keys.name_outside(rule, *step), rule.values[0]);
  if (rule.kind == &rule::little_killer) {
    fields += fmt::format(R"(,"direction":"{}{}","cells":{})", step->row < 0 ? 'U' : 'D',
                          step->column < 0 ? 'L' : 'R', keys.names_of(rule.cells));
  }
  return keys.add(key, fields);
}

struct KeyRow {
  const RuleKind* kind;
  std::string_view key;
  bool (*put)(std::string_view key, const Rule&, FpuzzlesKeys&);
  Sketch sketch = Sketch::none;
  /// The name by which f-puzzles' extensions know a drawing for their own.
  std::string_view owner = {};
};

constexpr KeyRow key_rows[] = {
    {&rule::rising_diagonal, "diagonal+", put_flag},
    {&rule::falling_diagonal, "diagonal-", put_flag},
    {&rule::antiknight, "antiknight", put_flag},
    {&rule::antiking, "antiking", put_flag},
    {&rule::disjoint_groups, "disjointgroups", put_if_usual_boxes},
    {&rule::windoku, "extraregion", put_windows},
    {&rule::banned_difference, "nonconsecutive", put_nonconsecutive},
    {&rule::banned_ratio, "ratio", put_negative_ratio},
    {&rule::banned_sum, "xv", put_negative_xv},
    {&rule::extra_region, "extraregion", put_cells, Sketch::cells, "Extra Region"},
    {&rule::cage, "killercage", put_cage},
    {&rule::quadruple, "quadruple", put_quadruple},
    {&rule::clone, "clone", put_clones, Sketch::cells, "Clone"},
    {&rule::same_values, "clone", put_clones, Sketch::cells, "Clone"},
    {&rule::odd, "odd", put_each_cell},
    {&rule::even, "even", put_each_cell},
    {&rule::column_indexer, "columnindexer", put_cells, Sketch::cells, "Column Indexer"},
    {&rule::row_indexer, "rowindexer", put_cells, Sketch::cells, "Row Indexer"},
    {&rule::box_indexer, "boxindexer", put_if_usual_boxes, Sketch::cells, "Box Indexer"},
    {&rule::maximum, "maximum", put_fortress},
    {&rule::minimum, "minimum", put_fortress},
    {&rule::difference, "difference", put_dot},
    {&rule::ratio, "ratio", put_dot},
    {&rule::pair_sum, "xv", put_dot},
    {&rule::greater_than, "thermometer", put_reversed_line},
    {&rule::thermometer, "thermometer", put_line},
    {&rule::slow_thermometer, "slowthermometer", put_line, Sketch::bulb, "Slow Thermometer"},
    {&rule::palindrome, "palindrome", put_line},
    {&rule::whisper, "whispers", put_whisper, Sketch::line, "Whispers"},
    {&rule::renban, "renban", put_open_line, Sketch::line, "Renban"},
    {&rule::nabner, "nabner", put_open_line, Sketch::line, "Nabner"},
    {&rule::group_line, "modularline", put_group_line, Sketch::line, "Modular Line"},
    {&rule::between_line, "betweenline", put_line},
    {&rule::lockout_line, "lockout", put_lockout, Sketch::diamond_ends, "Lockout"},
    {&rule::arrow, "arrow", put_arrow},
    {&rule::double_arrow, "doublearrow", put_line, Sketch::circled_ends, "Double Arrow"},
    {&rule::zipper, "zipperline", put_line, Sketch::line, "Zipper Line"},
    {&rule::region_sum_line, "regionsumline", put_region_sum, Sketch::line, "Region Sum Line"},
    {&rule::little_killer, "littlekillersum", put_outside},
    {&rule::sandwich, "sandwichsum", put_outside},
    {&rule::x_sum, "xsum", put_outside, Sketch::circled_clue, "X Sum"},
    {&rule::skyscraper, "skyscraper", put_outside, Sketch::boxed_clue, "Skyscraper"},
};

}  // namespace

bool FpuzzlesKeys::add(const Rule& rule, const Look& look) {
  if (rule.cells.empty() && rule.kind->mark != Mark::caption) return true;
  const KeyRow* const row = std::ranges::find(key_rows, rule.kind, &KeyRow::kind);
  if (row == std::end(key_rows) || !row->put(row->key, rule, *this)) return false;
  if (rule.kind == &rule::extra_region && !look.stands_alone) return true;
  const bool is_entropic_line = rule.kind == &rule::group_line && is_entropic(rule);
  draw(rule, row->sketch, look.colour.code, is_entropic_line ? "Entropic Line" : row->owner);
  return true;
}

}  // namespace sudkit::writing
