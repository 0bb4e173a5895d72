#include "formats/variants/fpuzzles_keys.hpp"

#include <algorithm>
#include <utility>

#include "engine/rules/kinds.hpp"
#include "engine/run/ending.hpp"
#include "formats/characters.hpp"
#include "formats/variants/json_fields.hpp"

namespace sudkit::reading {
namespace fpuzzles {
namespace {

using Key = FpuzzlesKey;

Spot spot_in(const Value& name) {
  if (const std::optional<Spot> spot = fpuzzles_spot(name.text)) return *spot;
  throw Refusal("found " + quoted_excerpt(name.text) + ", expected a cell such as R1C2");
}

Cells cells_in(const Value& list, const Draft& draft) {
  Cells cells;
  for (const Value& name : list_in(list)) cells.push_back(fpuzzles_cell(name, draft));
  return cells;
}

/// A rule whose cells cannot be found must not pass for one that has none.
const Value& required(const Value& object, std::string_view key) {
  if (const Value* const value = find_field(object, key)) return *value;
  throw Refusal("it lacks " + quoted_excerpt(key));
}

Cells cells_of(const Value& object, const Draft& draft) {
  return cells_in(required(object, "cells"), draft);
}

std::vector<Cells> lines_of(const Value& object, const Draft& draft) {
  std::vector<Cells> lines;
  for (const Value& line : list_in(required(object, "lines"))) {
    if (is_set(line)) lines.push_back(cells_in(line, draft));
  }
  return lines;
}

std::vector<int> values_of(const Key& key, const Value& object, const Draft& draft) {
  if (key.usual_value == nullptr) return {};
  return {optional_number(object, "value").value_or(key.usual_value(draft.side()))};
}

void group(const Key& key, const Value& object, Draft& draft) {
  Cells cells = cells_of(object, draft);
  if (!cells.empty()) draft.add(*key.kind, std::move(cells), values_of(key, object, draft));
}

void lines(const Key& key, const Value& object, Draft& draft) {
  for (Cells& line : lines_of(object, draft)) {
    draft.add(*key.kind, std::move(line), values_of(key, object, draft));
  }
}

/// A closed loop names its first cell twice.
void sets(const Key& key, const Value& object, Draft& draft) {
  for (const Cells& line : lines_of(object, draft)) draft.add(*key.kind, without_repeats(line));
}

void region_sum(const Key&, const Value& object, Draft& draft) {
  for (const Cells& line : lines_of(object, draft)) {
    draft.add_region_sum_line(line, pieces_along(line, draft.regions()));
  }
}

void entropic(const Key&, const Value& object, Draft& draft) {
  for (Cells& line : lines_of(object, draft)) draft.add_entropic_line(std::move(line));
}

void modular(const Key&, const Value& object, Draft& draft) {
  for (Cells& line : lines_of(object, draft)) draft.add_modular_line(std::move(line), 3);
}

/// Above 9x9, the digits of a pill are joined as text.
void arrow(const Key&, const Value& object, Draft& draft) {
  const Cells bulb = cells_of(object, draft);
  std::vector<int> values{static_cast<int>(bulb.size())};
  if (bulb.size() > 1 && draft.side() > 9) values.push_back(1);
  draft.add_arrows(bulb, lines_of(object, draft), values);
}

void x_or_v(const Key& key, const Value& object, Draft& draft) {
  const Value& value = field(object, "value");
  const std::string letter = lower_case(value.text);
  if (!is_set(value)) return;
  if (letter != "x" && letter != "v") {
    throw Refusal("found " + quoted_excerpt(value.text) + ", expected X or V");
  }
  draft.add(*key.kind, cells_of(object, draft), {letter == "x" ? 10 : 5});
}

void quadruple(const Key& key, const Value& object, Draft& draft) {
  std::vector<int> digits = numbers_in(field(object, "values"));
  for (const int digit : digits) draft.digit_value(digit);
  if (!digits.empty()) draft.add(*key.kind, cells_of(object, draft), std::move(digits));
}

void clone(const Key& key, const Value& object, Draft& draft) {
  Cells cells = cells_of(object, draft);
  const Cells copies = cells_in(required(object, "cloneCells"), draft);
  if (copies.size() != cells.size()) throw Refusal("its two lists of cells differ in length");
  cells.insert(cells.end(), copies.begin(), copies.end());
  if (!cells.empty()) draft.add(*key.kind, std::move(cells), {2});
}

void outside(const Key& key, const Value& object, Draft& draft) {
  const std::optional<int> value = optional_number(object, "value");
  if (value) draft.add(*key.kind, draft.line_from(spot_in(required(object, "cell"))), {*value});
}

void little_killer(const Key& key, const Value& object, Draft& draft) {
  const std::optional<int> value = optional_number(object, "value");
  if (!value) return;
  const std::string& way = required(object, "direction").text;
  if (!is_one_of("UL UR DL DR", way) || way.size() != 2) {
    throw Refusal("found the direction " + quoted_excerpt(way) + ", expected UL, UR, DL or DR");
  }
  const Spot step{way[0] == 'U' ? -1 : 1, way[1] == 'L' ? -1 : 1};
  draft.add(*key.kind, draft.ray(spot_in(required(object, "cell")) + step, step), {*value});
}

template <int Number>
int always(int) {
  return Number;
}

using enum Key::Holds;

constexpr Key table[] = {
    {"diagonal+", flag, &rule::rising_diagonal},
    {"diagonal-", flag, &rule::falling_diagonal},
    {"antiknight", flag, &rule::antiknight},
    {"antiking", flag, &rule::antiking},
    {"disjointgroups", flag, &rule::disjoint_groups},
    {"odd", cells, &rule::odd},
    {"even", cells, &rule::even},
    {"minimum", cells, &rule::minimum},
    {"maximum", cells, &rule::maximum},
    {"killercage", objects, &rule::cage, group, always<0>},
    {"extraregion", objects, &rule::extra_region, group},
    {"difference", objects, &rule::difference, group, always<1>},
    {"ratio", objects, &rule::ratio, group, always<2>},
    {"columnindexer", objects, &rule::column_indexer, group},
    {"rowindexer", objects, &rule::row_indexer, group},
    {"boxindexer", objects, &rule::box_indexer, group},
    {"xv", objects, &rule::pair_sum, x_or_v},
    {"quadruple", objects, &rule::quadruple, quadruple},
    {"clone", objects, &rule::clone, clone},
    {"arrow", objects, &rule::arrow, arrow},
    {"littlekillersum", objects, &rule::little_killer, little_killer},
    {"sandwichsum", objects, &rule::sandwich, outside},
    {"xsum", objects, &rule::x_sum, outside},
    {"skyscraper", objects, &rule::skyscraper, outside},
    {"thermometer", objects, &rule::thermometer, lines},
    {"slowthermometer", objects, &rule::slow_thermometer, lines},
    {"palindrome", objects, &rule::palindrome, lines},
    {"betweenline", objects, &rule::between_line, lines},
    {"zipperline", objects, &rule::zipper, lines},
    {"doublearrow", objects, &rule::double_arrow, lines},
    {"whispers", objects, &rule::whisper, lines, [](int side) { return (side + 1) / 2; }},
    {"lockout", objects, &rule::lockout_line, lines, [](int side) { return side / 2; }},
    {"renban", objects, &rule::renban, sets},
    {"nabner", objects, &rule::nabner, sets},
    {"regionsumline", objects, &rule::region_sum_line, region_sum},
    {"entropicline", objects, &rule::group_line, entropic},
    {"modularline", objects, &rule::group_line, modular},
};

}  // namespace
}  // namespace fpuzzles

std::span<const FpuzzlesKey> fpuzzles_keys() { return fpuzzles::table; }

std::optional<Spot> fpuzzles_spot(std::string_view name) {
  if (name.empty() || to_upper(name[0]) != 'R') return std::nullopt;
  const auto numbers = parse_pair<short>(lower_case(name.substr(1)), 'c');
  if (!numbers) return std::nullopt;
  return Spot{numbers->first - 1, numbers->second - 1};
}

int fpuzzles_cell(const Value& name, const Draft& draft) {
  return draft.cell_at(fpuzzles::spot_in(name));
}

}  // namespace sudkit::reading
