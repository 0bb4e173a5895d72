#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>

#include "engine/board/digits.hpp"
#include "isomorph/line_orders.hpp"
#include "isomorph/ties.hpp"

namespace sudkit::minlex {

/// A row's nine values: a triple for each stack, in 16 bits each, the first highest. No digit is in
/// a row twice, so rows compare as their keys do, whatever names the unnamed digits are going to
/// get.
using Key = std::uint64_t;

constexpr int shift_of_stack(int stack) { return 32 - 16 * stack; }
constexpr int shift_of_place(int place) { return shift_of_stack(place / 3) + 8 - 4 * (place % 3); }
/// 1 in each stack's field, and in each place's.
inline constexpr Key each_stack = 0x1'0001'0001;
inline constexpr Key each_place = 0x111 * each_stack;

// A row's places lie in such slots of `Bytes` that its two halves fold into a `Key`: the upper half
// has the odd nibbles. The other slots point to the last, which is blank in every line.

inline constexpr std::uint8_t blank_slot = 15;

constexpr int slot_at(int shift) { return shift / 8 + shift % 8 * 2; }
constexpr int slot_of(int place) { return slot_at(shift_of_place(place)); }

constexpr Bytes in_slots(const Order& order) {
  Bytes slots{};
  slots.fill(blank_slot);
  for (int place = 0; place < 9; ++place) slots[slot_of(place)] = order[place];
  return slots;
}

/// What the first rows of a form decide, whichever rows of the grid they are.
struct Stage {
  /// The last of those rows with its digits named, and the lowest bit of each that was new.
  Key row = 0;
  Key newly_named = 0;
  int named = 0;
  int tied_stacks = 3;
  /// In each stack's field, as `Ties::sort` takes it.
  Key tied_columns = tied(3) * each_stack;

  bool has_ties() const { return (tied_columns & tied(2) * each_stack) != 0; }

  Sorting sort_stack(int stack, Key values, const Ties& ties) const {
    return ties.sort((values | tied_columns) >> shift_of_stack(stack) & 0xFFFF);
  }

  /// The least that a row with these values can read.
  Key least_of(Key values, const Ties& ties) const {
    Key left = sort_stack(0, values, ties).least;
    Key middle = sort_stack(1, values, ties).least;
    Key right = sort_stack(2, values, ties).least;
    if (tied_stacks > 1) sort_two(left, middle);
    if (tied_stacks > 2) {
      sort_two(middle, right);
      sort_two(left, middle);
    }
    return left << shift_of_stack(0) | middle << shift_of_stack(1) | right;
  }

  Stage after(Key key, const Ties& ties) const {
    static_assert(unnamed == 0b1010, "no name has both of its bits");
    Stage next{
        .newly_named = key >> 3 & key >> 1 & each_place, .tied_stacks = 0, .tied_columns = 0};
    // Counts the new digits up to each place: within its stack, and then in the stacks before.
    const Key within = next.newly_named + (next.newly_named >> 4 & 0x11 * each_stack) +
                       (next.newly_named >> 8 & each_stack);
    const Key totals = within & 0xF * each_stack;
    const Key before = named * each_stack + (totals >> 16) + (totals >> 32);
    const Key names = within + before * 0x111;
    next.row = (key & ~(0xF * next.newly_named)) | (names & 0xF * next.newly_named);
    next.named = static_cast<int>(names & 0xF);
    for (int stack = 0; stack < 3; ++stack) {
      const int still_tied = sort_stack(stack, key, ties).still_tied;
      next.tied_columns |= Key{tied(still_tied)} << shift_of_stack(stack);
      next.tied_stacks += still_tied == 3;
    }
    return next;
  }

 private:
  static void sort_two(Key& low, Key& high) {
    const Key sum = low + high;
    low = std::min(low, high);
    high = sum - low;
  }
};

/// The form's 81 cells, from the stage after each row.
void write_rows(std::span<const Stage, 9> stages, DigitSet* cells);

}  // namespace sudkit::minlex
