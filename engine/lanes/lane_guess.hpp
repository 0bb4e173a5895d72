#pragma once

#include <array>

#include "engine/lanes/board9.hpp"

namespace sudkit {

/// A candidate to try first and to strike out second.
struct Guess {
  int digit;
  int band;
  BandCells cell;
};

/// The guess for a stuck board that has no cell with two candidates.
Guess guess_without_pairs(const Board9& board);

/// A set of the 81 cells in two words, so that it takes two population counts.
struct GridCells {
  std::uint64_t upper_bands;
  std::uint32_t bottom_band;
};

/// For each cell, the twenty that share a house with it.
inline constexpr std::array<GridCells, 81> peers_9x9 = [] {
  std::array<GridCells, 81> peers{};
  for (int cell = 0; cell < 81; ++cell) {
    for (int other = 0; other < 81; ++other) {
      const bool same_box = cell / 27 == other / 27 && cell % 9 / 3 == other % 9 / 3;
      if (other == cell || !(same_box || cell / 9 == other / 9 || cell % 9 == other % 9)) continue;
      if (other < 54) {
        peers[cell].upper_bands |= std::uint64_t{1} << other;
      } else {
        peers[cell].bottom_band |= 1U << (other - 54);
      }
    }
  }
  return peers;
}();

}  // namespace sudkit
