#pragma once

#include <array>
#include <cstdint>

#include "engine/board/puzzle.hpp"

namespace sudkit {

/// The 27 cells of a band (three rows), one a bit:
///
///      0  1  2 |  3  4  5 |  6  7  8
///      9 10 11 | 12 13 14 | 15 16 17
///     18 19 20 | 21 22 23 | 24 25 26
using BandCells = std::uint32_t;

inline constexpr BandCells whole_band = (1U << 27) - 1;

/// A single 9x9 grid as the vectorised search holds it.
struct Board9 {
  static constexpr int word_count = 30;

  /// The word that says where in a band a digit can go.
  static constexpr int places(int digit, int band) { return 3 * digit + band; }
  /// The word of cells known to have one candidate. It may lag behind; it may not run ahead.
  static constexpr int lone(int band) { return 27 + band; }

  std::array<BandCells, word_count> words;
  /// Which puzzle of a batch this board is a part of.
  std::uint32_t owner;
};

Board9 to_board(const Puzzle& puzzle, std::uint32_t owner = 0);

/// Writes a solved board into `solution`, reusing its storage.
void read_solution(const Board9& board, Puzzle& solution);

}  // namespace sudkit
