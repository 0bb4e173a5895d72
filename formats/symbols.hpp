#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "engine/board/shape.hpp"

namespace sudkit {

inline constexpr std::string_view symbols_from_zero = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";
inline constexpr std::string_view symbols_from_one = symbols_from_zero.substr(1);
inline constexpr std::string_view symbols_from_a = symbols_from_zero.substr(10);

/// How a puzzle's digits are spelled.
struct Symbols {
  /// One UTF-8 character a digit; empty for decimal numbers.
  std::string alphabet;
  int first_number = 1;

  /// 1-9 and then letters as far as they reach, and numbers for larger sides.
  static Symbols compact(int side) {
    if (side > std::ssize(symbols_from_one)) return {};
    return {std::string(symbols_from_one.substr(0, side))};
  }

  std::string spell(int digit) const;

  bool uses_zero() const {
    return alphabet.empty() ? first_number == 0 : alphabet.find('0') != std::string::npos;
  }
};

int count_symbols(std::string_view alphabet);

/// Whether there is a symbol for each digit of `shape`, or else of some side that has boxes. They
/// must all differ, and none may be needed as a blank, a separator or a frame.
bool is_usable_alphabet(std::string_view alphabet, std::optional<Shape> shape);

inline constexpr std::string_view usable_alphabet_in_words =
    "one different letter, digit, @, $ or symbol beyond ASCII for each digit of the grid";

}  // namespace sudkit
