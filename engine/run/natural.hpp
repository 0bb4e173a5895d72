#pragma once

#include <compare>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace sudkit {

/// A whole number of any size. Values of up to 64 bits never allocate; larger ones are
/// Boost.Multiprecision integers, kept out of this header because they are slow to compile.
class Natural {
 public:
  Natural(std::uint64_t value = 0) : small_(value) {}

  static Natural from_wide(__uint128_t value) {
    const auto high = static_cast<std::uint64_t>(value >> 64);
    const auto low = static_cast<std::uint64_t>(value);
    return high == 0 ? Natural(low) : (Natural(high) << 64) + low;
  }

  /// Decimal digits and nothing else.
  static std::optional<Natural> parse(std::string_view text);

  Natural operator+(const Natural& other) const;
  Natural operator<<(unsigned bits) const;

  Natural& operator+=(const Natural& other) { return *this = *this + other; }

  std::strong_ordering operator<=>(const Natural& other) const {
    return large_ || other.large_ ? compare_large(other) : small_ <=> other.small_;
  }
  bool operator==(const Natural& other) const { return std::is_eq(*this <=> other); }

  /// The value, or the largest 64-bit number if it is larger still.
  std::uint64_t saturated() const { return large_ ? UINT64_MAX : small_; }
  double to_double() const;
  std::string to_string() const;

 private:
  struct Large;

  explicit Natural(Large value);
  Large widened() const;
  std::strong_ordering compare_large(const Natural& other) const;

  std::uint64_t small_ = 0;
  std::shared_ptr<const Large> large_;
};

}  // namespace sudkit
