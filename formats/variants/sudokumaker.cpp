#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "engine/run/ending.hpp"
#include "formats/characters.hpp"
#include "formats/variants/json_fields.hpp"
#include "formats/variants/setter_json.hpp"
#include "formats/variants/sudokumaker_types.hpp"

namespace sudkit::reading {
namespace maker {
namespace {

constexpr int regions_type = 1;
constexpr int rows_and_columns_type = 2003;

using Version = std::array<int, 3>;
constexpr Version first_version{1, 0, 0};
constexpr Version last_version{1, 6, 0};

Version version_of(const Value& record) {
  const std::string& text = field(record, "formatVersion").text;
  const std::vector<std::string_view> parts = split(text, ".");
  Version version{};
  for (std::size_t part = 0; part < parts.size() && parts.size() <= version.size(); ++part) {
    version[part] = parse_number<int>(parts[part]).value_or(-1);
  }
  if (std::ranges::min(version) < 0 || version < first_version || version > last_version) {
    throw Refusal("found SudokuMaker's format " + quoted_excerpt(text) +
                  ", expected 1.0.0 to 1.6.0");
  }
  return version;
}

bool is_custom(const Value& puzzle) {
  const Value& type = field(puzzle, "type");
  if (!is_set(type) || type.text == "sudoku") return false;
  if (type.text == "custom") return true;
  throw Refusal("found the puzzle type " + quoted_excerpt(type.text) +
                ", expected sudoku or custom");
}

/// A custom grid has nine rows and digits unless it says otherwise, whatever its `size`.
int side_of(const Value& puzzle) {
  const int usual = is_custom(puzzle) ? 9 : optional_number(puzzle, "size").value_or(9);
  const int width = optional_number(puzzle, "width").value_or(usual);
  const int height = optional_number(puzzle, "height").value_or(usual);
  const int side = is_custom(puzzle) ? width : usual;
  if (width != side || height != side) {
    throw Refusal(fmt::format("found a {0}x{1} grid, expected {2}x{2}", height, width, side));
  }
  const int least = optional_number(puzzle, "minDigit").value_or(1);
  const int greatest = optional_number(puzzle, "maxDigit").value_or(usual);
  if (least != 1 || greatest != side) {
    throw Refusal(fmt::format("found the digit set {} to {}, and only 1 to {} can be read", least,
                              greatest, side));
  }
  return side;
}

void read_givens(const Value& list, MakerPuzzle& puzzle) {
  Draft& draft = puzzle.draft;
  if (std::ssize(list_in(list)) > draft.layout.cells()) {
    throw Refusal(
        fmt::format("found {} cells, expected {}", list.items.size(), draft.layout.cells()));
  }
  for (int cell = 0; cell < std::ssize(list.items); ++cell) {
    const Value& object = list.items[cell];
    if (!is_set(object)) continue;
    read_object(object, cell_name(draft.layout, cell), [&] {
      const std::optional<int> value =
          flag_in(field(object, "given")) ? optional_number(object, "value") : std::nullopt;
      if (value && (*value != 0 || !puzzle.zero_is_none)) draft.give(cell, *value);
    });
  }
}

void list_constraints(const Value& list, MakerPuzzle& puzzle) {
  if (std::ssize(list_in(list)) > most_rules) {
    throw Refusal(fmt::format("there are more rules than the limit of {}", most_rules));
  }
  for (const Value& object : list.items) {
    read_object(object, "a constraint", [&] {
      if (flag_in(field(object, "disabled"))) return;
      const std::optional<int> type = optional_number(object, "type");
      if (!type) throw Refusal("it lacks its 'type'");
      if (!flag_in(field(object, "solverIgnored"))) {
        return puzzle.constraints.push_back({*type, &object});
      }
      puzzle.draft.add_note(fmt::format(
          "a constraint of type {} is marked for solvers to ignore, and is left out", *type));
    });
  }
}

/// Boxes are never implied.
void read_regions(MakerPuzzle& puzzle) {
  puzzle.draft.remove_regions();
  bool has_regions = false;
  for (const MakerConstraint constraint : puzzle.constraints) {
    if (constraint.type != regions_type) continue;
    read_value(*constraint.object, "type 1", [&] {
      if (std::exchange(has_regions, true)) throw Refusal("the grid has regions already");
      puzzle.draft.set_regions(numbers_in(field(*constraint.object, "regions")));
    });
  }
}

}  // namespace
}  // namespace maker

Draft read_sudokumaker(const Value& record) {
  const bool is_first_version = maker::version_of(record) == maker::first_version;
  const Value& body = field(record, find_field(record, "puzzle") != nullptr ? "puzzle" : "sudoku");
  MakerPuzzle puzzle{Draft(square_of_side(maker::side_of(body))), {}, is_first_version};
  maker::list_constraints(field(body, "constraints"), puzzle);
  maker::read_givens(field(body, "cells"), puzzle);
  maker::read_regions(puzzle);
  for (const MakerConstraint constraint : puzzle.constraints) {
    read_value(*constraint.object, fmt::format("type {}", constraint.type), [&] {
      const MakerType* const row = find_maker_type(constraint.type);
      if (row == nullptr) throw Refusal("sudkit does not know this type of constraint");
      row->read(*row, *constraint.object, puzzle);
    });
  }
  if (maker::is_custom(body) && std::ranges::count(puzzle.constraints, maker::rows_and_columns_type,
                                                   &MakerConstraint::type) == 0) {
    throw Refusal(
        "this custom grid lacks the rule that rows and columns have no repeats (type 2003), "
        "which sudkit needs");
  }
  return std::move(puzzle.draft);
}

}  // namespace sudkit::reading
