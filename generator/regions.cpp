#include "generator/regions.hpp"

#include <algorithm>
#include <utility>

namespace sudkit {
namespace {

/// Bands about as high as a box would be, cut up column by column.
std::vector<int> regions_for_prime(int side) {
  int bands = 2;
  while ((bands + 1) * (bands + 1) < side) ++bands;
  std::vector<int> regions(side * side);
  for (int band = 0; band < bands; ++band) {
    const int top = band * side / bands;
    const int height = (band + 1) * side / bands - top;
    for (int index = 0; index < height * side; ++index) {
      regions[(top + index % height) * side + index / height] = top + index / side;
    }
  }
  return regions;
}

/// A bit for each square that the cell lies in.
std::vector<int> squares_by_cell(Layout layout) {
  std::vector<int> squares(layout.cells());
  int bit = 1;
  for (const Spot corner : layout.corners()) {
    for (const int cell : layout.cells_in(corner, layout.side(), layout.side())) {
      squares[cell] |= bit;
    }
    bit *= 2;
  }
  return squares;
}

}  // namespace

Regions::Regions(Layout layout)
    : layout_(layout),
      neighbours_(neighbours_in(layout)),
      region_of_(layout.shape().is_supported() ? layout.boxes() : regions_for_prime(layout.side())),
      members_(layout.cells() / layout.side()) {
  const std::vector<int> squares = squares_by_cell(layout);
  for (int cell = 0; cell < layout.cells(); ++cell) {
    members_[region_of_[cell]].push_back(cell);
    for (int& next : neighbours_[cell]) {
      if (squares[next] != squares[cell]) next = cell;
    }
  }
  free_regions_ = static_cast<int>(std::ranges::count_if(squares, is_single)) / layout.side();
}

std::vector<int> Regions::numbers() const {
  std::vector<int> number_of(members_.size(), -1);
  std::vector<int> numbers = region_of_;
  int next = 0;
  for (int& region : numbers) {
    if (number_of[region] < 0) number_of[region] = next++;
    region = number_of[region];
  }
  return numbers;
}

bool Regions::are_irregular() const {
  const auto is_bent = [&](const std::vector<int>& cells) {
    DigitSet rows = 0;
    DigitSet columns = 0;
    for (const int cell : cells) {
      rows |= only(layout_.spot_of(cell).row);
      columns |= only(layout_.spot_of(cell).column);
    }
    return size_of(rows) * size_of(columns) > layout_.side();
  };
  return 10 * (free_regions_ - std::ranges::count_if(members_, is_bent)) <= free_regions_;
}

int Regions::random_region_beside(int cell, Random& random) const {
  std::array<int, 4> others{};
  int count = 0;
  for (const int next : neighbours_[cell]) {
    others[count] = region_of_[next];
    count += region_of_[next] != region_of_[cell] ? 1 : 0;
  }
  return count == 0 ? -1 : others[random.below(count)];
}

/// Whether the rest of the cell's region is connected.
bool Regions::holds_without(int cell) {
  const auto is_joined = [&](int next) {
    return next != cell && region_of_[next] == region_of_[cell];
  };
  if (std::ranges::count_if(neighbours_[cell], is_joined) == 1) return true;
  const int region = std::exchange(region_of_[cell], -1);
  const std::vector<int>& members = members_[region];
  reached_.assign(1, members[members[0] == cell ? 1 : 0]);
  region_of_[reached_[0]] = -1;
  for (std::size_t index = 0; index < reached_.size(); ++index) {
    for (const int next : neighbours_[reached_[index]]) {
      if (region_of_[next] != region) continue;
      region_of_[next] = -1;
      reached_.push_back(next);
    }
  }
  for (const int member : members) region_of_[member] = region;
  return reached_.size() + 1 == members.size();
}

/// A cell is offered to a region beside it, which offers one of its own in turn. If that comes
/// round in a ring, and all can spare their cells, they move.
template <class Choose>
void Regions::pass_round(int first, Choose leaver_of, Random& random) {
  path_.assign(1, first);
  const auto region_of = [&](int cell) { return region_of_[cell]; };
  while (true) {
    const int taker = random_region_beside(path_.back(), random);
    if (taker < 0) return;
    if (const auto start = std::ranges::find(path_, taker, region_of); start != path_.end()) {
      path_.erase(path_.begin(), start);
      break;
    }
    path_.push_back(leaver_of(members_[taker]));
  }
  const std::size_t ring = path_.size();
  for (std::size_t index = 0; index < ring; ++index) {
    const int leaver = path_[(index + 1) % ring];
    const auto stays = [&](int cell) {
      return cell != leaver && region_of(cell) == region_of(leaver);
    };
    if (std::ranges::none_of(neighbours_[path_[index]], stays)) return;
  }
  if (!std::ranges::all_of(path_, [&](int cell) { return holds_without(cell); })) return;
  const int first_region = region_of_[path_[0]];
  for (std::size_t index = 0; index < ring; ++index) {
    const int leaver = path_[(index + 1) % ring];
    const int taker = index + 1 < ring ? region_of_[leaver] : first_region;
    *std::ranges::find(members_[taker], leaver) = path_[index];
    region_of_[path_[index]] = taker;
  }
}

void Regions::bend(Random& random) {
  const auto any_cell = [&](const std::vector<int>& members) { return random.pick(members); };
  for (int offer = 0; offer < layout_.cells(); ++offer) {
    pass_round(random.below(layout_.cells()), any_cell, random);
  }
}

void Regions::bend_around(std::span<const DigitSet> grid, Random& random) {
  for (int offer = 0; offer < layout_.cells(); ++offer) {
    const int first = random.below(layout_.cells());
    const auto with_same_digit = [&](const std::vector<int>& members) {
      return *std::ranges::find(members, grid[first], [&](int cell) { return grid[cell]; });
    };
    pass_round(first, with_same_digit, random);
  }
}

}  // namespace sudkit
