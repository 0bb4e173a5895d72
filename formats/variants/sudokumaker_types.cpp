#include "formats/variants/sudokumaker_types.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "engine/rules/kinds.hpp"
#include "engine/run/ending.hpp"
#include "formats/characters.hpp"
#include "formats/variants/json_fields.hpp"
#include "formats/variants/sudokumaker_lines.hpp"

namespace sudkit::reading {
namespace maker {
namespace {

void no_rule(const MakerType&, const Value&, MakerPuzzle&) {}

void drawing(const MakerType& row, const Value&, MakerPuzzle& puzzle) {
  puzzle.draft.add_note(fmt::format(
      "the drawings of type {} belong to no rule; any rule that they stand for is left out",
      row.type));
}

void custom_code(const MakerType&, const Value& object, MakerPuzzle&) {
  throw Refusal(quoted_excerpt(field(field(object, "definition"), "name").text) +
                " is custom code, which sudkit does not run");
}

void rows_and_columns(const MakerType&, const Value& object, MakerPuzzle&) {
  if (is_set(field(object, "areas"))) throw Refusal("sudkit does not know what its 'areas' mean");
}

void flag(const MakerType& row, const Value&, MakerPuzzle& puzzle) { puzzle.draft.add(*row.kind); }

void cells(const MakerType& row, const Value& object, MakerPuzzle& puzzle) {
  Cells marked = without_repeats(puzzle.cells_in(field(object, "cells")));
  if (!marked.empty()) puzzle.draft.add(*row.kind, std::move(marked));
}

void disjoint_groups(const MakerType& row, const Value&, MakerPuzzle& puzzle) {
  Draft& draft = puzzle.draft;
  const std::vector<Cells> regions = groups_of_labels(draft.regions());
  if (regions.empty()) throw Refusal("disjoint groups need regions");
  if (!draft.variant.regions) return draft.add(*row.kind);
  std::vector<int> places(draft.layout.cells(), -1);
  for (const Cells& region : regions) {
    for (int place = 0; const int cell : region) places[cell] = place++;
  }
  for (Cells& group : groups_of_labels(places)) draft.add(rule::extra_region, std::move(group));
}

void mixed_blocks(const MakerType& row, const Value& object, MakerPuzzle& puzzle) {
  std::vector<int> groups = digit_groups(object, puzzle.draft.side());
  if (!groups.empty()) puzzle.draft.add(*row.kind, {}, std::move(groups));
}

std::vector<int> sum_of_cage(const Value& cage) {
  return {optional_number(cage, "value").value_or(0)};
}

std::vector<int> counts_and_digits(const Value& cage) {
  const Value& value = field(cage, "value");
  std::vector<int> values;
  if (!is_set(value)) return values;
  if (!is_number(value.text) || value.text.size() % 2 != 0) {
    throw Refusal("found " + quoted_excerpt(value.text) + ", expected counts, each with its digit");
  }
  for (const char c : value.text) values.push_back(c - '0');
  return values;
}

template <std::vector<int> (*values_of)(const Value&)>
void cages(const MakerType& row, const Value& object, MakerPuzzle& puzzle) {
  for (const Value& cage : list_in(field(object, "cages"))) {
    if (!is_object(cage)) throw Refusal("expected 'cells' and 'value' in each cage");
    Cells inside = puzzle.cells_in(field(cage, "cells"));
    if (!inside.empty()) puzzle.draft.add(*row.kind, std::move(inside), values_of(cage));
  }
}

void clones(const MakerType& row, const Value& object, MakerPuzzle& puzzle) {
  for (const Value& group : list_in(field(object, "groups"))) {
    const Cells alike = puzzle.cells_in(group);
    if (alike.size() > 1) puzzle.draft.add(*row.kind, alike, {static_cast<int>(alike.size())});
  }
}

void quadruples(const MakerType& row, const Value& object, MakerPuzzle& puzzle) {
  Draft& draft = puzzle.draft;
  for (const Value& clue : list_in(field(object, "clues"))) {
    const int number = number_in(field(clue, "corner"));
    const Spot corner{number / (draft.side() + 1), number % (draft.side() + 1)};
    Cells around;
    for (const Spot step : {Spot{1, 1}, {1, 0}, {0, 1}, {0, 0}}) {
      around.push_back(draft.layout.cell_at(corner - step));
    }
    std::erase(around, -1);
    if (around.empty()) throw Refusal(fmt::format("corner {} is off the grid", number));
    std::vector<int> digits = numbers_in(field(clue, "digits"));
    for (const int digit : digits) draft.digit_value(digit);
    if (!digits.empty()) draft.add(*row.kind, std::move(around), std::move(digits));
  }
}

/// The cells with a ring round them are numbered in reading order.
Cells line_of_clue(const MakerType& row, const Value& clue, const Draft& draft) {
  const int side = draft.side();
  const int number = number_in(field(clue, "outerCell"));
  const Spot spot{number / (side + 2) - 1, number % (side + 2) - 1};
  const int slope = optional_number(clue, "diagonal").value_or(0);
  if (slope == 0) return draft.line_from(spot);
  if (row.kind != &rule::little_killer || (slope != 1 && slope != -1)) {
    throw Refusal(fmt::format("a clue of this type cannot have the diagonal {}", slope));
  }
  for (const Spot step : {Spot{1, -slope}, {-1, slope}}) {
    if (draft.layout.cell_at(spot) < 0 && draft.layout.cell_at(spot + step) >= 0) {
      return draft.ray(spot + step, step);
    }
  }
  throw Refusal(fmt::format("no such diagonal enters the grid from outer cell {}", number));
}

void outside(const MakerType& row, const Value& object, MakerPuzzle& puzzle) {
  for (const Value& clue : list_in(field(object, "clues"))) {
    if (!is_object(clue)) throw Refusal("expected 'outerCell' and 'value' in each clue");
    const std::optional<int> value = optional_number(clue, "value");
    if (!value || (*value == 0 && puzzle.zero_is_none && row.kind != &rule::sandwich)) continue;
    puzzle.draft.add(*row.kind, line_of_clue(row, clue, puzzle.draft), {*value});
  }
}

constexpr MakerType table[] = {
    {0, no_rule},  // labels the givens
    {1, no_rule},  // the regions, which are read first
    {10, flag, &rule::falling_diagonal},
    {11, flag, &rule::rising_diagonal},
    {12, flag, &rule::antiking},
    {13, flag, &rule::antiknight},
    {14, disjoint_groups, &rule::disjoint_groups},
    {15, read_maker_nonconsecutive},
    {16, mixed_blocks, &rule::mixed_blocks},
    {100, cells, &rule::even},
    {101, cells, &rule::odd},
    {102, cells, &rule::maximum},
    {103, cells, &rule::minimum},
    {200, read_maker_edges, &rule::difference},
    {201, read_maker_edges, &rule::ratio},
    {202, read_maker_edges, &rule::pair_sum},
    {300, thermometers},
    {301, cages<sum_of_cage>, &rule::cage},
    {302, clones, &rule::clone},
    {303, quadruples, &rule::quadruple},
    {304, cages<counts_and_digits>, &rule::look_and_say},
    {305, cells, &rule::extra_region},
    {306, cells, &rule::counting_circles},
    {400, renban_lines, &rule::renban},
    {401, whispers, &rule::whisper},
    {402, plain_lines, &rule::palindrome},
    {403, lines_with_ends, &rule::between_line},
    {404, region_sum_lines},
    {405, plain_lines, &rule::sequence_line},
    {406, group_lines, &rule::group_line},
    {407, lockout_lines, &rule::lockout_line},
    {408, arrows},
    {409, lines_with_ends, &rule::double_arrow},
    {500, outside, &rule::little_killer},
    {501, outside, &rule::sandwich},
    {502, outside, &rule::x_sum},
    {503, outside, &rule::skyscraper},
    {504, outside, &rule::numbered_room},
    {600, cells, &rule::row_indexer},
    {601, cells, &rule::column_indexer},
    {1000, custom_code},
    {2000, drawing},
    {2001, drawing},
    {2002, drawing},
    {2003, rows_and_columns},
    {4000, no_rule},  // fog
    {4001, no_rule},
};

}  // namespace
}  // namespace maker

const MakerType* find_maker_type(int type) {
  const MakerType* const row = std::ranges::find(maker::table, type, &MakerType::type);
  return row == std::end(maker::table) ? nullptr : row;
}

Cells MakerPuzzle::cells_in(const Value& list) const {
  Cells cells = numbers_in(list);
  for (const int cell : cells) {
    if (cell >= 0 && cell < draft.layout.cells()) continue;
    throw Refusal(fmt::format("cell {0} is off the {1}x{1} grid", cell, draft.side()));
  }
  return cells;
}

}  // namespace sudkit::reading
