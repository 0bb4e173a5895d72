#pragma once

#include <array>
#include <span>
#include <string>
#include <vector>

#include "engine/board/shape.hpp"

namespace sudkit {

/// A row and a column, counting from 0.
struct Spot {
  int row;
  int column;

  constexpr Spot operator+(Spot step) const { return {row + step.row, column + step.column}; }
  constexpr Spot operator-(Spot from) const { return {row - from.row, column - from.column}; }
  constexpr bool operator==(const Spot&) const = default;
};

inline constexpr std::array<Spot, 4> side_steps{{{0, 1}, {1, 0}, {0, -1}, {-1, 0}}};

/// Where the cells of one grid lie: in one square, or in the five of a samurai. They are numbered
/// in reading order.
class Layout {
 public:
  /// A shape whose boxes are one row high has none.
  constexpr Layout(Shape shape = {}) : shape_(shape) {}
  static constexpr Layout samurai() {
    Layout layout;
    layout.is_samurai_ = true;
    return layout;
  }

  constexpr Shape shape() const { return shape_; }
  constexpr bool is_samurai() const { return is_samurai_; }
  /// The number of digits.
  constexpr int side() const { return shape_.side(); }
  /// The rows, and the columns, that it takes to draw.
  constexpr int extent() const { return is_samurai_ ? 21 : side(); }
  constexpr int cells() const { return is_samurai_ ? 369 : shape_.cells(); }

  Spot spot_of(int cell) const;
  /// -1 off the grid.
  int cell_at(Spot spot) const;
  bool are_side_by_side(int one, int other) const;
  /// The top left cell of each square.
  std::span<const Spot> corners() const;
  /// A rectangle's cells, all of which must be on the grid.
  std::vector<int> cells_in(Spot corner, int height, int width) const;
  /// By cell, numbered in reading order; -1 if there are no boxes.
  std::vector<int> boxes() const;

  constexpr bool operator==(const Layout&) const = default;

 private:
  Shape shape_;
  bool is_samurai_ = false;
};

/// "r1c2", or "r1c2 of the second grid".
std::string cell_name(Layout layout, int cell);

}  // namespace sudkit
