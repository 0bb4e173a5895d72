#include "formats/characters.hpp"

#include <array>

#include "formats/unicode.hpp"

namespace sudkit {
namespace {

void append_look_alike(char32_t code, std::string& out) {
  const auto is_among = [&](std::u32string_view set) { return set.find(code) != set.npos; };
  if (is_among(U"\uFEFF\u200B\u200E\u200F\u2060")) return;
  if (code == U'…') {
    out += "...";
  } else if (is_among(U"\u00A0\u202F\u3000\v\f\x1a") || (code >= 0x2000 && code <= 0x200A)) {
    out += ' ';
  } else if (code < 0x80) {
    out += static_cast<char>(code);
  } else if (code >= U'！' && code <= U'～') {
    out += static_cast<char>(code - U'！' + '!');
  } else if (is_among(U"│┃║┆┇┊┋╎╏¦")) {
    out += '|';
  } else if (code >= U'─' && code <= U'╿') {
    out += '=';
  } else if (is_among(U"·•∙⋅□▢☐○◯")) {
    out += '.';
  } else if (is_among(U"‐‑–—−")) {
    out += '-';
  } else if (is_among(U"“”")) {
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

bool has_word(std::string_view text) {
  return std::ranges::adjacent_find(
             text, [](char a, char b) { return is_letter(a) && is_letter(b); }) != text.end();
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
