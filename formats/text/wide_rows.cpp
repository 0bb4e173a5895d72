#include "formats/text/wide_rows.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "formats/characters.hpp"
#include "formats/text/labels.hpp"

namespace sudkit {
namespace {

/// The largest number in the row, unless it has a symbol twice or one that is no number.
std::optional<int> largest_of_different(const Row& row) {
  std::set<int> seen{0};
  for (const RawCell& cell : row.cells) {
    if (std::ranges::all_of(cell.text, may_be_blank)) continue;
    if (!seen.insert(parse_number<int>(cell.text).value_or(0)).second) return std::nullopt;
  }
  return *seen.rbegin();
}

bool holds_grids(int cells) {
  return side_with_cells(cells) != 0 || (cells % 2 == 0 && side_with_cells(cells / 2) != 0);
}

}  // namespace

bool is_oversized_row(const Row& row) {
  const int length = row.length();
  if (!row.separated || length <= max_side) return false;
  const std::optional<int> largest = largest_of_different(row);
  if (!largest || *largest > length) return false;
  // An empty line of 80 cells is likelier a 9x9 puzzle with a slip.
  const bool may_be_puzzle = holds_grids(length) || std::abs(length - 81) <= 2 || length > 128;
  return !may_be_puzzle || *largest * *largest > length;
}

std::string oversized_error(int side) {
  return fmt::format(
      "this is a grid of side {}, but the largest side is 64; for a SAT solver's "
      "answer, write it as a formula and pass --cnf",
      side);
}

std::vector<RawGrid> WideRows::read(Row row, const FoldedOptions& options, int likely_side) {
  if (row.length() <= max_side || !row.separated) {
    return grids_on_one_line(std::move(row), options, likely_side);
  }
  if (oversized_rows_left_ > 0 && row.length() == oversized_side_ && largest_of_different(row)) {
    --oversized_rows_left_;
    return {};
  }
  oversized_rows_left_ = 0;
  const bool has_corner = !row.cells.empty() && row.cells.front().text.empty();
  if ((has_corner || row.has_cell("0")) && holds_grids(row.filled() - (has_corner ? 1 : 0)) &&
      is_header(row, row.filled() - (has_corner ? 1 : 0))) {
    indexed_width_ = has_corner ? row.filled() : 0;
    return {};
  }

  std::string id;
  std::string note;
  const int side = side_with_cells(row.filled() - 1);
  const int first = row.cells.empty() ? 0 : parse_number<int>(row.cells.front().text).value_or(0);
  if (indexed_width_ != 0 && !row.cells.empty() && row.width <= indexed_width_ + 1) {
    id = row.cells.front().text;
    row.remove_first_cell();
  } else if (side != 0 && row.has_written_blank() && (first == side || first * first == side)) {
    note = fmt::format("the first number, {}, was read as the size", first);
    row.remove_first_cell();
  } else if (is_oversized_row(row)) {
    oversized_side_ = row.length();
    oversized_rows_left_ = oversized_side_ - 1;
    return {RawGrid::failure(row.position, oversized_error(oversized_side_))};
  }
  std::vector<RawGrid> grids = grids_on_one_line(std::move(row), options, likely_side);
  grids.front().id = std::move(id);
  grids.front().add_note(note);
  return grids;
}

}  // namespace sudkit
