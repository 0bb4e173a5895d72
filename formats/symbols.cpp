#include "formats/symbols.hpp"

#include <algorithm>
#include <set>

#include "formats/characters.hpp"
#include "formats/unicode.hpp"

namespace sudkit {

std::string Symbols::spell(int digit) const {
  if (alphabet.empty()) return std::to_string(first_number + digit);
  if (std::ranges::all_of(alphabet, is_ascii)) return {alphabet[digit]};
  return std::string(split_symbols(alphabet)[digit]);
}

int count_symbols(std::string_view alphabet) {
  return static_cast<int>(split_symbols(alphabet).size());
}

bool is_usable_alphabet(std::string_view alphabet, std::optional<Shape> shape) {
  const std::vector<std::string_view> symbols = split_symbols(alphabet);
  const int side = static_cast<int>(symbols.size());
  if (shape ? shape->side() != side : !default_shape(side)) return false;
  const auto is_usable = [](std::string_view symbol) {
    if (symbol.size() == 1) return is_ascii(symbol[0]) && is_symbol(symbol[0]);
    std::string folded;
    fold_to_ascii(symbol, folded);
    const bool is_layout = folded.empty() || contains(" |=\"", folded[0]) || is_binary(folded[0]);
    const char32_t first = take_character(symbol);
    return !is_layout && (first < 0x80 ? is_symbol(folded[0]) : first >= 0xA0);
  };
  return to_utf8(alphabet) == alphabet && std::ranges::all_of(symbols, is_usable) &&
         std::set(symbols.begin(), symbols.end()).size() == symbols.size();
}

}  // namespace sudkit
