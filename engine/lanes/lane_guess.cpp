#include "engine/lanes/lane_guess.hpp"

#include <array>
#include <optional>

#include "engine/board/rules.hpp"

namespace sudkit {
namespace {

DigitSet candidates_at(const Board9& board, int cell) {
  DigitSet candidates = 0;
  for (int digit = 0; digit < 9; ++digit) {
    const DigitSet places = board.words[Board9::places(digit, cell / 27)];
    candidates |= (places >> cell % 27 & 1) << digit;
  }
  return candidates;
}

/// The first place of the lowest digit that has no more than two open places in the house.
std::optional<Candidate> confined_digit(const Board9& board, const House& house) {
  std::array<BandCells, 3> open{};
  for (const int cell : house.cells) open[cell / 27] |= 1U << cell % 27;
  for (int band = 0; band < 3; ++band) open[band] &= ~board.words[Board9::lone(band)];
  for (int digit = 0; digit < 9; ++digit) {
    const auto places = [&](int band) {
      return board.words[Board9::places(digit, band)] & open[band];
    };
    // Only a column spans the bands, and its cells stay apart when they are shifted so.
    const BandCells all = places(0) | places(1) << 1 | places(2) << 2;
    const BandCells others = all & (all - 1);
    if (all == 0 || (others & (others - 1)) != 0) continue;
    const int band = places(0) != 0 ? 0 : places(1) != 0 ? 1 : 2;
    return Candidate{27 * band + lowest(places(band)), digit};
  }
  return std::nullopt;
}

}  // namespace

// Cells alone are not enough: three digits confined to two cells of a box would go unnoticed for
// billions of guesses.
Candidate guess_without_pairs(const Board9& board) {
  for (const House& house : Rules::classic()->houses()) {
    if (const std::optional<Candidate> guess = confined_digit(board, house)) return *guess;
  }
  Candidate best{};
  int fewest = 10;
  for (int cell = 0; cell < 81; ++cell) {
    const DigitSet candidates = candidates_at(board, cell);
    const int options = size_of(candidates);
    if (options < 2 || options >= fewest) continue;
    fewest = options;
    best = {cell, lowest(candidates)};
  }
  return best;
}

}  // namespace sudkit
