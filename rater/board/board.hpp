#pragma once

#include <array>
#include <memory>
#include <vector>

#include "engine/board/puzzle.hpp"
#include "rater/board/geometry.hpp"

namespace sudkit::rater {

/// A moment in the life of a board. All of it has changed since 0.
using Stamp = int;

constexpr bool is_several(std::uint64_t set) { return (set & (set - 1)) != 0; }

/// A player's pencil marks under any rules, both by cell and by house. Unlike a `Puzzle`, it tells
/// a placed digit from a cell's last candidate, and it knows what has changed since when.
class Board {
 public:
  explicit Board(const Puzzle& puzzle);

  const Geometry& geometry() const { return *geometry_; }
  int side() const { return side_; }
  int cells() const { return static_cast<int>(cells_.size()); }
  int open_cells() const { return open_cells_; }
  bool is_solved() const { return open_cells_ == 0 && !has_clashing_givens_; }

  /// None in a filled cell.
  DigitSet candidates(int cell) const { return cells_[cell].candidates; }
  /// None for a digit that the house has.
  Positions places(int house, int digit) const { return places_[house * side_ + digit]; }
  /// The same by digit.
  const Positions* places(int house) const { return &places_[house * side_]; }
  Positions open_positions(int house) const { return houses_[house].open; }
  DigitSet missing_digits(int house) const { return houses_[house].missing; }
  /// The missing digits that have one place, or by a contradiction none.
  DigitSet lone_digits(int house) const { return houses_[house].lone & houses_[house].missing; }

  /// The digit must be a candidate.
  void place(int cell, int digit);
  void remove(int cell, DigitSet digits);

  /// Later changes count as changes since the result.
  Stamp stamp() { return now_++; }
  bool house_changed(int house, Stamp since) const { return houses_[house].changed > since; }
  bool digit_changed(int digit, Stamp since) const { return digit_changes_[digit] > since; }

  void write_to(Puzzle& puzzle) const;

 private:
  struct Cell {
    DigitSet candidates;
    DigitSet placed;
  };
  struct HouseState {
    Positions open;
    DigitSet missing;
    DigitSet lone;
    Stamp changed;
  };

  void enter_givens();
  void enter_candidates();
  void strike(int cell, int digit);

  std::shared_ptr<const Geometry> geometry_;
  int side_;
  int open_cells_ = 0;
  bool has_clashing_givens_ = false;
  Stamp now_ = 1;
  std::vector<Cell> cells_;
  std::vector<HouseState> houses_;
  std::vector<Positions> places_;
  std::array<Stamp, max_side> digit_changes_;
};

}  // namespace sudkit::rater
