#include "isomorph/lines.hpp"

#include <algorithm>

namespace sudkit::minlex {
namespace {

constexpr std::array<LineSet, 3> bands_of_rows = {07, 070, 0700};

template <class Value>
constexpr std::array<Value, 512> for_sets_of_nine(Value (*value_of)(unsigned)) {
  std::array<Value, 512> table{};
  for (unsigned set = 0; set < 512; ++set) table[set] = value_of(set);
  return table;
}

constexpr std::uint8_t pencilled = 10;

constexpr auto digit_in = for_sets_of_nine<std::uint8_t>([](unsigned set) -> std::uint8_t {
  return set == 511 ? 0 : is_single(set) ? lowest(set) + 1 : pencilled;
});

constexpr auto members_in =
    for_sets_of_nine<std::uint8_t>([](unsigned set) -> std::uint8_t { return size_of(set); });

/// By place and digit, to be summed over a line: the digit's bit below, and the place's bit above.
/// A digit that comes twice carries, and leaves fewer bits below than above. Pencil marks set none
/// below.
constexpr auto tally_terms = [] {
  std::array<std::array<std::uint32_t, 16>, 9> terms{};
  for (int place = 0; place < 9; ++place) {
    for (int digit = 1; digit <= pencilled; ++digit) {
      terms[place][digit] = only(16 + place) | (only(digit - 1) & 511);
    }
  }
  return terms;
}();

}  // namespace

const std::array<std::uint8_t, 512> Lines::first_row_ranks =
    for_sets_of_nine<std::uint8_t>([](unsigned pattern) -> std::uint8_t {
      const auto givens = {size_of(pattern & 07), size_of(pattern & 070), size_of(pattern & 0700)};
      const int middle = size_of(pattern) - std::min(givens) - std::max(givens);
      return 16 * std::min(givens) + 4 * middle + std::max(givens);
    });

const std::array<std::uint16_t, 512> Lines::rest_of_band =
    for_sets_of_nine<std::uint16_t>([](unsigned unused) -> std::uint16_t {
      for (const LineSet band : bands_of_rows) {
        if ((unused & band) != 0 && (unused & band) != band) return unused & band;
      }
      return unused;
    });

const std::array<std::uint16_t, 512> Lines::repeats =
    for_sets_of_nine<std::uint16_t>([](unsigned blank) -> std::uint16_t {
      LineSet later = 0;
      bool has_blank_band = false;
      for (const LineSet band : bands_of_rows) {
        const LineSet rows = blank & band;
        later |= rows == band && has_blank_band ? band : rows & (rows - 1);
        has_blank_band = has_blank_band || rows == band;
      }
      return later;
    });

bool Lines::read(const DigitSet* cells) {
  std::array<std::uint32_t, count> tallies{};
#pragma GCC unroll 9
  for (int row = 0; row < 9; ++row) {
#pragma GCC unroll 9
    for (int column = 0; column < 9; ++column) {
      const std::uint8_t digit = digit_in[cells[9 * row + column]];
      lines_[row][column] = lines_[9 + column][row] = digit;
      tallies[row] += tally_terms[column][digit];
      tallies[9 + column] += tally_terms[row][digit];
    }
  }
  int givens = 0;
  int different = 0;
  LineSet blank = 0;
#pragma GCC unroll 18
  for (int line = 0; line < count; ++line) {
    patterns_[line] = tallies[line] >> 16;
    givens += members_in[tallies[line] >> 16];
    different += members_in[tallies[line] & 511];
    blank |= static_cast<LineSet>(tallies[line] == 0) << line;
  }
  blank_ = blank;
  givens_ = givens / 2;
  return different == givens;
}

bool Lines::is_whole_band(int top) const {
  if ((patterns_[top] & patterns_[top + 1] & patterns_[top + 2]) != 511) return false;
  // Full rows leave the third box no choice.
  for (const int left : {0, 3}) {
    DigitSet digits = 0;
#pragma GCC unroll 9
    for (int place = 0; place < 9; ++place) {
      digits |= only(lines_[top + place / 3][left + place % 3]);
    }
    if (digits != first_digits(9) << 1) return false;
  }
  return true;
}

LineSet Lines::whole_bands() const {
  if (givens_ % 27 != 0) return 0;
  for (const int first : {0, 9}) {
    LineSet whole = 0;
    for (int top = first; top < first + 9; top += 3) whole |= is_whole_band(top) ? 7U << top : 0;
    if (9 * size_of(whole) == givens_) return givens_ == 81 ? all_rows | all_columns : whole;
  }
  return 0;
}

std::uint32_t Lines::blank_swaps() const {
  constexpr std::array<std::uint32_t, 4> factorials = {1, 1, 2, 6};
  std::uint32_t swaps = 1;
  if (blank_ == 0) return swaps;
  for (const LineSet blank : {blank_ & all_rows, blank_ >> 9}) {
    int blank_bands = 0;
    for (const LineSet band : bands_of_rows) {
      swaps *= factorials[members_in[blank & band]];
      blank_bands += (blank & band) == band;
    }
    swaps *= factorials[blank_bands];
  }
  return swaps;
}

}  // namespace sudkit::minlex
