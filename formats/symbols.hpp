#pragma once

#include <string>
#include <string_view>

namespace sudkit {

inline constexpr std::string_view symbols_from_zero = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";
inline constexpr std::string_view symbols_from_one = symbols_from_zero.substr(1);
inline constexpr std::string_view symbols_from_a = symbols_from_zero.substr(10);

/// How a puzzle's digits are spelled.
struct Symbols {
  /// One character a digit; empty for decimal numbers.
  std::string alphabet;
  int first_number = 1;

  /// 1-9 and then letters as far as they reach, and numbers for larger sides.
  static Symbols compact(int side) {
    if (side > std::ssize(symbols_from_one)) return {};
    return {std::string(symbols_from_one.substr(0, side))};
  }

  std::string spell(int digit) const {
    return alphabet.empty() ? std::to_string(first_number + digit)
                            : std::string(1, alphabet[digit]);
  }

  bool uses_zero() const {
    return alphabet.empty() ? first_number == 0 : alphabet.find('0') != std::string::npos;
  }
};

}  // namespace sudkit
