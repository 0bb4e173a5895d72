#include "formats/text/side_by_side.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <set>
#include <span>

#include "formats/characters.hpp"

namespace sudkit {
namespace {

using Sample = std::vector<const Row*>;

struct Survey {
  std::vector<int> digits;  ///< falling, and at least two
  int repeating_rows = 0;
};

Survey survey(const Sample& rows) {
  const bool has_numbers = std::ranges::any_of(rows, [](const Row* row) {
    return std::ranges::any_of(
        row->cells, [](const RawCell& cell) { return parse_number<int>(cell.text) > 0; });
  });
  Survey found{{0, 0}};
  for (const Row* row : rows) {
    std::set<std::string_view> seen;
    bool repeats = false;
    for (const RawCell& cell : row->cells) {
      const std::string& text = cell.text;
      if (std::ranges::all_of(text, may_be_blank)) continue;
      repeats = !seen.insert(text).second || repeats;
      const bool is_one_letter = text.size() == 1 && is_letter(text[0]);
      found.digits.push_back(is_one_letter ? to_upper(text[0]) - 'A' + (has_numbers ? 10 : 1)
                                           : parse_number<int>(text).value_or(max_side));
    }
    found.repeating_rows += repeats ? 1 : 0;
  }
  std::ranges::sort(found.digits, std::greater());
  return found;
}

/// The commonest length among the first rows.
int usual_length(const Rows& rows) {
  const auto end = rows.begin() + std::min<std::ptrdiff_t>(std::ssize(rows), min_side);
  return commonest<std::less<>>(rows.begin(), end, &Row::length);
}

/// How many rows make up the first pair. A gap ends it, unless it lies between two bands.
int height_of(const Rows& rows, std::span<const std::size_t> indices, int side) {
  std::vector<int> paragraphs{0};
  for (const std::size_t index : indices) {
    if (rows[index].gap_before > 0 && paragraphs.back() > 0) paragraphs.push_back(0);
    ++paragraphs.back();
  }
  int height = paragraphs.front();
  if (height % side == 0 || height > 8 * side) return side;
  for (const int band : std::span(paragraphs).subspan(1)) {
    if (2 * band > side + 2 || 2 * height + band > 2 * side) break;
    height += band;
  }
  return height;
}

std::vector<RawGrid> split_rows(const Sample& rows, int side, int between) {
  std::vector<RawGrid> grids(2, {.position = rows.front()->position, .side = side});
  for (const Row* row : rows) {
    const int length = 2 * side + between;
    if (row->filled() > length || row->length() < length) {
      return {RawGrid::failure(
          row->position,
          fmt::format("found {} cells in this row, expected {} for two grids side by side",
                      row->length(), length),
          2)};
    }
    for (int column = 0; column < 2 * side; ++column) {
      const int index = column < side ? column : column + between;
      RawGrid& grid = grids[column / side];
      grid.cells.push_back(index < row->filled() ? row->cells[index] : RawCell{"", row->position});
      grid.separated = row->separated;
    }
  }
  const int box_width = rows.front()->framed_width;
  if (box_width != 0 && box_width < side) grids.front().shape = Shape{side / box_width, box_width};
  grids.front().opens_pair = true;
  return grids;
}

}  // namespace

std::vector<RawGrid> take_side_by_side(Rows& rows, const FoldedOptions& options,
                                       bool more_may_follow) {
  const int length = usual_length(rows);
  const int side = length / 2;
  if (!options.pair || !default_shape(side) || (options.side() != 0 && options.side() != side)) {
    return {};
  }
  const std::vector<std::size_t> indices = content_rows(rows, length);
  if (2 * std::ssize(indices) <= side) return {};
  const int height = height_of(rows, indices, side);
  Sample sample;
  for (const std::size_t index : indices) sample.push_back(&rows[index]);
  const bool has_empty_middle = std::ranges::all_of(sample, [&](const Row* row) {
    return row->length() != length || row->filled() <= side || row->cells[side].text.empty();
  });
  if (length % 2 == 1 && !has_empty_middle) return {};

  if (options.side() == 0) {
    // The rows might also be those of a grid twice as large, or small puzzles of one line each.
    const Survey symbols = survey(sample);
    const int small_side = std::max(side_with_cells(length), side_with_cells(length / 2));
    const bool may_be_large = more_may_follow || (std::ssize(sample) + 1) % (2 * side) <= 2;
    const int largest = symbols.digits[symbols.repeating_rows > side / 3 ? 1 : 0];  // one slip
    if (largest > side || (small_side != 0 && largest <= small_side) ||
        (may_be_large && symbols.repeating_rows < 2)) {
      return {};
    }
  }
  if (height != side && more_may_follow) return {};
  sample.resize(height);
  std::vector<RawGrid> grids =
      height == side
          ? split_rows(sample, side, length % 2)
          : std::vector{RawGrid::failure(
                sample.front()->position,
                fmt::format("found {} rows, expected {} for two grids side by side", height, side),
                2)};
  rows.erase(rows.begin(), rows.begin() + static_cast<std::ptrdiff_t>(indices[height - 1]) + 1);
  return grids;
}

}  // namespace sudkit
