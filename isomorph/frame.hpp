#pragma once

#include <algorithm>
#include <array>
#include <cstdint>

#include "isomorph/lines.hpp"
#include "isomorph/ties.hpp"

namespace sudkit::minlex {

/// A row's nine values, four bits each. No digit is in a row twice, so rows compare as their keys
/// do, whatever names the unnamed digits are going to get.
using Key = std::uint64_t;

/// The beginning of a cell map: its first rows, and as much of the rest as they decide.
struct Frame {
  /// Before any row, of the grid or of its transpose.
  static constexpr Frame start(LineSet lines) { return {.unused = lines}; }

  LineSet unused = 0;
  Order rows{};
  Order columns{0, 1, 2, 3, 4, 5, 6, 7, 8};
  /// By digit. A blank keeps its 0.
  std::array<std::uint8_t, 10> names{0,       unnamed, unnamed, unnamed, unnamed,
                                     unnamed, unnamed, unnamed, unnamed, unnamed};
  std::uint8_t named = 0;
  std::uint8_t tied_stacks = 3;
  std::array<std::uint8_t, 3> tied_columns{3, 3, 3};

  /// The least that the line can read as the next row.
  Key key_of(const Line& line, const Ties& ties) const {
    Key left = sorted(0, line, ties).least;
    Key middle = sorted(1, line, ties).least;
    Key right = sorted(2, line, ties).least;
    if (tied_stacks > 1) sort_two(left, middle);
    if (tied_stacks > 2) {
      sort_two(middle, right);
      sort_two(left, middle);
    }
    return left << 24 | middle << 12 | right;
  }

  /// Makes `line` row number `depth`, with the columns as they stand.
  void add_row(int depth, int line, const Lines& lines) {
    rows[depth] = line;
    unused &= ~(1U << line);
    if (named == 9) return;
    unsigned count = named;
#pragma GCC unroll 9
    for (const int column : columns) {
      std::uint8_t& name = names[lines[line][column]];
      const unsigned is_new = name == unnamed;
      count += is_new;
      name -= is_new * (unnamed - count);
    }
    named = count;
  }

  /// Calls `take` with a copy for each order of the tied columns in which the line reads as its
  /// key, until that returns false.
  template <class Take>
  bool sort_by(const Line& line, const Ties& ties, const Take& take) const {
    Frame copy = *this;
    if (((tied_columns[0] | tied_columns[1] | tied_columns[2]) & 2) == 0) return take(copy);
    const std::array stacks{sorted(0, line, ties), sorted(1, line, ties), sorted(2, line, ties)};
    const auto rank_of = [&](int stack) -> unsigned {
      const unsigned own = stacks[stack].least;
      return (own > 0) + (own > stacks[(stack + 1) % 3].least) +
             (own > stacks[(stack + 2) % 3].least);
    };
    const Sorting whole = ties.sort(triple_of(rank_of(0), rank_of(1), rank_of(2)), tied_stacks);
    for (const int stack_order : Members(whole.orders)) {
      const auto& from = orders_of_three[stack_order];
      for (const int left : Members(stacks[from[0]].orders)) {
        for (const int middle : Members(stacks[from[1]].orders)) {
          for (const int right : Members(stacks[from[2]].orders)) {
            copy = *this;
            copy.tied_stacks = whole.still_tied;
            copy.move_stack(0, *this, from[0], left, stacks[from[0]]);
            copy.move_stack(1, *this, from[1], middle, stacks[from[1]]);
            copy.move_stack(2, *this, from[2], right, stacks[from[2]]);
            if (!take(copy)) return false;
          }
        }
      }
    }
    return true;
  }

 private:
  static void sort_two(Key& low, Key& high) {
    const Key sum = low + high;
    low = std::min(low, high);
    high = sum - low;
  }

  Sorting sorted(int stack, const Line& line, const Ties& ties) const {
    const auto value = [&](int place) { return names[line[columns[3 * stack + place]]]; };
    return ties.sort(triple_of(value(0), value(1), value(2)), tied_columns[stack]);
  }

  void move_stack(int stack, const Frame& source, int from, int order, Sorting sorting) {
    tied_columns[stack] = sorting.still_tied;
#pragma GCC unroll 3
    for (int place = 0; place < 3; ++place) {
      columns[3 * stack + place] = source.columns[3 * from + orders_of_three[order][place]];
    }
  }
};

}  // namespace sudkit::minlex
