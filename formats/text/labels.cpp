#include "formats/text/labels.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <span>

#include "formats/characters.hpp"

namespace sudkit {
namespace {

constexpr int no_label = -1000;
constexpr int letter_a = 1 << 30;

using Indices = std::span<const std::size_t>;

int label_of(const RawCell& cell) {
  const std::string& text = cell.text;
  if (text.size() == 1 && is_letter(text[0])) return letter_a + to_upper(text[0]) - 'A';
  return is_number(text) && text.size() < 10 ? *parse_number<int>(text) : no_label;
}

int label_of(const Row& row) { return row.cells.empty() ? no_label : label_of(row.cells.front()); }

/// Row letters often leave out I, which looks like 1.
bool counts_on(int label, int first, int steps) {
  const bool skips_i = first == letter_a && steps >= 'I' - 'A' && label == first + steps + 1;
  return first != no_label && (label == first + steps || skips_i);
}

/// Whether the last `count` cells are labels, but for so many slips.
bool counts_up(const Row& row, int count, int slips) {
  const int corner = row.filled() - count;
  if (count < min_side || corner < 0 || corner > 1) return false;
  return std::ranges::any_of(std::array{0, 1, letter_a}, [&](int first) {
    int wrong = 0;
    for (int column = 0; column < count && wrong <= slips; ++column) {
      wrong += counts_on(label_of(row.cells[corner + column]), first, column) ? 0 : 1;
    }
    return wrong <= slips;
  });
}

/// Whether the first `height` of these rows begin with labels, but for so many slips.
bool are_labelled(const Rows& rows, Indices indices, int height, int slips) {
  const auto is_next_header = [&](std::size_t index) {
    return label_of(rows[index]) == no_label && is_header(rows[index], rows[index].filled() - 1);
  };
  if (std::ssize(indices) < height || std::ranges::any_of(indices.first(height), is_next_header)) {
    return false;
  }
  for (int start = 0; start <= slips; ++start) {
    const int first = label_of(rows[indices[start]]) - start;
    int wrong = 0;
    for (int row = 0; row < height; ++row) {
      wrong += counts_on(label_of(rows[indices[row]]), first, row) ? 0 : 1;
    }
    if (wrong <= slips && first >= 0) return true;
  }
  return false;
}

/// Leaves the row as a divider, so that the indices of the others stay valid.
void clear_row(Row& row) { row = Row{.position = row.position, .gap_before = row.gap_before}; }

/// Takes off labels for as long as one grid after another has them.
void strip_grids(Rows& rows, Indices indices, int side, int height, int slips) {
  while (!indices.empty()) {
    Row& first = rows[indices.front()];
    if (slips > 0 && is_header(first, side) && (first.filled() == side || first.has_cell(""))) {
      clear_row(first);
      indices = indices.subspan(1);
      continue;
    }
    if (!are_labelled(rows, indices, height, slips)) {
      ++first.gap_before;
      break;
    }
    for (const std::size_t index : indices.first(height)) rows[index].remove_first_cell();
    indices = indices.subspan(height);
  }
}

void drop_cleared_rows(Rows& rows) {
  for (auto row = rows.begin(); row != rows.end();) {
    if (row->width != 0) {
      ++row;
      continue;
    }
    row = rows.erase(row);
    if (row != rows.end()) ++row->gap_before;
  }
}

bool may_be_side(int side, const FoldedOptions& options) {
  return default_shape(side) && (options.side() == 0 || options.side() == side ||
                                 (options.pair && 2 * options.side() == side));
}

bool remove_header_and_labels(Rows& rows, const FoldedOptions& options) {
  for (const int side : {rows.front().filled(), rows.front().filled() - 1}) {
    const bool has_corner = side < rows.front().filled() && rows.front().cells.front().text.empty();
    const int slips = has_corner && side > min_side ? 1 : 0;
    if (!may_be_side(side, options) || !counts_up(rows.front(), side, slips)) continue;
    const std::vector<std::size_t> indices = content_rows(rows, side + 1);
    const Indices below = Indices(indices).subspan(1);
    // The grids of a pair may stand side by side.
    for (const int height : {side, options.pair && side >= 2 * min_side ? side / 2 : side}) {
      if (!are_labelled(rows, below, height, 1)) continue;
      const auto wider = std::ranges::count_if(
          below.first(height), [&](std::size_t index) { return rows[index].length() > side; });
      if (2 * wider <= height) continue;
      clear_row(rows.front());
      strip_grids(rows, below, side, height, 1);
      return true;
    }
  }
  return false;
}

/// A first row of 1 to 9 is common enough, so only one row too many makes it a header.
bool has_header_alone(const Rows& rows, Indices indices, int side) {
  const auto ends = [&](auto test) {
    return static_cast<int>(std::find_if(indices.begin() + 1, indices.end(), test) -
                            indices.begin());
  };
  if (std::ssize(indices) <= side) return false;
  const int paragraph = ends([&](const std::size_t& index) {
    return rows[index].gap_before > 0 || index != *(&index - 1) + 1;
  });
  const int body = ends([&](const std::size_t& index) {
                     return &index - indices.data() > side && is_header(rows[index], side);
                   }) -
                   1;
  const bool is_band_or_grids = paragraph > 1 && (side % paragraph == 0 || paragraph % side == 0);
  return !is_band_or_grids && (body % side == 0 || (paragraph > 1 && paragraph % side == 1));
}

std::string remove_header(Rows& rows, const FoldedOptions& options) {
  const int side = rows.front().filled();
  if (!may_be_side(side, options) || !is_header(rows.front(), side)) return {};
  const std::vector<std::size_t> indices = content_rows(rows, side);
  if (!has_header_alone(rows, indices, side)) return {};
  const bool may_be_cells =
      label_of(rows.front()) == 1 && rows[1].gap_before == 0 && indices[1] == 1;
  const std::size_t line = rows.front().position.line;
  clear_row(rows.front());
  if (std::ssize(indices) == side + 2 && is_header(rows[indices.back()], side)) {
    clear_row(rows[indices.back()]);
  }
  return may_be_cells ? fmt::format("line {} was read as column labels", line) : "";
}

std::string remove_row_labels(Rows& rows, const FoldedOptions& options, bool more_may_follow) {
  const int side = (rows.front().has_cell("") ? rows.front().width : rows.front().length()) - 1;
  const int first = label_of(rows.front());
  if (rows.size() < min_side || first == no_label || !may_be_side(side, options) ||
      (first != letter_a && first % side > 1)) {
    return {};
  }
  const std::vector<std::size_t> indices = content_rows(rows, side + 1);
  if (!are_labelled(rows, indices, side, 0)) return {};
  // An empty last column may be a trailing separator, and then the first column is one of cells.
  const auto reaches_end = [&](std::size_t index) { return rows[index].filled() > side; };
  if (first != 0 && std::ranges::none_of(Indices(indices).first(side), reaches_end)) return {};
  // With one more row, this could be a larger grid whose first column happens to count up.
  const bool may_be_cells = first != letter_a && default_shape(side + 1) && options.side() == 0;
  const bool goes_on = are_labelled(rows, Indices(indices).subspan(side), side, 0);
  const bool is_square = indices.size() % (side + 1) == 0 ||
                         (std::ssize(indices) > side && rows[indices[side]].gap_before == 0);
  if (!goes_on && default_shape(side + 1) && (is_square || (may_be_cells && more_may_follow))) {
    return {};
  }
  strip_grids(rows, indices, side, side, 0);
  return may_be_cells && first == 1 ? "the first column was read as row labels" : "";
}

}  // namespace

bool is_header(const Row& row, int count) { return counts_up(row, count, 0); }

std::string remove_labels(Rows& rows, const FoldedOptions& options, bool more_may_follow) {
  const auto first = std::ranges::find_if(rows, [](const Row& row) { return !row.filler(); });
  if (first == rows.end() || first->had_label) return {};
  // Rules and empty rows may lie above the labels.
  Rows above(std::move_iterator(rows.begin()), std::move_iterator(first));
  rows.erase(rows.begin(), first);
  const int width = rows.front().width;
  std::string note;
  if (!remove_header_and_labels(rows, options)) {
    note = remove_header(rows, options);
    if (rows.front().width == width) note = remove_row_labels(rows, options, more_may_follow);
  }
  if (rows.front().width == width) {
    rows.insert(rows.begin(), std::move_iterator(above.begin()), std::move_iterator(above.end()));
  } else {
    drop_cleared_rows(rows);
  }
  return note;
}

}  // namespace sudkit
