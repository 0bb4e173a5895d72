#pragma once

#include "formats/text/row.hpp"

namespace sudkit {

/// Lines of more than 64 separate cells that are not simply a puzzle each: a table with a column
/// for every cell, a puzzle after its size, or the rows of a grid that is too large.
class WideRows {
 public:
  /// What stands for the line: its grids, an error, or nothing if it needs no answer of its own.
  std::vector<RawGrid> read(Row row, const FoldedOptions& options, int likely_side);

 private:
  int indexed_width_ = 0;  ///< of a table whose header has a corner above an index column
  int oversized_side_ = 0;
  int oversized_rows_left_ = 0;
};

/// Whether the row is that of a grid with a side above 64. No symbol repeats in such a row, as it
/// would in a whole puzzle on one line.
bool is_oversized_row(const Row& row);

std::string oversized_error(int side);

}  // namespace sudkit
