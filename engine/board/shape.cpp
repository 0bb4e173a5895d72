#include "engine/board/shape.hpp"

#include <fmt/format.h>

namespace sudkit {

std::vector<Shape> shapes_for_side(int side) {
  std::vector<Shape> shapes;
  if (side > max_side) return shapes;
  for (int height = 8; height >= 2; --height) {
    const int width = side / height;
    if (side % height != 0 || width < height) continue;
    shapes.push_back({height, width});
    if (width != height) shapes.push_back({width, height});
  }
  return shapes;
}

std::optional<Shape> default_shape(int side) {
  const std::vector<Shape> shapes = shapes_for_side(side);
  if (shapes.empty()) return std::nullopt;
  return shapes.front();
}

std::string box_name(Shape shape) {
  return fmt::format("{}x{}", shape.box_height, shape.box_width);
}

}  // namespace sudkit
