#include "formats/unicode.hpp"

#include <algorithm>
#include <array>
#include <bit>

namespace sudkit {
namespace {

constexpr char32_t joiner = 0x200D;

bool is_modifier(char32_t code) {
  return (code >= 0x300 && code <= 0x36F) || (code >= 0x20D0 && code <= 0x20FF) ||
         (code >= 0xFE00 && code <= 0xFE0F) || (code >= 0x1F3FB && code <= 0x1F3FF) ||
         code == 0x3099 || code == 0x309A || code == joiner;
}

/// East Asian scripts and emoji.
bool is_wide(char32_t code) {
  return (code >= 0x2E80 && code <= 0xA4CF) || (code >= 0xAC00 && code <= 0xD7A3) ||
         (code >= 0xFF01 && code <= 0xFF60) || code >= 0x1F300;
}

}  // namespace

char32_t take_character(std::string_view& text) {
  constexpr std::array<char32_t, 5> smallest = {0, 0, 0x80, 0x800, 0x10000};
  const auto lead = static_cast<unsigned char>(text.front());
  const auto length = static_cast<std::size_t>(std::countl_one(lead));
  if (length >= 2 && length <= 4 && length <= text.size() &&
      std::ranges::all_of(text.substr(1, length - 1), continues_character)) {
    char32_t code = lead & (0x7F >> length);
    for (const char c : text.substr(1, length - 1)) code = code << 6 | (c & 0x3F);
    if (code >= smallest[length] && code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF)) {
      text.remove_prefix(length);
      return code;
    }
  }
  text.remove_prefix(1);
  return lead;
}

void append_character(char32_t code, std::string& text) {
  constexpr std::array<char32_t, 4> leads = {0, 0xC0, 0xE0, 0xF0};
  int following = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  text += static_cast<char>(leads[following] | code >> 6 * following);
  while (following-- > 0) text += static_cast<char>(0x80 | (code >> 6 * following & 0x3F));
}

std::string to_utf8(std::string_view text) {
  if (std::ranges::all_of(text, is_ascii)) return std::string(text);
  std::string valid;
  while (!text.empty()) append_character(take_character(text), valid);
  return valid;
}

std::size_t count_characters(std::string_view text) {
  return text.size() - std::ranges::count_if(text, continues_character);
}

std::vector<std::string_view> split_symbols(std::string_view text) {
  std::vector<std::string_view> symbols;
  for (char32_t last = 0; !text.empty();) {
    const char* start = text.data();
    const char32_t code = take_character(text);
    if (!symbols.empty() && (is_modifier(code) || last == joiner)) {
      start = symbols.back().data();
      symbols.pop_back();
    }
    symbols.emplace_back(start, text.data());
    last = code;
  }
  return symbols;
}

std::size_t display_width(std::string_view text) {
  if (std::ranges::all_of(text, is_ascii)) return text.size();
  std::size_t width = 0;
  for (std::string_view symbol : split_symbols(text)) {
    width += is_wide(take_character(symbol)) ? 2 : 1;
  }
  return width;
}

}  // namespace sudkit
