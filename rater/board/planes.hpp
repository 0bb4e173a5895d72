#pragma once

#include <array>
#include <bit>
#include <cstdint>

#include "rater/board/board.hpp"

// The classic 9x9 as sets of cells, for the techniques that apply to it alone.

namespace sudkit::rater {

/// Bit c is cell c.
using Cells = __uint128_t;

constexpr Cells just(int cell) { return Cells{1} << cell; }
constexpr bool holds(Cells cells, int cell) { return (cells >> cell & 1) != 0; }
constexpr bool are_several(Cells cells) { return (cells & (cells - 1)) != 0; }

constexpr int first_of(Cells cells) {
  const auto low = static_cast<std::uint64_t>(cells);
  const auto high = static_cast<std::uint64_t>(cells >> 64);
  return low != 0 ? __builtin_ctzll(low) : 64 + __builtin_ctzll(high);
}

/// In reading order: `for (int cell : EachCell(cells))`.
class EachCell {
 public:
  constexpr explicit EachCell(Cells cells) : cells_(cells) {}

  constexpr EachCell begin() const { return *this; }
  static constexpr EachCell end() { return EachCell(0); }
  constexpr int operator*() const { return first_of(cells_); }
  constexpr void operator++() { cells_ &= cells_ - 1; }
  constexpr bool operator==(const EachCell&) const = default;

 private:
  Cells cells_;
};

/// A cell's box, row and column, as `Geometry` numbers them.
inline constexpr auto houses_at = [] {
  std::array<std::array<std::uint8_t, 3>, 81> houses{};
  for (int cell = 0; cell < 81; ++cell) {
    houses[cell][0] = static_cast<std::uint8_t>(Shape{}.box_at(cell / 9, cell % 9));
    houses[cell][1] = static_cast<std::uint8_t>(18 + cell / 9);
    houses[cell][2] = static_cast<std::uint8_t>(9 + cell % 9);
  }
  return houses;
}();

inline constexpr auto cells_in = [] {
  std::array<Cells, 27> cells{};
  for (int cell = 0; cell < 81; ++cell) {
    for (const int house : houses_at[cell]) cells[house] |= just(cell);
  }
  return cells;
}();

/// The other cells of a cell's houses.
inline constexpr auto seen_from = [] {
  std::array<Cells, 81> peers{};
  for (int cell = 0; cell < 81; ++cell) {
    for (const int house : houses_at[cell]) peers[cell] |= cells_in[house] & ~just(cell);
  }
  return peers;
}();

constexpr Cells seen_from_all(Cells cells) {
  Cells seen = ~Cells{0};
  for (const int cell : EachCell(cells)) seen &= seen_from[cell];
  return seen;
}

/// A board at one moment.
struct Planes {
  explicit Planes(const Board& board);

  /// By digit, the cells that have it as a candidate.
  std::array<Cells, 9> with{};
  Cells open = 0;
  /// With exactly two candidates, and with exactly three.
  Cells bivalue = 0;
  Cells trivalue = 0;
};

/// All cells that have changed, and perhaps more.
Cells changed_cells(const Board& board, Stamp since);

}  // namespace sudkit::rater
