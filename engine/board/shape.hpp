#pragma once

#include <optional>
#include <string>
#include <vector>

namespace sudkit {

inline constexpr int min_side = 4;
inline constexpr int max_side = 64;

/// The box of a grid, which fixes everything else about its size.
struct Shape {
  int box_height = 3;
  int box_width = 3;

  constexpr int side() const { return box_height * box_width; }
  constexpr int cells() const { return side() * side(); }
  constexpr int box_at(int row, int column) const {
    return row / box_height * box_height + column / box_width;
  }
  constexpr bool is_supported() const {
    return box_height >= 2 && box_width >= 2 && box_height <= max_side / box_width;
  }
  constexpr bool operator==(const Shape&) const = default;
};

/// Every box that tiles a grid of this side, the default first. Empty for a prime side.
std::vector<Shape> shapes_for_side(int side);

/// The squarest box that is no taller than wide.
std::optional<Shape> default_shape(int side);

/// "2x3", as `--box` takes it.
std::string box_name(Shape shape);

}  // namespace sudkit
