#pragma once

#include <span>
#include <vector>

#include "engine/board/layout.hpp"

// Lists of cells that the readers and the writers of variants must work out alike.

namespace sudkit {

/// The cells from `first` to the edge of the grid.
std::vector<int> ray(Spot first, Spot step, Layout layout);

/// The cells of each label but the negative ones, in the order of their first cells.
std::vector<std::vector<int>> groups_of_labels(std::span<const int> labels);

/// For each cell of a line its piece, which ends where its region does; -1 in no region.
std::vector<int> pieces_along(std::span<const int> line, std::span<const int> regions);

}  // namespace sudkit
