#pragma once

#include <array>

#include "rater/board/board.hpp"

// Sets and fish are one pattern: n rows of a matrix whose bits lie in only n columns.

namespace sudkit::rater {

using Matrix = std::array<std::uint64_t, max_side>;

/// The candidates of a house's open cells, by position. The other rows are left unset.
inline void read_candidates(const Board& board, int house, Matrix& rows) {
  for (const int position : Members(board.open_positions(house))) {
    rows[position] = board.candidates(board.geometry().cell_at(house, position));
  }
}

/// Those of the rows `among` that have from two to `Width` bits.
template <int Width>
std::uint64_t narrow_rows(const std::uint64_t* rows, std::uint64_t among) {
  std::uint64_t narrow = 0;
  for (const int row : Members(among)) {
    std::uint64_t rest = rows[row] & (rows[row] - 1);
    const bool has_two = rest != 0;
#pragma GCC unroll 3
    for (int bits = 1; bits < Width; ++bits) rest &= rest - 1;
    narrow |= std::uint64_t{has_two != (rest != 0)} << row;
  }
  return narrow;
}

/// Calls `visit(chosen, columns)`, until it returns true, for each choice of `size` of the rows
/// `among` that have bits in at most `width` columns.
template <class Visit>
bool any_narrow_set(const std::uint64_t* rows, std::uint64_t among, int size, int width,
                    const Visit& visit, std::uint64_t chosen = 0, std::uint64_t columns = 0) {
  if (size == 0) return visit(chosen, columns);
  std::uint64_t lasts = among;
  for (int earlier = 1; earlier < size; ++earlier) lasts &= lasts - 1;
  for (const int last : Members(lasts)) {
    const std::uint64_t wider = columns | rows[last];
    if (size_of(wider) > width) continue;
    const std::uint64_t before = among & (only(last) - 1);
    if (any_narrow_set(rows, before, size - 1, width, visit, chosen | only(last), wider)) {
      return true;
    }
  }
  return false;
}

/// The same for two to four rows, of two bits or more, in as many columns.
template <class Visit>
bool any_tight_set(const std::uint64_t* rows, std::uint64_t among, int size, const Visit& visit) {
  const std::uint64_t narrow = size == 2   ? narrow_rows<2>(rows, among)
                               : size == 3 ? narrow_rows<3>(rows, among)
                                           : narrow_rows<4>(rows, among);
  // The outer two rows are chosen here, as most pairs of rows are too wide already.
  for (const int last : Members(narrow & (narrow - 1))) {
    for (const int next : Members(narrow & (only(last) - 1))) {
      const std::uint64_t columns = rows[last] | rows[next];
      if (size_of(columns) <= size &&
          any_narrow_set(rows, narrow & (only(next) - 1), size - 2, size, visit,
                         only(last) | only(next), columns)) {
        return true;
      }
    }
  }
  return false;
}

}  // namespace sudkit::rater
