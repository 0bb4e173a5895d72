#include "engine/board/rules.hpp"

#include <pthread.h>

#include <algorithm>
#include <map>
#include <mutex>
#include <tuple>

namespace sudkit {
namespace {

SharedRules unowned(const Rules& rules) { return {std::shared_ptr<void>(), &rules}; }

std::mutex plain_rules_mutex;

/// A child must not inherit the lock from a thread that stays with the parent.
[[maybe_unused]] const int fork_handlers =
    ::pthread_atfork([] { plain_rules_mutex.lock(); }, [] { plain_rules_mutex.unlock(); },
                     [] { plain_rules_mutex.unlock(); });

}  // namespace

const SharedRules& Rules::classic() {
  static const Rules rules({3, 3}, 1);
  static const SharedRules shared = unowned(rules);
  return shared;
}

SharedRules Rules::plain(Shape shape, int grids) {
  if (shape == Shape{3, 3} && grids == 1) return classic();  // batches must not queue for the lock
  const std::scoped_lock lock(plain_rules_mutex);
  static std::map<std::tuple<int, int, int>, Rules> built;
  return unowned(
      built.try_emplace({shape.box_height, shape.box_width, grids}, shape, grids).first->second);
}

Rules::Rules(Shape shape, int grids, ExtraRules extra)
    : shape_(shape), grids_(grids), extra_(std::move(extra)), is_plain_(extra_ == ExtraRules()) {
  for (int grid = 0; grid < grids; ++grid) add_grid(grid);
  for (int cell = shape.cells(); cell < cells(); ++cell) {
    differing_.emplace_back(cell - shape.cells(), cell);
  }
  find_segments();
  add_extra_rules();
  find_peers();
}

void Rules::add_grid(int grid) {
  const int side = digits();
  const int first = static_cast<int>(houses_.size());
  for (const HouseKind kind : {HouseKind::row, HouseKind::column, HouseKind::box}) {
    houses_.insert(houses_.end(), side, House{kind, grid, {}});
  }
  for (int row = 0; row < side; ++row) {
    for (int column = 0; column < side; ++column) {
      const int cell = static_cast<int>(houses_of_.size());
      every_cell_.push_back(cell);
      houses_of_.push_back(
          {first + row, first + side + column, first + 2 * side + shape_.box_at(row, column)});
      for (const int house : houses_of_.back()) houses_[house].cells.push_back(cell);
    }
  }
}

void Rules::add_extra_rules() {
  for (const std::vector<int>& cells : extra_.houses) {
    for (const int cell : cells) houses_of_[cell].push_back(static_cast<int>(houses_.size()));
    houses_.push_back({HouseKind::extra, place_of(cells.front()).grid, cells});
  }
  differing_.insert(differing_.end(), extra_.differing.begin(), extra_.differing.end());
}

void Rules::find_peers() {
  peers_.resize(houses_of_.size());
  std::vector<int> listed_for(houses_of_.size(), -1);
  for (int cell = 0; cell < cells(); ++cell) {
    listed_for[cell] = cell;
    for (const int house : houses_of_[cell]) {
      for (const int peer : houses_[house].cells) {
        if (std::exchange(listed_for[peer], cell) != cell) peers_[cell].push_back(peer);
      }
    }
  }
  partners_.resize(peers_.size());
  for (const auto& [one, other] : differing_) {
    partners_[one].push_back(other);
    partners_[other].push_back(one);
    if (std::ranges::count(peers_[one], other) != 0) continue;
    peers_[one].push_back(other);
    peers_[other].push_back(one);
  }
}

void Rules::find_segments() {
  std::map<std::pair<int, int>, std::vector<int>> shared_cells;
  for (int cell = 0; cell < cells(); ++cell) {
    const int box = box_of(cell);
    for (const int line : houses_of_[cell]) {
      if (line != box) shared_cells[{line, box}].push_back(cell);
    }
  }
  // A line is tiled by the boxes that cross it, a box by its rows and again by its columns.
  std::map<std::pair<int, HouseKind>, std::vector<int>> tiles;
  for (auto& [houses, cells] : shared_cells) {
    const auto [line, box] = houses;
    const int segment = static_cast<int>(segments_.size());
    tiles[{line, HouseKind::box}].push_back(segment);
    tiles[{box, houses_[line].kind}].push_back(segment);
    segments_.push_back({line, box, std::move(cells)});
  }
  for (auto& [key, segments] : tiles) tilings_.push_back({key.first, std::move(segments)});
}

}  // namespace sudkit
