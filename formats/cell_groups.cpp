#include "formats/cell_groups.hpp"

#include <map>
#include <utility>

namespace sudkit {

std::vector<int> ray(Spot first, Spot step, Layout layout) {
  std::vector<int> cells;
  for (Spot spot = first; layout.cell_at(spot) >= 0; spot = spot + step) {
    cells.push_back(layout.cell_at(spot));
  }
  return cells;
}

std::vector<std::vector<int>> groups_of_labels(std::span<const int> labels) {
  std::vector<std::vector<int>> groups;
  std::map<int, std::size_t> group_of;
  for (int cell = 0; cell < std::ssize(labels); ++cell) {
    if (labels[cell] < 0) continue;
    const auto [known, is_new] = group_of.try_emplace(labels[cell], groups.size());
    if (is_new) groups.emplace_back();
    groups[known->second].push_back(cell);
  }
  return groups;
}

std::vector<int> pieces_along(std::span<const int> line, std::span<const int> regions) {
  std::vector<int> pieces;
  for (int piece = -1, last = -1; const int cell : line) {
    const int region = regions[cell];
    if (std::exchange(last, region) != region && region >= 0) ++piece;
    pieces.push_back(region < 0 ? -1 : piece);
  }
  return pieces;
}

}  // namespace sudkit
