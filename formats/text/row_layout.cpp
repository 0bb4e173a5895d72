#include "formats/text/row_layout.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <optional>
#include <set>
#include <span>
#include <utility>
#include <vector>

namespace sudkit {
namespace {

using Sample = std::vector<const Row*>;

/// About one grid's worth of rows, without fillers unless there is nothing else.
Sample sample_of(const Rows& rows) {
  Sample sample;
  for (const Row& row : rows) {
    if (!sample.empty() && std::ssize(sample) >= std::max(min_side, sample.front()->width)) break;
    if (sample.size() > 2 && row.gap_before > 0 &&
        (row.width != sample.back()->width || 2 * std::ssize(sample) > row.width)) {
      break;
    }
    if (!row.filler()) sample.push_back(&row);
  }
  if (!sample.empty()) return sample;
  for (const Row& row : rows) sample.push_back(&row);
  return sample;
}

int first_written_column(const Row& row) {
  const auto written =
      std::ranges::find_if(row.cells, [](const RawCell& cell) { return !cell.text.empty(); });
  return static_cast<int>(written - row.cells.begin());
}

/// The rows before the first gap.
std::ptrdiff_t first_paragraph(const Rows& rows) {
  return std::find_if(rows.begin() + 1, rows.end(),
                      [](const Row& row) { return row.gap_before > 0; }) -
         rows.begin();
}

std::ptrdiff_t count_written(const Rows& rows, std::ptrdiff_t first_rows) {
  return std::count_if(rows.begin(), rows.begin() + first_rows,
                       [](const Row& row) { return !row.filler(); });
}

/// Where blanks are empty cells, only the number of rows tells them from trailing separators.
int side_from_row_count(const Rows& rows, int narrowest, int widest) {
  const bool may_be_classic = narrowest <= 9 && widest >= 9 && std::ssize(rows) >= 9;
  if (may_be_classic && widest <= 11) return 9;
  for (const auto count :
       {first_paragraph(rows), std::ssize(rows), count_written(rows, std::ssize(rows))}) {
    for (int side = std::min(widest, max_side); side >= narrowest; --side) {
      if (count > 0 && default_shape(side) && count % side == 0) return side;
    }
  }
  return default_shape(widest) ? widest : narrowest;
}

/// Adds the rows up to the next gap to `paragraph`, and returns where they end.
std::size_t take_paragraph(const Rows& rows, std::size_t index, const RowLayout& layout,
                           Sample& paragraph) {
  for (; index < rows.size() && !layout.is_divider(rows[index]); ++index) {
    const bool whole_grids = std::ssize(paragraph) % layout.side == 0;
    const bool titled_grids = paragraph.size() > 1 && !layout.fits(*paragraph.front()) &&
                              (std::ssize(paragraph) - 1) % layout.side == 0;
    const bool ends_here =
        rows[index].gap_before > 0 || ((whole_grids || titled_grids) && !layout.fits(rows[index]));
    if (!paragraph.empty() && ends_here) break;
    paragraph.push_back(&rows[index]);
  }
  return index;
}

/// Whether the rows from `index` on make whole grids with only gaps narrower than `gap` in them.
bool starts_grid(const Rows& rows, std::size_t index, int gap, const RowLayout& layout) {
  int found = 0;
  for (int between = 0; index < rows.size(); ++index) {
    between += rows[index].gap_before;
    if (layout.is_divider(rows[index])) {
      ++between;
    } else if (std::exchange(between, 0) >= gap && found > 0) {
      break;
    } else {
      ++found;
    }
  }
  return found % layout.side == 0;
}

}  // namespace

bool RowLayout::fits(const Row& row) const {
  const int end = margin + side;
  if (row.filled() >= end) return row.filled() == end;
  return row.width >= end && (blanks_are_empty || usual_width == end);
}

bool RowLayout::is_divider(const Row& row) const {
  const std::optional<std::string_view> filler = row.filler();
  return filler && (!fits(row) || std::ranges::find(blank_fillers, *filler) == blank_fillers.end());
}

RowLayout find_layout(const Rows& rows, int known_side, bool may_narrow) {
  const Sample sample = sample_of(rows);
  const auto any = [&](auto test) { return std::ranges::any_of(sample, test); };
  RowLayout layout;
  layout.usual_width = commonest<std::greater<>>(sample.begin(), sample.end(), &Row::width);
  const bool written_blanks = any([](const Row* row) { return row->has_written_blank(); });
  layout.blanks_are_empty = !written_blanks && any([](const Row* row) {
    return row->filled() < row->width || row->has_cell("");
  });

  if (!layout.blanks_are_empty) {
    layout.margin = first_written_column(**std::ranges::min_element(
        sample, {}, [](const Row* row) { return first_written_column(*row); }));
    layout.side =
        commonest<std::greater<>>(sample.begin(), sample.end(), &Row::filled) - layout.margin;
  } else {
    const int narrowest = (*std::ranges::max_element(sample, {}, &Row::filled))->filled();
    const bool known = known_side >= narrowest && known_side <= layout.usual_width;
    layout.side = known        ? known_side
                  : may_narrow ? side_from_row_count(rows, narrowest, layout.usual_width)
                               : layout.usual_width;
  }
  layout.side = std::max(layout.side, 1);

  // Fillers are rows if the other rows have the same blanks, or none at all and are too few.
  const auto paragraph = first_paragraph(rows);
  const auto written = count_written(rows, std::ssize(rows));
  const bool short_without = written == 0 || written % layout.side != 0;
  const bool one_grid_without =
      paragraph % layout.side != 0 && count_written(rows, paragraph) == layout.side;
  if (layout.blanks_are_empty && !one_grid_without) layout.blank_fillers.emplace_back("");
  for (const char* mark : {"-", "*", "_", "+", "--", "**", "__"}) {
    if (any([&](const Row* row) { return row->has_cell(mark); }) ||
        (!written_blanks && short_without)) {
      layout.blank_fillers.emplace_back(mark);
    }
  }
  return layout;
}

void remove_empty_rows_around_grids(Rows& rows, const RowLayout& layout, bool more_may_follow) {
  const int length = static_cast<int>(first_paragraph(rows));
  const int side = layout.side;
  const bool open_ended = more_may_follow && length == std::ssize(rows);
  if (!layout.blanks_are_empty || length <= side) return;

  // A pattern is some empty rows above, and then grids with the same number between each two.
  std::set<std::vector<int>> readings;
  for (const int above : {0, 1, 2}) {
    for (const int between : {1, 2}) {
      std::vector<int> outside;
      const int grids = (length - above + between) / (side + between);
      const int end = open_ended ? length : above + grids * (side + between) - between;
      for (int row = 0; row < length; ++row) {
        if (row < above || row >= end || (row - above) % (side + between) >= side) {
          outside.push_back(row);
        }
      }
      if (grids > 0 &&
          std::ranges::all_of(outside, [&](int row) { return rows[row].cells.empty(); })) {
        readings.insert(outside);
      }
    }
  }
  if (readings.size() != 1) return;
  const std::vector<int>& outside = *readings.begin();
  for (auto row = outside.rbegin(); row != outside.rend(); ++row) {
    const auto next = rows.erase(rows.begin() + *row);
    if (next != rows.end()) ++next->gap_before;
  }
}

Block find_block(const Rows& rows, const RowLayout& layout, bool pair) {
  Block block;
  int widest_gap = 0;
  while (block.rows.empty() || std::ssize(block.rows) % layout.side != 0) {
    std::size_t next = block.consumed;
    int gap = 0;
    for (; next < rows.size() && layout.is_divider(rows[next]); ++next) {
      gap += rows[next].gap_before + 1;
    }
    if (next == rows.size()) {
      block.consumed = next;
      break;
    }
    gap += rows[next].gap_before;
    if (!block.rows.empty() && starts_grid(rows, next, gap, layout)) break;
    Sample paragraph;
    next = take_paragraph(rows, next, layout, paragraph);
    if (!block.rows.empty()) {
      const auto total = std::ssize(block.rows) + std::ssize(paragraph);
      const bool has_room = total <= layout.side || (pair && total == 2L * layout.side);
      const bool alike =
          std::ranges::any_of(paragraph, [&](const Row* row) { return layout.fits(*row); });
      if (!has_room || !alike || (widest_gap > 0 && gap > widest_gap)) break;
      widest_gap = std::max(widest_gap, gap);
    }
    block.rows.insert(block.rows.end(), paragraph.begin(), paragraph.end());
    block.consumed = next;
  }
  return block;
}

RawGrid make_grid(std::span<const Row* const> rows, const RowLayout& layout, int known_side) {
  RawGrid grid{.position = rows.front()->position, .side = layout.side};
  int framed_width = rows.front()->framed_width;
  for (const Row* row : rows) {
    if (!layout.fits(*row)) {
      const bool short_of_fields = layout.blanks_are_empty && row->filled() < layout.side;
      return RawGrid::failure(
          row->position,
          fmt::format("found {} cells in this row, expected {}",
                      short_of_fields ? row->width : row->filled() - layout.margin, layout.side));
    }
    for (int column = layout.margin; column < layout.margin + layout.side; ++column) {
      grid.cells.push_back(column < row->filled() ? row->cells[column]
                                                  : RawCell{"", row->position});
    }
    grid.separated = grid.separated || row->separated;
    grid.delimited = grid.delimited || row->delimited;
    if (row->framed_width != framed_width) framed_width = 0;
  }
  if (framed_width != 0) grid.shape = Shape{layout.side / framed_width, framed_width};
  const bool has_holes =
      std::ranges::any_of(grid.cells, [](const RawCell& cell) { return cell.text.empty(); });
  if (layout.blanks_are_empty && has_holes && layout.side < layout.usual_width && known_side == 0 &&
      layout.side != 9) {
    grid.note = fmt::format(
        "rows of {0} fields were read as a {1}x{1} grid with trailing separators; --box settles "
        "the size",
        layout.usual_width, layout.side);
  }
  return grid;
}

}  // namespace sudkit
