#pragma once

#include <array>
#include <memory>
#include <span>
#include <vector>

#include "engine/board/digits.hpp"
#include "engine/board/rules.hpp"

namespace sudkit::rater {

/// Some cells of one house: bit p is its p-th cell in reading order.
using Positions = std::uint64_t;

/// A cell's place in one of its houses.
struct Seat {
  int house;
  Positions position;
};

/// The cells that a line and a box share, as one of the two sees them.
struct Crossing {
  int other = 0;
  Positions here = 0;
  Positions there = 0;
};

/// The houses of some rules, numbered in the order in which a player scans them: boxes, columns,
/// rows, and then any others. Columns and rows come square by square.
class Geometry {
 public:
  /// Each thread keeps the last one.
  static std::shared_ptr<const Geometry> of(const SharedRules& rules);

  explicit Geometry(SharedRules rules);

  const Rules& rules() const { return *rules_; }
  int side() const { return side_; }
  int houses() const { return static_cast<int>(kinds_.size()); }
  int boxes() const { return boxes_; }
  /// How many columns there are, and how many rows.
  int columns() const { return columns_; }
  HouseKind kind_of(int house) const { return kinds_[house]; }

  int cell_at(int house, int position) const { return cells_[house * side_ + position]; }
  std::span<const int> cells_of(int house) const {
    return {cells_.data() + house * side_, static_cast<std::size_t>(side_)};
  }
  std::span<const Seat> seats_of(int cell) const {
    return {seats_.data() + first_seats_[cell], seats_.data() + first_seats_[cell + 1]};
  }

  /// The same as a loop over `seats_of`, but unrolled for plain rules.
  template <class Visit>
  [[gnu::always_inline]] void for_each_seat(int cell, Visit visit) const {
    if (crossings_.empty()) {
      for (const Seat seat : seats_of(cell)) visit(seat);
    } else {
      const Seat* const seats = &seats_[3 * cell];
      visit(seats[0]);
      visit(seats[1]);
      visit(seats[2]);
    }
  }

  /// For plain rules: a box's column and row through a position, or a line's box and an empty one.
  const std::array<Crossing, 2>& crossings_at(int house, int position) const {
    return crossings_[house * side_ + position];
  }

 private:
  void find_seats();
  void find_crossings();

  SharedRules rules_;
  int side_;
  int boxes_;
  int columns_;
  std::vector<HouseKind> kinds_;
  std::vector<int> cells_;
  std::vector<int> first_seats_;
  std::vector<Seat> seats_;
  std::vector<std::array<Crossing, 2>> crossings_;
};

}  // namespace sudkit::rater
