#pragma once

#include <array>
#include <cstdint>
#include <span>

namespace sudkit::bands {

/// A split deals the nine digits into three ordered sets of three: a box's columns, or its rows.
/// Splits go by number.
using Split = std::uint16_t;
using SplitSets = std::array<std::uint16_t, 3>;

inline constexpr int split_count = 1680;
/// The orders of the same three sets have consecutive numbers.
inline constexpr int orders_of_a_split = 6;

/// The other two boxes of a stack, such that each column gets all nine digits.
struct Completion {
  Split second;
  Split third;
};

class Splits {
 public:
  static const Splits& table();

  const SplitSets& sets(Split split) const { return sets_[split]; }
  Split find(const SplitSets& sets) const {
    return by_code_[base3_[sets[1]] + 2 * base3_[sets[2]]];
  }

  const std::array<Completion, 56>& completions(Split first) const { return completions_[first]; }

  Split with_digits_swapped(Split split, int one, int other) const;

 private:
  Splits();
  void list_splits();
  void list_completions(Split first);

  std::array<SplitSets, split_count> sets_{};
  std::array<std::uint16_t, 512> base3_{};  ///< a set's bits read as a number in base 3
  std::array<Split, 19683> by_code_{};
  std::array<std::array<Completion, 56>, split_count> completions_{};
};

/// Whether each set of one meets each set of the other, so that together they fill a box.
constexpr bool cross(const SplitSets& one, const SplitSets& other) {
  // Three ten-bit fields test three intersections at once: each that is not empty carries.
  constexpr std::uint32_t fields = 1 | 1 << 10 | 1 << 20;
  const std::uint32_t packed = one[0] | one[1] << 10 | one[2] << 20;
  std::uint32_t carries = 512 * fields;
  for (const std::uint32_t set : other) carries &= (packed & set * fields) + 511 * fields;
  return carries == 512 * fields;
}

}  // namespace sudkit::bands
