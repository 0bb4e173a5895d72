#include "engine/lanes/lane_guess.hpp"

#include <algorithm>

#include "engine/board/rules.hpp"

namespace sudkit {
namespace {

Guess guess_at(int digit, int cell) { return {digit, cell / 27, 1U << cell % 27}; }

}  // namespace

// Takes the cell or the digit of a house with the fewest options. Cells alone are not enough:
// three digits confined to two cells of a box would go unnoticed for billions of guesses.
Guess guess_without_pairs(const Board9& board) {
  std::array<DigitSet, 81> candidates{};
  for (int word = 0; word < 27; ++word) {
    for (const int bit : Members(board.words[word])) {
      candidates[word % 3 * 27 + bit] |= only(word / 3);
    }
  }
  const auto first_place = [&](const House& house, int digit) {
    return *std::ranges::find_if(house.cells, [&](int cell) {
      return has(candidates[cell], digit) && !is_single(candidates[cell]);
    });
  };

  Guess best{};
  int fewest = 10;
  for (int cell = 0; cell < 81; ++cell) {
    const int options = size_of(candidates[cell]);
    if (options < 2 || options >= fewest) continue;
    fewest = options;
    best = guess_at(lowest(candidates[cell]), cell);
  }
  for (const House& house : Rules::classic()->houses()) {
    DigitSet once = 0;
    DigitSet twice = 0;
    DigitSet thrice = 0;
    for (const int cell : house.cells) {
      if (is_single(candidates[cell])) continue;
      thrice |= twice & candidates[cell];
      twice |= once & candidates[cell];
      once |= candidates[cell];
    }
    if (const DigitSet confined = once & ~thrice; confined != 0) {
      return guess_at(lowest(confined), first_place(house, lowest(confined)));
    }
  }
  return best;
}

}  // namespace sudkit
