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

/// Those of the rows `among` that have from two to `width` bits.
inline std::uint64_t narrow_rows(const std::uint64_t* rows, std::uint64_t among, int width) {
  std::uint64_t narrow = 0;
  for (const int row : Members(among)) {
    narrow |= std::uint64_t{static_cast<unsigned>(size_of(rows[row]) - 2) <= width - 2U} << row;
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

/// The same for `size` rows, of two bits or more, in as many columns.
template <class Visit>
bool any_tight_set(const std::uint64_t* rows, std::uint64_t among, int size, const Visit& visit) {
  return any_narrow_set(rows, narrow_rows(rows, among, size), size, size, visit);
}

}  // namespace sudkit::rater
