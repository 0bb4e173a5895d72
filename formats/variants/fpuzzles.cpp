#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "engine/rules/kinds.hpp"
#include "engine/run/ending.hpp"
#include "formats/characters.hpp"
#include "formats/variants/fpuzzles_keys.hpp"
#include "formats/variants/json_fields.hpp"
#include "formats/variants/setter_json.hpp"

namespace sudkit::reading {
namespace fpuzzles {
namespace {

constexpr std::string_view keys_read_apart = "size grid nonconsecutive negative";
constexpr std::string_view drawing_keys = "line rectangle circle text cage";
constexpr std::string_view keys_without_rule =
    "id title author ruleset solution fogofwar foglight triggereffect metadata successMessage "
    "highlightConflicts disabledlogic truecandidatesoptions";
constexpr std::string_view cell_fields =
    "value given givenPencilMarks region centerPencilMarks cornerPencilMarks c cArray highlight "
    "highlightArray";

Refusal unknown_key() { return Refusal("sudkit does not know this key, which may add a rule"); }

void read_cell(const Value& object, int cell, std::vector<int>& regions, Draft& draft) {
  for (const Value& member : object.items) {
    if (is_one_of(cell_fields, member.key) || !is_set(member)) continue;
    throw Refusal(quoted_excerpt(member.key) + ": " + unknown_key().what());
  }
  if (find_field(object, "region") != nullptr) {
    regions[cell] = optional_number(object, "region").value_or(-1);
  }
  if (flag_in(field(object, "given")) && is_set(field(object, "value"))) {
    return draft.give(cell, number_in(field(object, "value")));
  }
  DigitSet marks = 0;
  for (const int digit : numbers_in(field(object, "givenPencilMarks"))) marks |= draft.digit(digit);
  if (marks != 0) draft.cells[cell] = marks;
}

Draft read_grid(const Value& record) {
  const Value& grid = field(record, "grid");
  const std::span<const Value> rows = list_in(grid);
  Draft draft(square_of_side(optional_number(record, "size").value_or(rows.size())));
  const int side = draft.side();
  const auto require_side = [&](const Value& list, std::string_view items) {
    read_value(list, "'grid'", [&] {
      if (std::ssize(list_in(list)) == side) return;
      throw Refusal(fmt::format("found {} {}, expected {}", list.items.size(), items, side));
    });
  };
  require_side(grid, "rows");
  std::vector<int> regions;
  bool has_entries = false;
  for (int row = 0; row < side; ++row) {
    require_side(rows[row], "cells in a row");
    for (int column = 0; column < side; ++column) {
      const int cell = row * side + column;
      const Value& object = rows[row].items[column];
      regions.push_back(draft.layout.shape().box_at(row, column));
      read_object(object, cell_name(draft.layout, cell),
                  [&] { read_cell(object, cell, regions, draft); });
      has_entries = has_entries || is_set(field(object, "value"));
    }
  }
  draft.set_regions(regions);
  draft.require_whole_regions();
  if (has_entries && record.items.size() <= 2 && draft.cells == Draft(draft.layout).cells) {
    draft.add_note("no value is marked as given, so all were taken for a player's entries");
  }
  return draft;
}

void read_key(const FpuzzlesKey& key, const Value& member, Draft& draft) {
  if (key.holds == FpuzzlesKey::Holds::flag) {
    if (flag_in(member)) draft.add(*key.kind);
  } else {
    Cells marked;
    for (int number = 0; const Value& object : list_in(member)) {
      read_object(object, fmt::format("'{}' {}", key.name, ++number), [&] {
        if (key.read != nullptr) return key.read(key, object, draft);
        marked.push_back(fpuzzles_cell(field(object, "cell"), draft));
      });
    }
    if (!marked.empty()) draft.add(*key.kind, without_repeats(marked));
  }
  const bool needs_boxes = key.kind == &rule::disjoint_groups || key.kind == &rule::box_indexer;
  if (needs_boxes && draft.has(*key.kind) && draft.variant.regions) {
    throw Refusal("it needs the usual boxes, and this grid has other regions");
  }
}

/// The usual value of a dot, and every other that a dot shows.
std::set<int> shown_values(const RuleKind& dot, int usual, Draft& draft) {
  std::set<int> values;
  for (const Rule& each : draft.variant.rules) {
    if (each.kind == &dot) values.insert(each.values[0]);
  }
  if (values.insert(usual).second && values.size() > 1) {
    draft.add_note(
        fmt::format("the negative rule also bans {}, which no {} shows", usual, dot.name));
  }
  return values;
}

/// A dot of either colour lifts the bans of both.
void read_negative_rule(std::string_view name, Draft& draft) {
  Cells dotted = draft.cells_of(rule::difference);
  for (const int cell : draft.cells_of(rule::ratio)) dotted.push_back(cell);
  const auto ban = [&](const RuleKind& kind, const Cells& spared, const std::set<int>& values) {
    for (const int value : values) draft.add(kind, spared, {value});
  };
  if (name == "nonconsecutive") {
    ban(rule::banned_difference, dotted, {1});
  } else if (name == "difference") {
    ban(rule::banned_difference, dotted, shown_values(rule::difference, 1, draft));
  } else if (name == "ratio") {
    ban(rule::banned_ratio, dotted, shown_values(rule::ratio, 2, draft));
  } else if (name == "xv") {
    ban(rule::banned_sum, draft.cells_of(rule::pair_sum), {5, 10});
  } else {
    throw Refusal("found " + quoted_excerpt(name) + ", expected ratio, xv or difference");
  }
}

/// Userscripts mark the drawings of their rules, and SudokuPad keeps its settings in cages.
bool is_explained(const Value& drawing, const Draft& draft) {
  const auto is_mark = [](const Value& member) {
    return member.key.ends_with("Constraint") && is_set(member);
  };
  const std::span<const Value> lines = field(drawing, "lines").items;
  if (std::ranges::any_of(drawing.items, is_mark)) return true;
  if (lines.empty()) return !is_set(field(drawing, "cells"));
  return std::ranges::all_of(lines, [&](const Value& line) {
    Cells cells;
    for (const Value& name : line.items) {
      cells.push_back(draft.layout.cell_at(fpuzzles_spot(name.text).value_or(Spot{-1, -1})));
    }
    return std::ranges::count(draft.variant.rules, cells, &Rule::cells) > 0;
  });
}

void note_drawings(const Value& record, Draft& draft) {
  std::string keys;
  for (const std::string_view key : split(drawing_keys)) {
    const auto explained = [&](const Value& drawing) { return is_explained(drawing, draft); };
    if (std::ranges::all_of(field(record, key).items, explained)) continue;
    keys += (keys.empty() ? "" : ", ") + quoted_excerpt(key);
  }
  if (keys.empty()) return;
  draft.add_note("the drawings under " + keys +
                 " belong to no rule; any rule that they stand for is left out");
}

}  // namespace
}  // namespace fpuzzles

Draft read_fpuzzles(const Value& record) {
  using namespace fpuzzles;
  Draft draft = read_grid(record);
  for (const Value& member : record.items) {
    const bool is_no_rule_key = is_one_of(keys_read_apart, member.key) ||
                                is_one_of(drawing_keys, member.key) ||
                                is_one_of(keys_without_rule, member.key);
    if (is_no_rule_key || !is_set(member)) continue;
    read_value(member, quoted_excerpt(member.key), [&] {
      const std::span<const FpuzzlesKey> keys = fpuzzles_keys();
      const auto key = std::ranges::find(keys, member.key, &FpuzzlesKey::name);
      if (key == keys.end()) throw unknown_key();
      read_key(*key, member, draft);
    });
  }
  if (flag_in(field(record, "nonconsecutive"))) read_negative_rule("nonconsecutive", draft);
  for (const Value& name : list_in(field(record, "negative"))) {
    read_value(name, "'negative'", [&] { read_negative_rule(name.text, draft); });
  }
  note_drawings(record, draft);
  return draft;
}

}  // namespace sudkit::reading
