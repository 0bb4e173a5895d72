#include "engine/lanes/board9.hpp"

#include <algorithm>

#include "engine/run/simd.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/lanes/board9.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace sudkit::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

/// One bit for each of 32 candidate sets: whether `test` holds for it.
template <class Test>
HWY_INLINE BandCells cells_where(const std::uint32_t* sets, Test test) {
  const hn::CappedTag<std::uint32_t, 16> tag;
  BandCells cells = 0;
  for (std::size_t first = 0; first < 32; first += hn::Lanes(tag)) {
    std::array<std::uint8_t, 8> bits{};
    hn::StoreMaskBits(tag, test(tag, hn::LoadU(tag, sets + first)), bits.data());
    cells |= BandCells(bits[0] | bits[1] << 8) << first;
  }
  return cells & whole_band;
}

void transpose_candidates(const DigitSet* cells, Board9& board) {
  std::array<std::uint32_t, 96> sets;
  std::copy_n(cells, 81, sets.begin());
  std::fill(sets.begin() + 81, sets.end(), 0);
  for (int band = 0; band < 3; ++band) {
    BandCells once = 0;
    BandCells twice = 0;
    for (int digit = 0; digit < 9; ++digit) {
      const BandCells places = cells_where(
          &sets[std::size_t{27} * band],
          [&](auto tag, auto set) HWY_ATTR { return hn::TestBit(set, hn::Set(tag, 1U << digit)); });
      board.words[Board9::places(digit, band)] = places;
      twice |= once & places;
      once |= places;
    }
    board.words[Board9::lone(band)] = once & ~twice;
  }
}

}  // namespace sudkit::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sudkit {

Board9 to_board(const Puzzle& puzzle, std::uint32_t owner) {
  Board9 board;
  board.owner = owner;
  SUDKIT_DISPATCH(transpose_candidates)(puzzle.cells.data(), board);
  return board;
}

void read_solution(const Board9& board, Puzzle& solution) {
  solution.rules = Rules::classic();
  solution.cells.resize(81);
  DigitSet* const cells = solution.cells.data();

#pragma GCC unroll 9
  for (int digit = 0; digit < 9; ++digit) {
    for (int band = 0; band < 3; ++band) {
      BandCells places = board.words[Board9::places(digit, band)];
      for (int row = 0; row < 3; ++row, places &= places - 1) {
        (cells + 27 * band)[static_cast<unsigned>(__builtin_ctz(places))] = only(digit);
      }
    }
  }
}

}  // namespace sudkit
#endif
