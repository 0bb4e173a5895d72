#pragma once

#include <span>
#include <vector>

#include "formats/text/row.hpp"

// Questions about the first grid among some waiting rows: how wide it is, and where it ends.

namespace sudkit {

struct RowLayout {
  int side = 0;
  /// The text of the grid's blanks, as far as it decides which fillers are rows.
  std::vector<std::string> blank_fillers;
  bool blanks_are_empty = false;
  int usual_width = 0;
  /// Columns before the grid that are empty in every row.
  int margin = 0;

  bool fits(const Row& row) const;
  bool is_divider(const Row& row) const;
};

/// Goes by the majority of the first rows, so that one bad row is seen as the bad one.
/// `known_side` is 0 if unknown. Empty columns on the right count as trailing separators only if
/// `may_narrow`, since that takes knowing how many rows there are.
RowLayout find_layout(const Rows& rows, int known_side, bool may_narrow);

/// Where blanks are empty cells, an empty row may be part of a grid or lie between two. If only one
/// regular pattern explains the rows, those between become gaps.
void remove_empty_rows_around_grids(Rows& rows, const RowLayout& layout, bool more_may_follow);

/// The rows at the front that belong together: one grid, several without a gap, or a faulty one.
struct Block {
  std::vector<const Row*> rows;  ///< without dividers
  std::size_t consumed = 0;      ///< with dividers
};

/// A gap may lie inside a grid, but a short grid never borrows rows from the one after it.
Block find_block(const Rows& rows, const RowLayout& layout, bool pair);

/// The grid in exactly `layout.side` rows, or the error for the first of them that does not fit.
RawGrid make_grid(std::span<const Row* const> rows, const RowLayout& layout, int known_side);

}  // namespace sudkit
