#include "engine/lanes/board9.hpp"

#include "engine/run/simd.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/lanes/board9.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace sudkit::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

/// Which of the 27 bytes from `bytes` on have `bit` set. It reads 32.
HWY_INLINE BandCells cells_with(const std::uint8_t* bytes, int bit) {
  const hn::CappedTag<std::uint8_t, 32> tag;
  const auto wanted = hn::Set(tag, static_cast<std::uint8_t>(1 << bit));
  BandCells cells = 0;
  for (std::size_t first = 0; first < 32; first += hn::Lanes(tag)) {
    std::array<std::uint8_t, 8> bits{};
    hn::StoreMaskBits(tag, hn::TestBit(hn::LoadU(tag, bytes + first), wanted), bits.data());
    cells |= (bits[0] | bits[1] << 8 | bits[2] << 16 | BandCells{bits[3]} << 24) << first;
  }
  return cells & whole_band;
}

void transpose_candidates(const DigitSet* cells, Board9& board) {
  // The low and the high byte of each set, so that one vector holds a whole band.
  std::array<std::array<std::uint8_t, 96>, 2> bytes{};
  for (int cell = 0; cell < 81; ++cell) {
    const auto set = static_cast<std::uint16_t>(cells[cell]);
    bytes[0][cell] = static_cast<std::uint8_t>(set);
    bytes[1][cell] = static_cast<std::uint8_t>(set >> 8);
  }
  for (int band = 0; band < 3; ++band) {
    BandCells once = 0;
    BandCells twice = 0;
    for (int digit = 0; digit < 9; ++digit) {
      const BandCells places = cells_with(&bytes[digit / 8][std::size_t{27} * band], digit % 8);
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
