#include "formats/variants/line_words.hpp"

#include <algorithm>

#include "engine/board/layout.hpp"
#include "formats/characters.hpp"

namespace sudkit::reading {

std::string_view without_comment(std::string_view line) {
  for (std::size_t at = line.find('#'); at != line.npos; at = line.find('#', at + 1)) {
    if (at == 0 || contains(" \t", line[at - 1])) return trim(line.substr(0, at), " \t\"");
  }
  return trim(line, " \t\"");
}

bool are_equally_long(std::span<const std::string_view> words) {
  return std::ranges::all_of(words,
                             [&](std::string_view word) { return word.size() == words[0].size(); });
}

bool has_lower_case(std::string_view text) { return std::ranges::any_of(text, is_lower); }

bool is_id_word(std::string_view word) {
  const bool is_grid = is_number(word) && word.size() >= min_side * min_side;
  return word.size() < max_side && !is_grid &&
         std::ranges::all_of(word, [](char c) { return is_alphanumeric(c) || contains("-_:", c); });
}

bool is_word_of_cells(std::string_view word) {
  return word.size() >= min_side * min_side &&
         std::ranges::all_of(word, [](char c) { return is_alphanumeric(c) || may_be_blank(c); });
}

bool is_solution_word(std::string_view word) {
  constexpr int board = Layout::samurai().extent() * Layout::samurai().extent();
  constexpr int gaps = board - Layout::samurai().cells();
  const auto blanks =
      std::ranges::count_if(word, [](char c) { return is_blank_mark(c) || c == '0'; });
  return blanks == 0 || (word.size() % board == 0 && blanks * board == std::ssize(word) * gaps);
}

}  // namespace sudkit::reading
