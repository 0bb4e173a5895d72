#pragma once

#include <memory>
#include <span>
#include <utility>
#include <vector>

#include "engine/board/layout.hpp"
#include "engine/rules/rule.hpp"

namespace sudkit {

/// Where a cell lies, counting from 0.
struct Place {
  int grid;
  int row;
  int column;
};

/// A jigsaw's regions count as boxes.
enum class HouseKind { row, column, box, extra };

/// Cells that hold each digit once.
struct House {
  HouseKind kind;
  int grid;
  std::vector<int> cells;
};

/// The cells that a line shares with a box.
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

class Constraints;
struct Primitives;
class Rules;
using SharedRules = std::shared_ptr<const Rules>;

/// The cells, and what makes a filling of them a solution. Every job reads only this, and takes a
/// fast path only where `is_plain` or `is_classic` allows it.
class Rules {
 public:
  /// Built on first use and kept for the life of the program, so copies count no references.
  static SharedRules plain(Shape shape, int grids = 1);
  static const SharedRules& classic();

  /// One variant for each grid. Throws `Refusal`, which names the rule, if one makes no sense.
  static SharedRules of(Layout layout, std::vector<Variant> variants);

  Rules(Layout layout, std::vector<Variant> variants);
  ~Rules();

  /// Whether there are only rows, columns and boxes, and a pair's differing in every cell.
  bool is_plain() const { return is_plain_; }
  /// Whether these are exactly the rules of a single 9x9 grid.
  bool is_classic() const { return is_plain_ && grids_ == 1 && shape() == Shape{3, 3}; }

  Layout layout() const { return layout_; }
  Shape shape() const { return layout_.shape(); }
  int grids() const { return grids_; }
  int digits() const { return layout_.side(); }
  int cells() const { return grids_ * layout_.cells(); }
  /// By grid.
  const std::vector<Variant>& variants() const { return variants_; }

  Place place_of(int cell) const {
    const Spot spot = layout_.spot_of(cell % layout_.cells());
    return {cell / layout_.cells(), spot.row, spot.column};
  }
  /// The place must be on the grid.
  int cell_at(Place place) const {
    return place.grid * layout_.cells() + layout_.cell_at({place.row, place.column});
  }

  std::span<const int> every_cell() const { return every_cell_; }
  const std::vector<House>& houses() const { return houses_; }
  /// Cells that must differ, though they share no house.
  const std::vector<std::pair<int, int>>& differing() const { return differing_; }

  std::span<const int> houses_of(int cell) const { return houses_of_[cell]; }
  /// The number of its box or region within its grid, or -1.
  int region_of(int cell) const { return regions_[cell]; }
  /// The cells that `differing` pairs with this one.
  std::span<const int> partners_of(int cell) const { return partners_[cell]; }
  /// Every cell that must differ from this one, for whatever reason.
  std::span<const int> peers_of(int cell) const { return peers_[cell]; }

  const std::vector<Segment>& segments() const { return segments_; }
  /// In the order of their houses. Every box has some, and every row and column that runs through
  /// boxes alone.
  const std::vector<Tiling>& tilings() const { return tilings_; }

  /// What the variants come down to. The distinct cells are among the houses and `differing` too.
  const Primitives& primitives() const { return *primitives_; }
  /// The other primitives, ready to propagate; null if there are none.
  const Constraints* constraints() const { return constraints_.get(); }

  bool operator==(const Rules& other) const {
    return this == &other || (layout_ == other.layout_ && variants_ == other.variants_);
  }

 private:
  void add_grid(int grid);
  void add_house(HouseKind kind, std::vector<int> cells);
  void add_differing(int one, int other);
  void find_peers();
  void find_segments();

  Layout layout_;
  int grids_;
  std::vector<Variant> variants_;
  bool is_plain_;
  std::unique_ptr<Primitives> primitives_;
  std::unique_ptr<const Constraints> constraints_;
  std::vector<int> regions_;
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
