#include "engine/board/layout.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace sudkit {
namespace {

constexpr std::array<Spot, 5> samurai_corners{{{0, 0}, {0, 12}, {6, 6}, {12, 0}, {12, 12}}};

struct SamuraiMap {
  static constexpr int extent = Layout::samurai().extent();

  std::array<Spot, Layout::samurai().cells()> spots{};
  std::array<std::array<int, extent>, extent> cells{};

  constexpr SamuraiMap() {
    for (auto& row : cells) row.fill(-1);
    for (const Spot corner : samurai_corners) {
      for (int cell = 0; cell < 81; ++cell) {
        cells[corner.row + cell / 9][corner.column + cell % 9] = 0;
      }
    }
    for (int next = 0, at = 0; at < extent * extent; ++at) {
      int& cell = cells[at / extent][at % extent];
      if (cell == 0) spots[cell = next++] = {at / extent, at % extent};
    }
  }
};

constexpr SamuraiMap samurai_map;

}  // namespace

Spot Layout::spot_of(int cell) const {
  return is_samurai_ ? samurai_map.spots[cell] : Spot{cell / side(), cell % side()};
}

int Layout::cell_at(Spot spot) const {
  const auto [row, column] = spot;
  if (std::min(row, column) < 0 || std::max(row, column) >= extent()) return -1;
  return is_samurai_ ? samurai_map.cells[row][column] : row * side() + column;
}

bool Layout::are_side_by_side(int one, int other) const {
  return std::ranges::count(side_steps, spot_of(one) - spot_of(other)) > 0;
}

std::span<const Spot> Layout::corners() const {
  return std::span(samurai_corners).first(is_samurai_ ? samurai_corners.size() : 1);
}

std::vector<int> Layout::cells_in(Spot corner, int height, int width) const {
  std::vector<int> inside(height * width);
  for (int index = 0; index < height * width; ++index) {
    inside[index] = cell_at(corner + Spot{index / width, index % width});
  }
  return inside;
}

std::vector<int> Layout::boxes() const {
  std::vector<int> box_of(cells(), -1);
  if (shape_.box_height == 1 || shape_.box_width == 1) return box_of;
  for (int box = 0, first = 0; first < cells(); ++first) {
    if (box_of[first] >= 0) continue;
    for (const int cell : cells_in(spot_of(first), shape_.box_height, shape_.box_width)) {
      box_of[cell] = box;
    }
    ++box;
  }
  return box_of;
}

std::string cell_name(Layout layout, int cell) {
  const Spot spot = layout.spot_of(cell % layout.cells());
  return fmt::format("r{}c{}{}", spot.row + 1, spot.column + 1,
                     cell < layout.cells() ? "" : " of the second grid");
}

}  // namespace sudkit
