#pragma once

#include <array>
#include <cstdint>

#include "engine/lanes/board9.hpp"

// How a board is laid out while it is searched. A segment is the three cells that a row shares with
// a box. A set of cells takes three words, or combs: the first, the second and the third cells of
// all 27 segments. A segment's bit is
//
//     9 * (row within the band) + 3 * stack + band
//
// so a question about whole segments takes no shift at all.

namespace sudkit {

using BoardWords = std::array<std::uint32_t, Board9::word_count>;

/// Its words are numbered as in a `Board9`, with combs in place of bands.
struct CombBoard {
  BoardWords words;
};

struct CombCell {
  int comb;
  std::uint32_t bit;
};

inline constexpr std::array<CombCell, 81> comb_cells = [] {
  std::array<CombCell, 81> cells{};
  for (int cell = 0; cell < 81; ++cell) {
    cells[cell] = {cell % 3, 1U << (cell % 27 / 3 * 3 + cell / 27)};
  }
  return cells;
}();

}  // namespace sudkit
