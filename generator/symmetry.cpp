#include "generator/symmetry.hpp"

namespace sudkit {
namespace {

int image_of(Symmetry symmetry, int side, int cell) {
  const int row = cell / side;
  const int column = cell % side;
  const int last = side - 1;
  switch (symmetry) {
    case Symmetry::rotate180:
      return (last - row) * side + last - column;
    case Symmetry::rotate90:
      return column * side + last - row;
    case Symmetry::mirror:
      return row * side + last - column;
    case Symmetry::flip:
      return (last - row) * side + column;
    case Symmetry::diagonal:
      return column * side + row;
    case Symmetry::none:
      break;
  }
  return cell;
}

}  // namespace

std::vector<Orbit> orbits_of(Symmetry symmetry, Shape shape, int grids) {
  std::vector<Orbit> orbits;
  for (int first = 0; first < grids * shape.cells(); ++first) {
    const int offset = first - first % shape.cells();
    Orbit orbit;
    int cell = first;
    do {
      orbit.add(cell);
      cell = offset + image_of(symmetry, shape.side(), cell - offset);
    } while (cell > first);
    if (cell == first) orbits.push_back(orbit);  // else an earlier cell has listed it
  }
  return orbits;
}

}  // namespace sudkit
