#pragma once

#include <array>
#include <string_view>
#include <vector>

#include "engine/board/puzzle.hpp"

namespace sudkit {

/// Of the pattern of clues, and of cages. Each grid of a pair has it on its own.
enum class Symmetry {
  none,
  rotate180,
  rotate90,
  mirror,    ///< left to right
  flip,      ///< top to bottom
  diagonal,  ///< about the diagonal from the top left
};

inline constexpr std::array<std::string_view, 6> symmetry_names = {
    "none", "rotate180", "rotate90", "mirror", "flip", "diagonal"};

/// Cells that the symmetry maps to one another, so that their clues come and go together.
class Orbit {
 public:
  void add(int cell) { cells_[size_++] = cell; }

  int size() const { return size_; }
  int operator[](int index) const { return cells_[index]; }
  const int* begin() const { return cells_.data(); }
  const int* end() const { return begin() + size_; }

 private:
  std::array<int, 4> cells_{};
  int size_ = 0;
};

int image_of(Symmetry symmetry, const Rules& rules, int cell);

std::vector<Orbit> orbits_of(Symmetry symmetry, const Rules& rules);

/// Those that are clues in a puzzle that has their symmetry.
std::vector<Orbit> given_orbits(std::vector<Orbit> orbits, const Puzzle& puzzle);

}  // namespace sudkit
