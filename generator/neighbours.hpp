#pragma once

#include <array>
#include <vector>

#include "engine/board/layout.hpp"

namespace sudkit {

/// For each cell, those above, beside and below it in its grid. Past an edge it is the cell itself.
using Neighbours = std::vector<std::array<int, 4>>;

inline Neighbours neighbours_in(Layout layout, int grids = 1) {
  // Not `side_steps`: this order is part of what a seed gives.
  constexpr std::array<Spot, 4> steps{{{-1, 0}, {0, -1}, {0, 1}, {1, 0}}};
  Neighbours neighbours(grids * layout.cells());
  for (int cell = 0; cell < std::ssize(neighbours); ++cell) {
    const int within = cell % layout.cells();
    for (std::size_t way = 0; way < steps.size(); ++way) {
      const int next = layout.cell_at(layout.spot_of(within) + steps[way]);
      neighbours[cell][way] = next < 0 ? cell : cell - within + next;
    }
  }
  return neighbours;
}

}  // namespace sudkit
