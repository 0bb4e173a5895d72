#pragma once

#include <deque>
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

  static Row from(const ScannedLine& scanned, std::string_view line, std::size_t number);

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

/// The whole grid that one line spells, or both grids of a pair, or an error.
/// `likely_side`, unless 0, is what the error says was expected.
std::vector<RawGrid> grids_on_one_line(Row row, const ReadOptions& options, int likely_side);

/// The square root of a number of cells, if that is a side that sudkit takes; else 0.
int side_with_cells(int cells);

}  // namespace sudkit
