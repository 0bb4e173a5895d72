#pragma once

#include <algorithm>
#include <charconv>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// Small text helpers that, unlike <cctype>, ignore the locale and take any byte.

namespace sudkit {

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_upper(char c) { return c >= 'A' && c <= 'Z'; }
constexpr bool is_lower(char c) { return c >= 'a' && c <= 'z'; }
constexpr bool is_letter(char c) { return is_upper(c) || is_lower(c); }
constexpr bool is_alphanumeric(char c) { return is_digit(c) || is_letter(c); }
constexpr char to_upper(char c) { return is_lower(c) ? static_cast<char>(c - 'a' + 'A') : c; }
constexpr char to_lower(char c) { return is_upper(c) ? static_cast<char>(c - 'A' + 'a') : c; }

/// Could be a digit in some alphabet. In folded text, bytes above ASCII are the user's symbols.
constexpr bool is_symbol(char c) {
  return is_alphanumeric(c) || c == '@' || c == '$' || (c & 0x80) != 0;
}

/// Always a blank.
constexpr bool is_blank_mark(char c) {
  return c == '.' || c == '_' || c == '*' || c == '-' || c == '?' || c == '+';
}

/// A blank, unless the puzzle has it as a symbol.
constexpr bool may_be_blank(char c) { return is_blank_mark(c) || c == '0' || to_upper(c) == 'X'; }

/// Stands for any character beyond ASCII that has no meaning in a puzzle.
inline constexpr char foreign_character = '\x7f';

constexpr bool contains(std::string_view text, char c) {
  return text.find(c) != std::string_view::npos;
}

constexpr bool is_number(std::string_view text) {
  return !text.empty() && std::ranges::all_of(text, is_digit);
}

/// The whole of `text` as a number, if it is one and fits.
template <class Number>
std::optional<Number> parse_number(std::string_view text) {
  Number value{};
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || end != text.data() + text.size()) return std::nullopt;
  return value;
}

/// Two numbers around a separator, as in "3x4".
template <class Number>
std::optional<std::pair<Number, Number>> parse_pair(std::string_view text, char separator) {
  const std::size_t middle = text.find(separator);
  if (middle == std::string_view::npos) return std::nullopt;
  const std::optional<Number> first = parse_number<Number>(text.substr(0, middle));
  const std::optional<Number> second = parse_number<Number>(text.substr(middle + 1));
  if (!first || !second) return std::nullopt;
  return std::pair(*first, *second);
}

constexpr std::string_view trim(std::string_view text, std::string_view padding = " \t") {
  text.remove_prefix(std::min(text.find_first_not_of(padding), text.size()));
  return text.substr(0, text.find_last_not_of(padding) + 1);
}

/// The pieces between separators, without the empty ones.
std::vector<std::string_view> split(std::string_view text, std::string_view separators = " \t");

/// Whether two letters stand together anywhere.
bool has_word(std::string_view text);

/// Whether `word` is one of the words in `list`, which has spaces between them.
constexpr bool is_one_of(std::string_view list, std::string_view word) {
  for (std::size_t at = list.find(word); !word.empty() && at != list.npos;
       at = list.find(word, at + 1)) {
    const std::size_t end = at + word.size();
    if ((at == 0 || list[at - 1] == ' ') && (end == list.size() || list[end] == ' ')) return true;
  }
  return false;
}

std::string lower_case(std::string_view text);

/// An entry's notes make one message.
inline void append_note(std::string_view note, std::string& notes) {
  if (!note.empty()) notes.append(notes.empty() ? "" : "; ").append(note);
}

/// In quotes for a message: shortened, and with nothing in it that a terminal would act on.
std::string quoted_excerpt(std::string_view text);

/// One ASCII character for each character of `line`, which is UTF-8 or in a legacy code page.
/// Box drawing becomes `|` and `=`, and look-alikes become the real thing.
void fold_to_ascii(std::string_view line, std::string& folded);

/// A byte that no text file holds.
constexpr bool is_binary(char c) {
  constexpr char end_of_file_mark = '\x1a';
  return static_cast<unsigned char>(c) < ' ' && (c < '\t' || c > '\r') && c != end_of_file_mark;
}

}  // namespace sudkit
