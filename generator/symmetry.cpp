#include "generator/symmetry.hpp"

namespace sudkit {
namespace {

Place image_of(Symmetry symmetry, Place place, int last) {
  const auto [grid, row, column] = place;
  switch (symmetry) {
    case Symmetry::rotate180:
      return {grid, last - row, last - column};
    case Symmetry::rotate90:
      return {grid, column, last - row};
    case Symmetry::mirror:
      return {grid, row, last - column};
    case Symmetry::flip:
      return {grid, last - row, column};
    case Symmetry::diagonal:
      return {grid, column, row};
    case Symmetry::none:
      break;
  }
  return place;
}

}  // namespace

int image_of(Symmetry symmetry, const Rules& rules, int cell) {
  return rules.cell_at(image_of(symmetry, rules.place_of(cell), rules.layout().extent() - 1));
}

std::vector<Orbit> orbits_of(Symmetry symmetry, const Rules& rules) {
  std::vector<Orbit> orbits;
  for (const int first : rules.every_cell()) {
    Orbit orbit;
    int cell = first;
    do {
      orbit.add(cell);
      cell = image_of(symmetry, rules, cell);
    } while (cell > first);
    if (cell == first) orbits.push_back(orbit);  // else an earlier cell has listed it
  }
  return orbits;
}

std::vector<Orbit> given_orbits(std::vector<Orbit> orbits, const Puzzle& puzzle) {
  std::erase_if(orbits, [&](const Orbit& orbit) { return !is_single(puzzle.cells[orbit[0]]); });
  return orbits;
}

}  // namespace sudkit
