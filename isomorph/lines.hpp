#pragma once

#include <array>
#include <cstdint>

#include "engine/board/digits.hpp"
#include "isomorph/line_orders.hpp"

namespace sudkit::minlex {

/// Bit i stands for line i of `Lines`.
using LineSet = std::uint32_t;

inline constexpr LineSet all_rows = 0777;
inline constexpr LineSet all_columns = all_rows << 9;

/// A classic grid's nine rows, and then its nine columns, which are the rows of its transpose.
class Lines {
 public:
  static constexpr int count = 18;

  /// False if there are pencil marks, or a line has a digit twice.
  bool read(const DigitSet* cells);

  /// Its digits, counting from 1, with 0 for a blank and beyond its end.
  const Bytes& operator[](int line) const { return lines_[line]; }
  /// The lower this is, the less it reads as the first row, where only its givens' places matter.
  int rank_as_first(int line) const { return first_row_ranks[patterns_[line]]; }

  int givens() const { return givens_; }

  /// If the grid has only full bands with sound boxes, and blank ones, the lines of the former.
  LineSet whole_bands() const;

  /// Those of `unused`, all rows or all columns, that may come next. Blank rows of a band are
  /// alike, and so are blank bands, so only the first of them is offered.
  LineSet next_of(LineSet unused) const {
    const int shift = unused > all_rows ? 9 : 0;
    const LineSet next = rest_of_band[unused >> shift];
    return (next & ~repeats[next & blank_ >> shift]) << shift;
  }

  /// In how many ways blank lines, bands and stacks can be swapped.
  std::uint32_t blank_swaps() const;

 private:
  bool is_whole_band(int top) const;

  /// By set of nine places or rows.
  static const std::array<std::uint8_t, 512> first_row_ranks;
  static const std::array<std::uint16_t, 512> rest_of_band;
  static const std::array<std::uint16_t, 512> repeats;

  alignas(sizeof(Bytes)) std::array<Bytes, count> lines_{};
  std::array<std::uint16_t, count> patterns_;
  LineSet blank_;
  int givens_;
};

}  // namespace sudkit::minlex
