#include "formats/characters.hpp"

#include <array>
#include <bit>

namespace sudkit {
namespace {

/// Consumes one UTF-8 character, or else one byte, which is taken as Latin-1.
char32_t take_character(std::string_view& text) {
  const auto lead = static_cast<unsigned char>(text.front());
  const auto length = static_cast<std::size_t>(std::countl_one(lead));
  const bool is_utf8 =
      length >= 2 && length <= 4 && length <= text.size() &&
      std::ranges::all_of(text.substr(1, length - 1), [](char c) { return (c & 0xC0) == 0x80; });
  char32_t code = is_utf8 ? lead & (0x7F >> length) : lead;
  for (std::size_t index = 1; is_utf8 && index < length; ++index) {
    code = code << 6 | (text[index] & 0x3F);
  }
  text.remove_prefix(is_utf8 ? length : 1);
  return code;
}

void append_look_alike(char32_t code, std::string& out) {
  const auto is_one_of = [&](std::u32string_view set) { return set.find(code) != set.npos; };
  if (is_one_of(U"\uFEFF\u200B\u200E\u200F\u2060")) return;
  if (code == U'…') {
    out += "...";
  } else if (is_one_of(U"\u00A0\u202F\u3000\v\f\x1a") || (code >= 0x2000 && code <= 0x200A)) {
    out += ' ';
  } else if (code < 0x80) {
    out += static_cast<char>(code);
  } else if (code >= U'！' && code <= U'～') {
    out += static_cast<char>(code - U'！' + '!');
  } else if (is_one_of(U"│┃║┆┇┊┋╎╏¦")) {
    out += '|';
  } else if (code >= U'─' && code <= U'╿') {
    out += '=';
  } else if (is_one_of(U"·•∙⋅")) {
    out += '.';
  } else if (is_one_of(U"‐‑–—−")) {
    out += '-';
  } else if (is_one_of(U"“”")) {
    out += '"';
  } else {
    out += code == U'×' ? 'x' : foreign_character;
  }
}

}  // namespace

std::vector<std::string_view> split(std::string_view text, std::string_view separators) {
  std::array<bool, 256> separates{};
  for (const char c : separators) separates[static_cast<unsigned char>(c)] = true;
  std::vector<std::string_view> pieces;
  std::size_t start = 0;
  for (std::size_t index = 0; index <= text.size(); ++index) {
    if (index < text.size() && !separates[static_cast<unsigned char>(text[index])]) continue;
    if (index > start) pieces.push_back(text.substr(start, index - start));
    start = index + 1;
  }
  return pieces;
}

std::string lower_case(std::string_view text) {
  std::string lowered(text);
  std::ranges::transform(lowered, lowered.begin(), to_lower);
  return lowered;
}

std::string quoted_excerpt(std::string_view text) {
  constexpr std::size_t longest = 24;
  std::string shown(text.substr(0, longest));
  std::ranges::replace_if(
      shown, [](char c) { return c < ' ' || c > '~'; }, '?');
  return "'" + shown + (text.size() > longest ? "...'" : "'");
}

void fold_to_ascii(std::string_view line, std::string& folded) {
  unsigned char unusual = 0;
  for (const char c : line) unusual |= static_cast<unsigned char>(c < ' ' || c > '~');
  if (unusual == 0) {
    folded = line;
    return;
  }
  folded.clear();
  while (!line.empty()) {
    if (line.front() >= ' ' && line.front() <= '~') {
      folded += line.front();
      line.remove_prefix(1);
    } else {
      append_look_alike(take_character(line), folded);
    }
  }
}

}  // namespace sudkit
