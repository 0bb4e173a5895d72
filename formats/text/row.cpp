#include "formats/text/row.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "formats/characters.hpp"
#include "formats/text/labels.hpp"
#include "formats/text/resemblance.hpp"
#include "formats/text/wide_rows.hpp"

namespace sudkit {
namespace {

constexpr int slots_in_marks_line = 729;

/// Bit n for the symbol worth n in 0-9A-Z, with '.' as 0, and one bit for all other characters.
constexpr int other_bit = 36;
constexpr std::array<std::uint64_t, 256> character_bits = [] {
  std::array<std::uint64_t, 256> bits{};
  bits.fill(only(other_bit));
  for (int value = 0; value < other_bit; ++value) {
    bits[symbols_from_zero[value]] = bits[to_lower(symbols_from_zero[value])] = only(value);
  }
  bits['.'] = only(0);
  return bits;
}();

/// A 729-character line has nine slots for each cell, and digit d can stand only in slot d.
bool is_marks_line(const Row& row, const FoldedOptions& options) {
  if (row.width != slots_in_marks_line || row.filled() != row.width || options.side() == 27) {
    return false;
  }
  return options.side() == 9 || std::ranges::none_of(row.cells, [](const RawCell& cell) {
           return cell.text.size() != 1 || (is_letter(cell.text[0]) && !may_be_blank(cell.text[0]));
         });
}

RawGrid grid_from_slots(const Row& row) {
  RawGrid grid{.position = row.position, .side = 9, .from_slots = true};
  for (int slot = 0; slot < slots_in_marks_line; ++slot) {
    const RawCell& cell = row.cells[slot];
    const std::string digit = std::to_string(slot % 9 + 1);
    if (slot % 9 == 0) grid.cells.push_back({"", cell.position});
    if (cell.text == digit) {
      grid.cells.back().text += digit;
    } else if (cell.text.size() != 1 || !may_be_blank(cell.text[0])) {
      return RawGrid::failure(
          cell.position,
          fmt::format("found {} where a 729-character line of pencil marks has {} or a "
                      "blank; for a 27x27 grid, pass --box 3x9",
                      quoted_excerpt(cell.text), digit));
    }
  }
  return grid;
}

std::string wrong_length(int cells, const FoldedOptions& options, int likely_side) {
  if (!options.pair && cells % 2 == 0 && side_with_cells(cells / 2) != 0) {
    return fmt::format("found {} cells on one line, which is two grids; for a pair, pass --pair",
                       cells);
  }
  if (const int root = static_cast<int>(std::lround(std::sqrt(cells)));
      root > max_side && root * root == cells) {
    return oversized_error(root);
  }
  int side = options.side() != 0 ? options.side() : likely_side;
  if (side == 0) {
    const auto distance = [&](int other) { return std::abs(other * other - cells); };
    side = 9;
    for (int other = min_side; other <= max_side; ++other) {
      // Nearly all one-line puzzles are 9x9, so another size must fit much better.
      if (default_shape(other) && distance(other) * (side == 9 ? 16 : 1) < distance(side)) {
        side = other;
      }
    }
  }
  const bool too_large = cells > max_side * max_side + max_side;
  return fmt::format("found {} cells on one line, expected {} for a {}x{} grid{}", cells,
                     side * side, side, side, too_large ? "; the largest side is 64" : "");
}

}  // namespace

Row Row::from(const ScannedLine& scanned, std::string_view line, std::size_t number) {
  constexpr int most_cells = 2 * max_side * max_side;
  constexpr std::size_t longest_cell = 3 * max_side;
  Row row{.position = {number, 1},
          .width = scanned.filled() + scanned.trailing_empty_cells,
          .framed_width = scanned.framed_width,
          .separated = scanned.separated,
          .delimited = scanned.delimited,
          .annotated = scanned.annotated};
  // Beyond the limits only the width matters, so a huge line costs no memory.
  const int kept = std::min(scanned.filled(), most_cells + 1);
  row.cells.reserve(kept);
  for (int index = 0; index < kept; ++index) {
    const std::string_view text = scanned.cell(index);
    const auto column = static_cast<std::size_t>(text.data() - line.data()) + 1;
    row.cells.push_back({std::string(text.substr(0, longest_cell)), {number, column}});
  }
  if (!row.cells.empty()) row.position = row.cells.front().position;
  return row;
}

Row Row::of_cells(std::vector<RawCell> cells) {
  Row row{.position = cells.front().position,
          .width = static_cast<int>(cells.size()),
          .separated = true};
  while (!cells.empty() && cells.back().text.empty()) cells.pop_back();
  row.cells = std::move(cells);
  return row;
}

void Row::remove_first_cell() {
  if (!cells.empty()) cells.erase(cells.begin());
  if (!cells.empty()) position = cells.front().position;
  --width;
  had_label = true;
}

bool Row::has_written_blank() const {
  return std::ranges::any_of(cells, [](const RawCell& cell) {
    return !cell.text.empty() && std::ranges::all_of(cell.text, may_be_blank);
  });
}

bool Row::has_cell(std::string_view text) const {
  return std::ranges::find(cells, text, &RawCell::text) != cells.end();
}

std::optional<std::string_view> Row::filler() const {
  if (cells.empty()) return "";
  const std::string_view first = cells.front().text;
  const bool repeats = !first.empty() && contains("-*_+", first[0]) &&
                       std::ranges::all_of(cells, [&](const RawCell& cell) {
                         return cell.text.find_first_not_of(first[0]) == std::string::npos;
                       });
  return repeats ? std::optional(first) : std::nullopt;
}

int side_with_cells(int cells) {
  const int side = static_cast<int>(std::lround(std::sqrt(cells)));
  static const std::array<bool, max_side + 1> is_side = [] {
    std::array<bool, max_side + 1> table{};
    for (int each = min_side; each <= max_side; ++each) {
      table[each] = default_shape(each).has_value();
    }
    return table;
  }();
  return side * side == cells && side <= max_side && is_side[side] ? side : 0;
}

std::vector<std::size_t> content_rows(const Rows& rows, int width) {
  const auto writes = [&](std::string_view blank) {
    return std::ranges::any_of(rows, [&](const Row& row) {
      return !row.filler() && (blank.empty() ? row.length() > row.filled() || row.has_cell("")
                                             : row.has_cell(blank));
    });
  };
  const bool has_written_blanks = std::ranges::any_of(rows, [](const Row& row) {
    return !row.filler() && row.has_written_blank() && !is_header(row, row.filled() - 1) &&
           !is_header(row, row.filled());
  });
  std::vector<std::size_t> indices;
  for (std::size_t index = 0; index < rows.size(); ++index) {
    const std::optional<std::string_view> filler = rows[index].filler();
    if (!filler || (rows[index].width == width && !(filler->empty() && has_written_blanks) &&
                    writes(*filler))) {
      indices.push_back(index);
    }
  }
  return indices;
}

std::vector<RawGrid> grids_in_word(std::string_view word, Position position,
                                   const FoldedOptions& options) {
  // Shorter words may be rows, and one of 729 characters may be pencil marks.
  if (word.size() <= max_side || word.size() > 2 * max_side * max_side ||
      word.size() == slots_in_marks_line) {
    return {};
  }
  const int length = static_cast<int>(word.size());
  const int grids = options.pair && length % 2 == 0 && side_with_cells(length / 2) != 0 ? 2 : 1;
  const int side = side_with_cells(length / grids);
  if (side == 0) return {};
  std::uint64_t seen = 0;
  for (const char c : word) seen |= character_bits[static_cast<unsigned char>(c)];
  const bool fits = seen >> std::min(side + 1, other_bit) == 0 && options.symbols.empty();
  if (seen >> other_bit != 0 || (!fits && !resembles_cells(word, options.symbols))) return {};
  std::vector<RawGrid> found(grids);
  for (int grid = 0; grid < grids; ++grid) {
    found[grid].position = {position.line, position.column + grid * side * side};
    found[grid].side = side;
    found[grid].word = word.substr(grid * side * side, side * side);
  }
  found.front().opens_pair = grids == 2;
  return found;
}

std::vector<RawGrid> grids_on_one_line(Row row, const FoldedOptions& options, int likely_side) {
  if (is_marks_line(row, options)) return {grid_from_slots(row)};
  // A last empty cell is a trailing separator, unless the other blanks are empty too.
  const bool ends_in_blanks = !row.has_written_blank() && side_with_cells(row.filled()) == 0;
  int cells = ends_in_blanks || row.filled() > 2 * max_side * max_side ? row.width : row.filled();
  if (ends_in_blanks && cells > row.filled() && side_with_cells(cells - 1) != 0) --cells;

  const int grids = options.pair && cells % 2 == 0 && side_with_cells(cells / 2) != 0 ? 2 : 1;
  const int side = side_with_cells(cells / grids);
  if (side == 0) {
    const bool nearly_a_pair =
        options.pair && std::ranges::any_of(std::array{-2, -1, 1, 2}, [&](int off) {
          return (cells + off) % 2 == 0 && side_with_cells((cells + off) / 2) != 0;
        });
    if (!nearly_a_pair) {
      return {RawGrid::failure(row.position, wrong_length(cells, options, likely_side))};
    }
    return {RawGrid::failure(
        row.position, fmt::format("found {} cells on one line, expected two whole grids", cells),
        2)};
  }

  row.cells.resize(cells, {"", row.position});
  std::vector<RawGrid> found;
  for (auto first = row.cells.begin(); first != row.cells.end(); first += cells / grids) {
    found.push_back(
        {.position = first->position,
         .side = side,
         .cells = {std::move_iterator(first), std::move_iterator(first + cells / grids)},
         .separated = row.separated});
  }
  found.front().opens_pair = grids == 2;
  return found;
}

}  // namespace sudkit
