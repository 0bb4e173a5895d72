#pragma once

#include <bit>
#include <cstdint>

namespace sudkit {

/// Bit d stands for digit d. Digits count from 0 everywhere but in text.
using DigitSet = std::uint64_t;

/// A digit in a cell.
struct Candidate {
  int cell;
  int digit;

  constexpr bool operator==(const Candidate&) const = default;
};

constexpr DigitSet only(int digit) { return DigitSet{1} << digit; }
constexpr DigitSet first_digits(int count) { return count == 64 ? ~DigitSet{0} : only(count) - 1; }
constexpr bool has(DigitSet set, int digit) { return ((set >> digit) & 1) != 0; }
constexpr bool is_single(DigitSet set) { return set != 0 && (set & (set - 1)) == 0; }
constexpr int lowest(DigitSet set) { return std::countr_zero(set); }

/// Spelled out because, in a portable build, `std::popcount` is a call into the runtime library.
constexpr int size_of(DigitSet set) {
  set -= set >> 1 & 0x5555555555555555;
  set = (set & 0x3333333333333333) + (set >> 2 & 0x3333333333333333);
  return static_cast<int>(((set + (set >> 4)) & 0x0F0F0F0F0F0F0F0F) * 0x0101010101010101 >> 56);
}

/// The positions of a word's set bits, lowest first: `for (int digit : Members(set))`.
class Members {
 public:
  constexpr explicit Members(std::uint64_t bits) : bits_(bits) {}

  constexpr Members begin() const { return *this; }
  static constexpr Members end() { return Members(0); }
  constexpr int operator*() const { return std::countr_zero(bits_); }
  constexpr void operator++() { bits_ &= bits_ - 1; }
  constexpr bool operator==(const Members&) const = default;

 private:
  std::uint64_t bits_;
};

}  // namespace sudkit
