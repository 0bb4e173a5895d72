#pragma once

#include <span>
#include <utility>
#include <vector>

#include "engine/board/puzzle.hpp"

namespace sudkit {

enum class HouseKind { row, column, box };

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

/// What makes a filling a solution. Encodings, propagation, grading and the checker read only
/// this, so none of them has a special case for pairs.
class Rules {
 public:
  /// Built on first use and kept for the life of the program.
  static const Rules& of(Shape shape, int grids);
  static const Rules& of(const Puzzle& puzzle) { return of(puzzle.shape, puzzle.grids); }

  Rules(Shape shape, int grids);

  int digits() const { return digits_; }
  int cells() const { return static_cast<int>(peers_.size()); }
  const std::vector<House>& houses() const { return houses_; }
  /// Cells that must differ although they share no house.
  const std::vector<std::pair<int, int>>& differing() const { return differing_; }

  std::span<const int> houses_of(int cell) const { return houses_of_[cell]; }
  /// Every cell that must differ from this one, for whatever reason.
  std::span<const int> peers_of(int cell) const { return peers_[cell]; }

  const std::vector<Segment>& segments() const { return segments_; }
  /// Every house has at least one.
  const std::vector<Tiling>& tilings() const { return tilings_; }

 private:
  void add_grid(Shape shape, int grid);
  void find_peers();
  void find_segments();

  int digits_;
  std::vector<House> houses_;
  std::vector<std::pair<int, int>> differing_;
  std::vector<std::vector<int>> houses_of_;
  std::vector<std::vector<int>> peers_;
  std::vector<Segment> segments_;
  std::vector<Tiling> tilings_;
};

}  // namespace sudkit
