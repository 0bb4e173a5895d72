#include "engine/board/rules.hpp"

#include <fmt/format.h>
#include <pthread.h>

#include <algorithm>
#include <map>
#include <mutex>
#include <numeric>
#include <tuple>

#include "engine/constraints/constraints.hpp"
#include "engine/rules/lowering.hpp"
#include "engine/run/ending.hpp"

namespace sudkit {
namespace {

SharedRules unowned(const Rules& rules) { return {std::shared_ptr<void>(), &rules}; }

std::mutex plain_rules_mutex;

/// A child must not inherit the lock from a thread that stays with the parent.
[[maybe_unused]] const int fork_handlers =
    ::pthread_atfork([] { plain_rules_mutex.lock(); }, [] { plain_rules_mutex.unlock(); },
                     [] { plain_rules_mutex.unlock(); });

bool are_plain(Layout layout, const std::vector<Variant>& variants) {
  return !layout.is_samurai() && layout.shape().is_supported() &&
         std::ranges::count(variants, Variant()) == std::ssize(variants);
}

/// The cells of each region, in the order of their numbers.
std::map<int, std::vector<int>> cells_by_region(Layout layout, std::span<const int> regions,
                                                int first_cell) {
  if (std::ssize(regions) != layout.cells()) {
    throw Refusal(fmt::format("the regions cover {} cells, and the grid has {}", regions.size(),
                              layout.cells()));
  }
  std::map<int, std::vector<int>> cells;
  for (int cell = 0; cell < layout.cells(); ++cell) {
    if (regions[cell] >= 0) cells[regions[cell]].push_back(first_cell + cell);
  }
  for (const auto& [number, region] : cells) {
    if (std::ssize(region) <= layout.side()) continue;
    throw Refusal(fmt::format("the region at {} has {} cells, and there are only {} digits",
                              cell_name(layout, region[0]), region.size(), layout.side()));
  }
  return cells;
}

}  // namespace

const SharedRules& Rules::classic() {
  static const Rules rules(Shape{3, 3}, {Variant()});
  static const SharedRules shared = unowned(rules);
  return shared;
}

SharedRules Rules::plain(Shape shape, int grids) {
  if (shape == Shape{3, 3} && grids == 1) return classic();  // batches must not queue for the lock
  const std::scoped_lock lock(plain_rules_mutex);
  static std::map<std::tuple<int, int, int>, Rules> built;
  return unowned(built
                     .try_emplace({shape.box_height, shape.box_width, grids}, shape,
                                  std::vector<Variant>(grids))
                     .first->second);
}

SharedRules Rules::of(Layout layout, std::vector<Variant> variants) {
  for (Variant& variant : variants) {
    if (variant.regions == layout.boxes()) variant.regions.reset();
    if (std::ssize(variant.rules) > most_rules) {
      throw Refusal(fmt::format("there are more than {} rules", most_rules));
    }
  }
  if (are_plain(layout, variants)) return plain(layout.shape(), static_cast<int>(variants.size()));
  return std::make_shared<const Rules>(layout, std::move(variants));
}

Rules::Rules(Layout layout, std::vector<Variant> variants)
    : layout_(layout),
      grids_(static_cast<int>(variants.size())),
      variants_(std::move(variants)),
      is_plain_(are_plain(layout, variants_)),
      primitives_(std::make_unique<Primitives>()),
      every_cell_(cells()),
      houses_of_(cells()),
      partners_(cells()),
      peers_(cells()) {
  std::iota(every_cell_.begin(), every_cell_.end(), 0);
  for (int grid = 0; grid < grids_; ++grid) add_grid(grid);
  find_segments();
  for (const std::vector<int>& distinct : primitives_->distinct) {
    if (std::ssize(distinct) == digits()) add_house(HouseKind::extra, distinct);
  }
  find_peers();
  constraints_ = Constraints::of(*this);
}

Rules::~Rules() = default;

void Rules::add_grid(int grid) {
  const int side = digits();
  const int first_cell = grid * layout_.cells();
  const auto add_line = [&](HouseKind kind, Spot start, int height) {
    std::vector<int> line = layout_.cells_in(start, height, side / height);
    for (int& cell : line) cell += first_cell;
    add_house(kind, std::move(line));
  };
  for (const Spot corner : layout_.corners()) {
    for (int row = 0; row < side; ++row) add_line(HouseKind::row, corner + Spot{row, 0}, 1);
    for (int column = 0; column < side; ++column) {
      add_line(HouseKind::column, corner + Spot{0, column}, side);
    }
  }
  const std::vector<int> regions = variants_[grid].regions.value_or(layout_.boxes());
  for (auto& [number, region] : cells_by_region(layout_, regions, first_cell)) {
    if (std::ssize(region) == side) {
      add_house(HouseKind::box, std::move(region));
    } else {
      primitives_->distinct.push_back(std::move(region));
    }
  }
  regions_.insert(regions_.end(), regions.begin(), regions.end());
  Lowering lowering(layout_, first_cell, *primitives_);
  for (const Rule& rule : variants_[grid].rules) lowering.add(rule);
}

void Rules::add_house(HouseKind kind, std::vector<int> cells) {
  std::ranges::sort(cells);
  const auto is_the_same = [&](int house) { return houses_[house].cells == cells; };
  if (std::ranges::any_of(houses_of_[cells[0]], is_the_same)) return;
  for (const int cell : cells) houses_of_[cell].push_back(static_cast<int>(houses_.size()));
  houses_.push_back({kind, cells[0] / layout_.cells(), std::move(cells)});
}

void Rules::add_differing(int one, int other) {
  if (std::ranges::find(peers_[one], other) != peers_[one].end()) return;
  differing_.emplace_back(one, other);
  for (auto* lists : {&partners_, &peers_}) {
    (*lists)[one].push_back(other);
    (*lists)[other].push_back(one);
  }
}

void Rules::find_peers() {
  std::vector<int> listed_for(cells(), -1);
  for (int cell = 0; cell < cells(); ++cell) {
    listed_for[cell] = cell;
    peers_[cell].reserve(houses_of_[cell].size() * digits());
    for (const int house : houses_of_[cell]) {
      for (const int peer : houses_[house].cells) {
        if (std::exchange(listed_for[peer], cell) != cell) peers_[cell].push_back(peer);
      }
    }
  }
  for (int cell = layout_.cells(); cell < cells(); ++cell) {
    add_differing(cell - layout_.cells(), cell);
  }
  for (const std::vector<int>& distinct : primitives_->distinct) {
    for (std::size_t index = 0; index < distinct.size(); ++index) {
      for (const int other : std::span(distinct).subspan(index + 1)) {
        add_differing(distinct[index], other);
      }
    }
  }
}

void Rules::find_segments() {
  std::map<std::pair<int, int>, std::vector<int>> shared_cells;
  for (int cell = 0; cell < cells(); ++cell) {
    const int box = houses_of_[cell].back();
    if (houses_[box].kind != HouseKind::box) continue;
    for (const int line : houses_of_[cell]) {
      if (line != box) shared_cells[{line, box}].push_back(cell);
    }
  }
  // A line is tiled by the boxes that cross it, a box by its rows and again by its columns. Lines
  // come square by square, so a tiling is whole before the next of its kind begins.
  std::map<std::pair<int, HouseKind>, std::pair<std::vector<int>, int>> tiles;
  const auto add_tile = [&](int house, HouseKind kind) {
    auto& [segments, covered] = tiles[{house, kind}];
    segments.push_back(static_cast<int>(segments_.size()) - 1);
    covered += static_cast<int>(segments_.back().cells.size());
    if (covered % digits() == 0) tilings_.push_back({house, std::exchange(segments, {})});
  };
  for (auto& [houses, cells] : shared_cells) {
    const auto [line, box] = houses;
    segments_.push_back({line, box, std::move(cells)});
    add_tile(line, HouseKind::box);
    add_tile(box, houses_[line].kind);
  }
  std::ranges::stable_sort(tilings_, {}, &Tiling::house);
}

}  // namespace sudkit
