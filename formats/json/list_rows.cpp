#include "formats/json/list_rows.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <iterator>
#include <utility>

#include "formats/characters.hpp"
#include "formats/text/forms/triples.hpp"
#include "formats/text/resemblance.hpp"
#include "formats/text/small_lines.hpp"
#include "formats/text/tidy.hpp"
#include "formats/text/wide_rows.hpp"
#include "formats/unicode.hpp"

namespace sudkit {
namespace {

using Kind = Value::Kind;

/// "5.0" and "5." as 5.
std::optional<int> whole_number(std::string_view text) {
  const double value = contains(text, '.') ? parse_number<double>(text).value_or(-1) : -1;
  if (!(value >= 0 && value < 1000) || value != std::floor(value) || !is_digit(text[0])) {
    return std::nullopt;
  }
  return static_cast<int>(value);
}

/// Prolog's `_Name` and MiniZinc's `<>` are blanks too.
bool is_blank(const Value& value) {
  const std::string_view text = trim(value.text);
  return text.empty() || is_blank_word(text) ||
         (value.kind == Kind::word &&
          (text == "<>" || (text[0] == '_' && text.size() > 1 && is_alphanumeric(text[1]))));
}

bool is_candidates(const Value& list) {
  int last = 0;
  return std::ssize(list.items) <= max_side &&
         std::ranges::all_of(list.items, [&](const Value& item) {
           const int number = parse_number<int>(item.text).value_or(0);
           return number > std::exchange(last, number);
         });
}

bool is_cell(const Value& value) {
  if (!value.is_scalar()) return value.kind == Kind::list && is_candidates(value);
  const std::string_view text = value.text;
  if (text.size() <= 2 || count_characters(text) <= 2 || is_blank(value)) return true;
  return (value.kind == Kind::word && whole_number(text)) ||
         (is_number(text) && text[0] != '0' && is_candidate_list(text));
}

std::string text_of_cell(const Value& value, const FoldedOptions& options) {
  std::string text;
  if (value.text.size() == 1 && is_digit(value.text[0])) return value.text;
  if (!value.is_scalar()) {
    for (const Value& item : value.items) text += (text.empty() ? "" : "/") + item.text;
    return text.empty() ? "[]" : text;
  }
  if (is_blank(value)) return ".";
  if (const std::optional<int> number = whole_number(value.text)) return std::to_string(*number);
  options.fold(trim(value.text), text);
  return text;
}

RawGrid grid_of_triples(const Rows& rows, const FoldedOptions& options) {
  std::vector<Triple> triples;
  for (const Row& row : rows) {
    const auto is_small = [](const RawCell& cell) {
      return is_number(cell.text) && cell.text.size() <= 2;
    };
    if (row.filled() != 3 || !std::ranges::all_of(row.cells, is_small)) {
      return RawGrid::failure(row.position, "expected a row, a column and a digit in this list");
    }
    const auto number = [&](int index) { return *parse_number<int>(row.cells[index].text); };
    triples.push_back({number(0), number(1), number(2), row.position});
  }
  return grid_from_triples(triples, options);
}

RawGrid grid_of(const Rows::iterator& first, int side) {
  RawGrid grid{.position = first->position, .side = side};
  grid.cells.reserve(static_cast<std::size_t>(side) * side);
  for (auto row = first; row != first + side; ++row) {
    if (row->width != side) {
      return RawGrid::failure(
          row->position, fmt::format("found {} cells in this row, expected {}", row->width, side));
    }
    row->cells.resize(side, {"", row->position});
    std::ranges::move(row->cells, std::back_inserter(grid.cells));
    grid.separated = grid.separated || row->separated;
  }
  return grid;
}

/// Whether rows of this width are small puzzles, each by itself.
SmallLineReading judge_rows(const Rows& rows, int width, const FoldedOptions& options) {
  using Reading = SmallLineReading::Kind;
  const int small = options.pair && width == 32 ? min_side : side_with_cells(width);
  if (rows.size() == 1 || width > max_side) return {Reading::puzzle};
  if (small == 0) return {Reading::row};
  if (options.side() != 0) return {options.side() == small ? Reading::puzzle : Reading::row};
  Rows sample;
  std::ranges::copy_if(rows, std::back_inserter(sample),
                       [&](const Row& row) { return row.width == width; });
  return judge_small_line(sample, small, {.follows_its_like = false, .is_paused = false});
}

}  // namespace

bool is_list_of_cells(const Value& value) {
  if (value.kind != Kind::list || value.items.empty() || value.is_released) return false;
  std::size_t cells = 0;
  for (const Value& item : value.items) {
    if (is_cell(item)) {
      ++cells;
    } else if (!item.is_scalar() || item.text.size() >= min_side * min_side) {
      return false;
    }
  }
  return 4 * cells >= 3 * value.items.size();
}

Row row_of_list(const Value& list, const FoldedOptions& options) {
  std::vector<RawCell> cells;
  cells.reserve(list.items.size());
  for (const Value& item : list.items) {
    cells.push_back({text_of_cell(item, options), item.position});
  }
  return Row::of_cells(std::move(cells));
}

std::optional<Row> row_of_item(const Value& item, std::size_t count, const FoldedOptions& options) {
  if (is_list_of_cells(item)) return row_of_list(item, options);
  const bool is_long_word =
      item.text.size() > 4 * max_side || (count_characters(item.text) > max_side &&
                                          item.text.find_first_of(" ,") == std::string::npos);
  if (!item.is_scalar() || is_long_word || item.text.find_first_of("\n[{") != std::string::npos) {
    return std::nullopt;
  }
  std::string line;
  options.fold(item.text, line);
  if (line.size() == count && line.find_first_not_of("123456789 ") == line.npos) {
    std::ranges::replace(line, ' ', '.');
  }
  if (line.size() == 81 && line.find_first_not_of("123456789 ") == line.npos) return std::nullopt;
  respell_cells(line);
  const ScannedLine scanned = scan_line(line, options);
  if (scanned.kind != ScannedLine::Kind::cells || scanned.filled() > max_side) return std::nullopt;
  Row row = Row::from(scanned, line, item.position.line);
  for (RawCell& cell : row.cells) cell.position.column += item.position.column;
  row.position = item.position;
  return row;
}

std::optional<Row> row_of_document(const Value& document, const FoldedOptions& options) {
  if (document.kind != Kind::list || document.is_released || document.items.empty()) {
    return std::nullopt;
  }
  // The row may be divided into its boxes: [[5, 3, 0], [0, 7, 0], [0, 0, 0]].
  const bool is_divided =
      document.items.size() < min_side &&
      std::ranges::all_of(document.items, [](const Value& item) {
        return is_list_of_cells(item) && item.items.size() < min_side * min_side;
      });
  if (is_divided) {
    Value whole{.kind = Kind::list};
    for (const Value& box : document.items) {
      whole.items.insert(whole.items.end(), box.items.begin(), box.items.end());
    }
    return whole.items.size() < min_side ? std::nullopt
                                         : std::optional(row_of_list(whole, options));
  }
  const bool is_row = document.items.size() >= min_side && is_list_of_cells(document);
  return is_row ? std::optional(row_of_list(document, options)) : std::nullopt;
}

void add_grids_of_rows(Rows rows, bool are_puzzles, const FoldedOptions& options, Grids& grids) {
  const int width = commonest<std::less<>>(rows.begin(), rows.end(), &Row::width);
  const int count = static_cast<int>(rows.size());
  if (width == 3 && rows.size() >= fewest_triples && !are_puzzles) {
    return grids.push_back(grid_of_triples(rows, options));
  }
  if (width > max_side && !are_puzzles &&
      2 * std::ranges::count_if(rows, is_oversized_row) > count) {
    return grids.push_back(RawGrid::failure(rows.front().position, oversized_error(width)));
  }

  const SmallLineReading reading = are_puzzles ? SmallLineReading{SmallLineReading::Kind::puzzle}
                                               : judge_rows(rows, width, options);
  const std::size_t first = grids.size();
  if (reading.kind == SmallLineReading::Kind::puzzle) {
    for (Row& row : rows) {
      std::ranges::move(grids_on_one_line(std::move(row), options, side_with_cells(width)),
                        std::back_inserter(grids));
    }
  } else if (count % width == 0) {
    for (auto row = rows.begin(); row != rows.end(); row += width) {
      grids.push_back(grid_of(row, width));
    }
  } else {
    grids.push_back(RawGrid::failure(
        rows.front().position,
        fmt::format("found {0} rows of {1} cells, expected {1} rows", count, width),
        std::max(1, (count + width / 2) / width)));
  }
  grids[first].add_note(reading.note);
}

}  // namespace sudkit
