#pragma once

#include <algorithm>
#include <deque>
#include <functional>
#include <map>
#include <optional>
#include <vector>

#include "formats/text/line_scanner.hpp"
#include "formats/text/raw_grid.hpp"

namespace sudkit {

/// A line of cells, kept until the lines around it show what it is part of.
struct Row {
  Position position;
  std::vector<RawCell> cells;  ///< up to the last that is not empty
  int width = 0;               ///< with the empty cells after those
  int gap_before = 0;          ///< empty lines, comments and rules since the row before
  int framed_width = 0;
  bool separated = false;
  bool delimited = false;
  bool annotated = false;
  bool had_label = false;

  static Row from(const ScannedLine& scanned, std::string_view line, std::size_t number);
  /// From separate cells, of which there is at least one.
  static Row of_cells(std::vector<RawCell> cells);

  void remove_first_cell();

  int filled() const { return static_cast<int>(cells.size()); }
  bool has_written_blank() const;
  /// Empty cells at the end are trailing separators if the blanks are written out.
  int length() const { return has_written_blank() ? filled() : width; }
  bool has_cell(std::string_view text) const;

  /// "---------" or ",,,,,,,,": an empty row in some files and a divider in others.
  /// Gives the cell that it repeats.
  std::optional<std::string_view> filler() const;
};

using Rows = std::deque<Row>;

/// The commonest measure of some rows. Of several, the one that `Order` puts first.
template <class Order, class Iterator, class Measure>
int commonest(Iterator first, const Iterator& last, Measure measure) {
  std::map<int, int, Order> tally;
  for (; first != last; ++first) ++tally[std::invoke(measure, *first)];
  return std::ranges::max_element(tally, {}, [](const auto& entry) { return entry.second; })->first;
}

/// The indices of the rows that may belong to a grid of this width, and are not its dividers.
std::vector<std::size_t> content_rows(const Rows& rows, int width);

/// The grid, or both grids of a pair, in a word that can be nothing else. Otherwise nothing.
std::vector<RawGrid> grids_in_word(std::string_view word, Position position,
                                   const FoldedOptions& options);

/// The whole grid that one line spells, or both grids of a pair, or an error.
/// `likely_side`, unless 0, is what the error says was expected.
std::vector<RawGrid> grids_on_one_line(Row row, const FoldedOptions& options, int likely_side);

/// The square root of a number of cells, if that is a side that sudkit takes; else 0.
int side_with_cells(int cells);

}  // namespace sudkit
