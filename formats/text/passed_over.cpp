#include "formats/text/passed_over.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "formats/characters.hpp"

namespace sudkit {
namespace {

constexpr int fewest_cells = 30;

bool is_cell(char c) { return is_digit(c) || c == '.'; }

/// Digits among signs, or among copies of one letter that may be its blank: "5:3::7", "53oo7".
bool is_like_row(std::string_view line) {
  const auto letter = std::ranges::find_if(line, is_letter);
  const bool has_prose =
      std::any_of(letter, line.end(), [&](char c) { return is_letter(c) && c != *letter; });
  return line.size() >= 3 && std::ranges::any_of(line, is_digit) && !has_prose &&
         !parse_number<double>(line);
}

}  // namespace

bool is_dotted_name(std::string_view line) {
  return line.size() > 4 && line.size() < 16 && line[0] == '.' &&
         std::ranges::all_of(line.substr(1), is_letter) && std::ranges::any_of(line, is_lower);
}

bool has_spaces_as_blanks(std::string_view line) {
  const auto cells = std::ranges::count_if(line, is_cell);
  return cells > fewest_cells / 2 && cells + std::ranges::count(line, ' ') + 2 >= std::ssize(line);
}

std::optional<RawGrid> PassedOver::add(std::string_view line, std::size_t number,
                                       bool among_one_liners) {
  line = trim(line, " \t,;\"");
  const auto cells = std::ranges::count_if(line, is_cell);
  if (has_spaces_as_blanks(line) ||
      (cells >= fewest_cells && cells > 2 * std::ranges::count_if(line, is_letter))) {
    return RawGrid::failure(
        {number, 1},
        fmt::format("found {} digits and dots on this line, but in no form of a puzzle", cells));
  }
  if (among_one_liners && cells == std::ssize(line) && line != "..." &&
      (line.starts_with('.') || line.find("..") != line.npos)) {
    return RawGrid::failure(
        {number, 1}, fmt::format("found {} cells on one line, expected a whole puzzle", cells));
  }

  // Titles in other scripts have digits and no letters too, but they differ in length.
  const bool is_as_long = std::exchange(last_length_, line.size()) == line.size();
  if (!is_like_row(line)) {
    if (has_word(line)) run_ = 0;
    return std::nullopt;
  }
  if (contains(line, foreign_character) && !is_as_long) run_ = 0;
  if (run_++ == 0) run_start_ = number;
  if (run_ != min_side) return std::nullopt;
  return RawGrid::failure({run_start_, 1},
                          "found lines of digits from here on, but in no form of a grid");
}

std::string PassedOver::note_for(std::string_view line, std::size_t number) {
  constexpr int most_notes = 10;
  line = trim(line, " \t,;\"");
  const bool is_cells = !has_word(line) && std::ranges::any_of(line, is_cell);
  if ((!is_cells && !is_dotted_name(line)) || notes_ == most_notes) return {};
  return fmt::format("{} in line {} was taken for a title{}", quoted_excerpt(line), number,
                     ++notes_ == most_notes ? "; any more like it get no note" : "");
}

}  // namespace sudkit
