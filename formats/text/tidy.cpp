#include "formats/text/tidy.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "engine/board/shape.hpp"
#include "formats/characters.hpp"
#include "formats/text/resemblance.hpp"

namespace sudkit {
namespace {

using Words = std::vector<std::string_view>;

/// `word` is a view into `line`.
void overwrite(std::string& line, std::string_view word, std::string text) {
  text.resize(word.size(), ' ');
  std::ranges::copy(text, line.begin() + (word.data() - line.data()));
}

/// The length of the tag at the start of `text`, or 0.
std::size_t tag_length(std::string_view text) {
  constexpr std::size_t longest_tag = 48;
  const std::size_t end = text.substr(0, longest_tag).find(text[0] == '[' ? ']' : '>');
  if (end == text.npos) return 0;
  const std::string_view inside = trim(text.substr(1, end - 1), "/ ");
  const std::string name = lower_case(inside.substr(0, inside.find_first_of("= ")));
  const bool is_tag = is_one_of("code pre tt quote font size color br span div strong", name) ||
                      (is_one_of("b i u p", name) && name == inside);
  return is_tag ? end + 1 : 0;
}

/// A row of a LaTeX table that was copied without its environment.
void remove_latex(std::string& line) {
  std::string plain = line;
  for (const std::string_view command : {"\\hline", "\\\\"}) {
    for (std::size_t at = 0; (at = plain.find(command, at)) != plain.npos;) {
      plain.replace(at, command.size(), command.size(), ' ');
    }
  }
  if (has_word(plain) || (!trim(plain).empty() && std::ranges::count(plain, '&') < min_side - 1)) {
    return;
  }
  std::ranges::replace(plain, '&', ',');
  line = std::move(plain);
}

std::string without_marks(std::string_view token, bool may_have_letter) {
  std::string digits(token);
  std::erase_if(digits, [](char c) { return contains("#*^@%+-~'`()[]<>", c); });
  if (may_have_letter && std::ranges::count_if(digits, is_letter) == 1) {
    std::erase_if(digits, is_letter);
  }
  return digits;
}

}  // namespace

void remove_markup(std::string& line) {
  if (line.starts_with("> ")) line[0] = ' ';
  if (contains(line, '&') || contains(line, '\\')) remove_latex(line);
  std::size_t at = line.find_first_of("[<");
  if (at == line.npos) return;
  // "[b]" without its "[/b]" may be a cell in brackets.
  const bool closes = line.find('/') != line.npos;
  std::string plain = line.substr(0, at);
  for (bool leads = trim(plain).empty(); at < line.size();) {
    std::size_t length =
        contains("[<", line[at]) ? tag_length(std::string_view(line).substr(at)) : 0;
    if (length == 3 && !closes) length = 0;
    if (length == 0) {
      leads = leads && line[at] == ' ';
      plain += line[at++];
    } else if (leads) {
      plain.append(length, ' ');
    }
    at += length;
  }
  line = std::move(plain);
}

void remove_side_text(std::string& line) {
  const std::size_t gap = line.find("   ", line.find_first_not_of(' '));
  if (gap == line.npos || !has_word(line) || line.find_first_of(",;\t") < gap) return;
  const Words words = split(line, " |");
  const auto first = std::ranges::find_if(words, [](std::string_view word) {
    return word.size() >= 3 && is_lower(word[1]) && is_lower(word[2]) && !is_candidate_list(word);
  });
  if (first == words.end() ||
      std::ranges::any_of(words, [](auto word) { return word.size() >= 16; })) {
    return;
  }
  const std::size_t start = line.rfind("   ", first->data() - line.data());
  if (start == line.npos || start < gap) return;
  const std::string_view row = std::string_view(line).substr(0, start);
  const std::string_view lead(row.data() + start, first->data());
  if (!has_word(row) && split(row, " |").size() >= min_side &&
      lead.find_first_of("0123456789.|") == lead.npos) {
    line.resize(start);
  }
}

void remove_row_name(std::string& line) {
  if (constexpr std::string_view corner = "Unnamed: 0,"; line.starts_with(corner)) {  // from pandas
    line.replace(0, corner.size() - 1, corner.size() - 1, ' ');
  }
  const std::string_view text = trim(line, " \t\"");
  const std::string start = lower_case(text.substr(0, 4));
  std::size_t end = start == "line"            ? 4
                    : start.starts_with("row") ? 3
                    : start.starts_with('r')   ? 1
                                               : 0;
  const bool is_named = end > 0;
  if (end > 1) end = std::min(text.find_first_not_of(" _", end), text.size());
  const std::size_t digits = std::min(text.find_first_not_of("0123456789", end), text.size()) - end;
  if (digits > 2 || (digits == 0 && (is_named || text.empty() || !is_letter(text[0])))) return;
  end += std::max<std::size_t>(digits, 1);
  if (end < text.size() && text[end] == '"') ++end;
  if (end >= text.size() || !contains(is_named ? ":)=|,;\t " : ":)", text[end])) return;
  // Before a whole puzzle it is an id, and among single letters "R1" is two cells.
  const std::string_view rest = text.substr(end + 1);
  const Words words = split(rest, " \t,;|:");
  const bool is_row = std::ranges::all_of(words, [](auto word) { return word.size() < 16; }) &&
                      std::ranges::count_if(rest, [](char c) { return c != ' '; }) >= min_side;
  if (is_row && !has_word(rest)) {
    line.replace(0, rest.data() - line.data(), rest.data() - line.data(), ' ');
  }
}

void remove_candidate_marks(std::string& line) {
  if (line.size() > 200 || line.size() < 15) return;
  const Words tokens = split(line, " \t|");
  if (tokens.size() != 6 && tokens.size() != 8 && tokens.size() != 9) return;
  const bool framed = std::ranges::count(line, '|') >= 2;
  std::vector<std::string> lists;
  std::string seen;
  for (const std::string_view token : tokens) {
    const std::string& list = lists.emplace_back(without_marks(token, framed));
    if (!is_number(list) || list[0] == '0' || !is_candidate_list(list) ||
        list.back() > '0' + std::ssize(tokens) || token.size() > list.size() + 3) {
      return;
    }
    seen += list;
  }
  // Only a row that offers every digit, and some twice, is surely one of candidates.
  if (seen.size() == tokens.size() && !std::ranges::none_of(line, is_letter)) return;
  for (char digit = '1'; !framed && digit <= '0' + std::ssize(tokens); ++digit) {
    if (!contains(seen, digit)) return;
  }
  const bool is_one_line_grid = std::ranges::all_of(
      tokens, [&](std::string_view token) { return token.size() == tokens.size(); });
  for (std::size_t index = 0; index < tokens.size() && !is_one_line_grid; ++index) {
    overwrite(line, tokens[index], lists[index]);
  }
}

bool is_blank_word(std::string_view word) {
  if (word.starts_with("-1")) return parse_number<double>(word) == -1;
  if (word.size() < 2 || word.size() > 9 || is_digit(word[0])) return false;
  return is_one_of("null none nil nan np.nan undefined nothing missing", lower_case(word)) ||
         word == "NA" || word == "<NA>";
}

void respell_cells(std::string& line) {
  if (line.find_first_of("+-nN") == std::string::npos) return;
  const Words words = split(line, " \t,;\"|[]");
  // In "-1 23 45 67" and "NA.. 1..B" the words are runs of cells.
  const auto is_cell = [&](std::string_view word) {
    const double number = parse_number<double>(word).value_or(-2);
    return word.size() == 1 || is_blank_word(word) ||
           (number >= 0 && number <= 2 * std::ssize(words));
  };
  const bool has_blank_words = std::ssize(words) >= min_side && std::ranges::all_of(words, is_cell);
  for (const std::string_view word : words) {
    const double value =
        contains(word.substr(1), '+') ? parse_number<double>(word).value_or(-1) : -1;
    if (has_blank_words && is_blank_word(word)) {
      overwrite(line, word, ".");
    } else if (value >= 0 && value < 100 && value == std::floor(value)) {
      overwrite(line, word, std::to_string(static_cast<int>(value)));
    }
  }
}

}  // namespace sudkit
