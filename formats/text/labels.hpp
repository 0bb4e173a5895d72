#pragma once

#include "formats/text/row.hpp"

// Labels count up along the top of a grid or down its side: 0 1 2, 1 2 3 or A B C.

namespace sudkit {

/// Whether the last `count` cells are labels, with at most a corner before them.
bool is_header(const Row& row, int count);

/// Takes the labels off the grids at the front of `rows`. Gives a note if they might as well have
/// been cells. While `more_may_follow`, labels are not inferred from the number of rows.
std::string remove_labels(Rows& rows, const FoldedOptions& options, bool more_may_follow);

}  // namespace sudkit
