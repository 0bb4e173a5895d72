#pragma once

#include <optional>

#include "formats/json/value.hpp"
#include "formats/text/row.hpp"

// Lists and strings as rows of cells, and rows as grids.

namespace sudkit {

using Grids = std::vector<RawGrid>;

/// Whether the items are cells: numbers, blanks, short strings, or lists of candidates.
bool is_list_of_cells(const Value& value);

/// For a list of cells.
Row row_of_list(const Value& list, const FoldedOptions& options);

/// A list of cells, or a string of up to 64, as one of `count` items of its list.
std::optional<Row> row_of_item(const Value& item, std::size_t count, const FoldedOptions& options);

/// A whole document that is only one row, with the others on lines of their own.
std::optional<Row> row_of_document(const Value& document, const FoldedOptions& options);

/// Appends what neighbouring items make: a grid, a grid for each, a grid of triples, or an error.
/// `are_puzzles` if each is known to be a whole one.
void add_grids_of_rows(Rows rows, bool are_puzzles, const FoldedOptions& options, Grids& grids);

}  // namespace sudkit
