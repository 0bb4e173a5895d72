#pragma once

#include <memory>
#include <span>
#include <utility>
#include <vector>

#include "engine/board/shape.hpp"

namespace sudkit {

/// Where a cell lies, counting from 0.
struct Place {
  int grid;
  int row;
  int column;
};

enum class HouseKind { row, column, box, extra };

/// Cells that hold each digit once.
struct House {
  HouseKind kind;
  int grid;
  std::vector<int> cells;
};

/// The two or more cells that a line shares with a box.
struct Segment {
  int line;
  int box;
  std::vector<int> cells;
};

/// Segments that together cover one house exactly.
struct Tiling {
  int house;
  std::vector<int> segments;
};

/// What holds besides rows, columns and boxes, and a pair's differing in every cell.
struct ExtraRules {
  std::vector<std::vector<int>> houses;
  std::vector<std::pair<int, int>> differing;

  bool operator==(const ExtraRules&) const = default;
};

class Rules;
using SharedRules = std::shared_ptr<const Rules>;

/// The cells, and what makes a filling of them a solution. Every job reads only this, and takes a
/// fast path only where `is_plain` or `is_classic` allows it.
class Rules {
 public:
  /// Built on first use and kept for the life of the program, so copies count no references.
  static SharedRules plain(Shape shape, int grids = 1);
  static const SharedRules& classic();

  Rules(Shape shape, int grids, ExtraRules extra = {});

  /// Whether there are no extra rules.
  bool is_plain() const { return is_plain_; }
  /// Whether these are exactly the rules of a single 9x9 grid.
  bool is_classic() const { return is_plain_ && grids_ == 1 && shape_ == Shape{3, 3}; }

  Shape shape() const { return shape_; }
  int grids() const { return grids_; }
  int digits() const { return shape_.side(); }
  int cells() const { return grids_ * shape_.cells(); }

  Place place_of(int cell) const {
    return {cell / shape_.cells(), cell / digits() % digits(), cell % digits()};
  }
  int cell_at(Place place) const {
    return (place.grid * digits() + place.row) * digits() + place.column;
  }

  std::span<const int> every_cell() const { return every_cell_; }
  const std::vector<House>& houses() const { return houses_; }
  /// Cells that must differ, whether or not they share a house.
  const std::vector<std::pair<int, int>>& differing() const { return differing_; }

  /// A cell's row, column and box, and then its extra houses.
  std::span<const int> houses_of(int cell) const { return houses_of_[cell]; }
  int box_of(int cell) const { return houses_of_[cell][2]; }
  /// The cells that `differing` pairs with this one.
  std::span<const int> partners_of(int cell) const { return partners_[cell]; }
  /// Every cell that must differ from this one, for whatever reason.
  std::span<const int> peers_of(int cell) const { return peers_[cell]; }

  const std::vector<Segment>& segments() const { return segments_; }
  /// Every row, column and box has at least one.
  const std::vector<Tiling>& tilings() const { return tilings_; }

  bool operator==(const Rules& other) const {
    return this == &other ||
           (shape_ == other.shape_ && grids_ == other.grids_ && extra_ == other.extra_);
  }

 private:
  void add_grid(int grid);
  void add_extra_rules();
  void find_peers();
  void find_segments();

  Shape shape_;
  int grids_;
  ExtraRules extra_;
  bool is_plain_;
  std::vector<int> every_cell_;
  std::vector<House> houses_;
  std::vector<std::pair<int, int>> differing_;
  std::vector<std::vector<int>> houses_of_;
  std::vector<std::vector<int>> partners_;
  std::vector<std::vector<int>> peers_;
  std::vector<Segment> segments_;
  std::vector<Tiling> tilings_;
};

}  // namespace sudkit
