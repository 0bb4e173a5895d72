#include "formats/text/resemblance.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <iterator>
#include <set>

#include "formats/characters.hpp"
#include "formats/unicode.hpp"

namespace sudkit {
namespace {

constexpr int longest_bare_row = 36;
constexpr std::size_t shortest_puzzle = 16;

/// "Challenge" and "www.example.com" fit the letters of a grid well enough. But no row mixes its
/// cases or repeats its letters so, and no small puzzle has so many different ones.
bool is_prose(std::string_view word) {
  constexpr std::size_t most_small_symbols = 6;
  if (std::ssize(word) > longest_bare_row) return false;
  std::string letters;
  std::ranges::copy_if(word, std::back_inserter(letters),
                       [](char c) { return is_letter(c) && to_upper(c) != 'X'; });
  if (std::ranges::all_of(word, is_letter) && std::ranges::any_of(letters, is_upper) &&
      std::ranges::any_of(letters, is_lower)) {
    return true;
  }
  const std::size_t different = std::set(letters.begin(), letters.end()).size();
  return different > most_small_symbols && letters.size() >= different + 3 &&
         std::ranges::none_of(letters, is_upper);
}

std::size_t count_blanks(std::string_view word) {
  const bool has_marks = std::ranges::any_of(word, is_blank_mark);
  return std::ranges::count_if(word, has_marks ? is_blank_mark : may_be_blank);
}

/// Where 0 or X is a symbol, a solution seems to have blanks: but of each, one in every row.
bool has_holes(std::string_view word) {
  if (std::ranges::any_of(word, is_blank_mark)) return true;
  return std::ranges::any_of(std::string_view("0xX"), [&](char blank) {
    const auto count = static_cast<std::size_t>(std::ranges::count(word, blank));
    const bool is_symbol = count * count == word.size() || count * count == 2 * word.size();
    return count > 0 && (word.size() < 100 || !is_symbol);
  });
}

/// A word that is a quarter blank beats a longer one that is not: it may be a puzzle cut short,
/// and the solution beside it must not be answered in its place.
std::string_view likeliest(std::vector<std::string_view> words) {
  const auto is_dense = [](std::string_view word) { return 4 * count_blanks(word) < word.size(); };
  if (!std::ranges::all_of(words, is_dense)) std::erase_if(words, is_dense);
  const std::size_t longest = std::ranges::max(words, {}, &std::string_view::size).size();
  std::erase_if(words, [&](std::string_view word) { return 8 * word.size() < 7 * longest; });
  const auto with_holes = std::ranges::find_if(words, has_holes);
  return with_holes != words.end() ? *with_holes : words.front();
}

bool is_one_grid(std::string_view word) {
  const auto side = static_cast<std::size_t>(std::lround(std::sqrt(word.size())));
  return side * side == word.size();
}

/// The two grids of a pair differ in every cell, so a word that agrees is the other's solution.
bool completes(std::string_view solution, std::string_view puzzle) {
  return std::ranges::equal(puzzle, solution, [](char given, char digit) {
    return may_be_blank(given) || given == digit;
  });
}

}  // namespace

int count_misfits(std::string_view characters, int side, std::string_view symbols) {
  int from_one = 0;
  int from_a = 0;
  for (const char c : characters) {
    if (c == '.' || (is_digit(c) && symbols.empty())) {
      from_a += static_cast<int>(c > '0');
    } else if (!symbols.empty()) {
      const bool fits =
          may_be_blank(c) || contains(symbols, to_upper(c)) || contains(symbols, to_lower(c));
      from_one = from_a += static_cast<int>(!fits);
    } else if (!may_be_blank(c)) {
      const int letter = is_letter(c) ? to_upper(c) - 'A' : 1000;
      from_one += static_cast<int>(9 + letter >= side);
      from_a += static_cast<int>(letter >= side);
    }
  }
  return std::min(from_one, from_a);
}

bool resembles_cells(std::string_view characters, std::string_view symbols) {
  const int length = static_cast<int>(characters.size());
  if (length <= longest_bare_row) {
    return !is_prose(characters) &&
           count_misfits(characters, length, symbols) <= std::max(1, length / 8);
  }
  // Nothing but a puzzle is one word of about 81 characters, whatever those are.
  if (std::abs(length - 81) <= 1) return true;
  const int side = static_cast<int>(std::ceil(std::sqrt(length)));
  return count_misfits(characters, side, symbols) <= length / 4;
}

bool is_candidate_list(std::string_view token) {
  if (token.size() == 2 && (token[0] == 'u' || token[1] == '.')) {
    return is_digit(token[token[0] == 'u' ? 1 : 0]);
  }
  if (contains(token, '/')) {
    const std::vector<std::string_view> numbers = split(token, "/");
    const auto is_digit_number = [](std::string_view part) {
      return is_number(part) && part.size() <= 2;
    };
    const auto descends = [](std::string_view a, std::string_view b) {
      return parse_number<int>(a) >= parse_number<int>(b);
    };
    return std::ranges::all_of(numbers, is_digit_number) &&
           std::ranges::adjacent_find(numbers, descends) == numbers.end();
  }
  if (!std::ranges::all_of(token, is_ascii)) return std::ranges::all_of(token, is_symbol);
  return std::ranges::all_of(token, is_alphanumeric) &&
         std::ranges::adjacent_find(token, std::greater_equal()) == token.end();
}

PuzzleWords find_puzzle_word(const std::vector<std::string_view>& words,
                             const FoldedOptions& options) {
  std::vector<std::string_view> likely;
  for (const std::string_view word : words) {
    if (word.size() >= shortest_puzzle && resembles_cells(word, options.symbols)) {
      likely.push_back(word);
    }
  }
  if (likely.size() <= 1) return {likely.empty() ? "" : likely.front(), ""};

  const std::string_view puzzle = likeliest(likely);
  for (const std::string_view other : likely) {
    if (other.data() == puzzle.data() || other.size() != puzzle.size()) continue;
    const bool is_partner = options.pair && is_one_grid(other) && !completes(other, puzzle);
    if (is_partner || has_holes(other)) {
      return other.data() < puzzle.data() ? PuzzleWords{other, puzzle} : PuzzleWords{puzzle, other};
    }
  }
  return {puzzle, ""};
}

}  // namespace sudkit
