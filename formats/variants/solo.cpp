#include "formats/variants/solo.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>

#include "engine/rules/kinds.hpp"
#include "engine/run/ending.hpp"
#include "formats/characters.hpp"
#include "formats/variants/partition.hpp"

namespace sudkit::reading {
namespace solo {
namespace {

constexpr std::string_view digits = "0123456789";

struct Parameters {
  Shape box;  ///< one row high for a jigsaw
  bool has_diagonals = false;
  bool is_killer = false;
};

int take_number(std::string_view& text) {
  const std::string_view number = text.substr(0, text.find_first_not_of(digits));
  text.remove_prefix(number.size());
  return integer_in(number);
}

Parameters parameters_in(std::string_view text) {
  const int rows = take_number(text);
  const bool has_columns = text.size() > 1 && text[0] == 'x' && is_digit(text[1]);
  if (has_columns) text.remove_prefix(1);
  const int columns = has_columns ? take_number(text) : contains(text, 'j') ? 1 : rows;
  const int side =
      square_of_side(std::min(rows, max_side + 1) * std::min(columns, max_side + 1)).side();
  const bool is_jigsaw = contains(text, 'j') || rows == 1 || columns == 1;
  for (std::size_t at = 0; at < text.size(); ++at) {
    // Symmetries and difficulties carry no rule.
    if (text[at] == 'd' && at + 1 < text.size() && contains("tbiaeu248", text[at + 1])) {
      ++at;
    } else if (!contains("jxkarm248", text[at])) {
      throw Refusal(
          "found " + quoted_excerpt(text.substr(at, 1)) +
          " in this Solo id's parameters, which may add a rule that sudkit does not know");
    }
  }
  return {is_jigsaw ? Shape{1, side} : Shape{rows, columns}, contains(text, 'x'),
          contains(text, 'k')};
}

/// Unlike a line of cells behind an id, it has no blanks, and no numbers that run together.
bool looks_like_grid(std::string_view text) {
  for (int run = 0; const char c : text) {
    run = is_digit(c) ? run + 1 : 0;
    if (run > 2 || contains(".*-", c) || (c == '0' && run == 1)) return false;
  }
  return text.find("__") == text.npos && !text.starts_with('_') &&
         (std::ranges::any_of(text, is_lower) || contains(text, '_'));
}

/// For each cell its number, or 0.
std::vector<int> numbers_of_cells(std::string_view text, std::size_t cells) {
  std::vector<int> numbers;
  while (!text.empty() && numbers.size() <= cells) {
    if (is_digit(text[0])) {
      numbers.push_back(take_number(text));
      if (numbers.back() == 0) throw Refusal("found 0 in this Solo id, expected 1 or more");
      continue;
    }
    if (is_lower(text[0])) {
      numbers.resize(numbers.size() + (text[0] - 'a' + 1));
    } else if (text[0] != '_') {
      throw Refusal("found " + quoted_excerpt(text.substr(0, 1)) + " in a grid of this Solo id");
    }
    text.remove_prefix(1);
  }
  if (numbers.size() == cells) return numbers;
  throw Refusal(fmt::format("a grid of this Solo id has too {} cells, expected {}",
                            numbers.size() < cells ? "few" : "many", cells));
}

/// For each inner edge, whether it is open. None if the text does not end just after the last.
std::optional<std::vector<bool>> open_edges(std::string_view text, std::size_t edges,
                                            int run_of_z) {
  std::vector<bool> open;
  for (const char c : text) {
    if ((c != '_' && !is_lower(c)) || open.size() > edges) return std::nullopt;
    open.insert(open.end(), c == '_' ? 0 : c == 'z' ? run_of_z : c - 'a' + 1, true);
    if (c != 'z') open.push_back(false);
  }
  return open.size() == edges + 1 ? std::optional(open) : std::nullopt;
}

/// The edges between left and right come row by row, and then the others column by column.
std::vector<int> labels_between_walls(std::string_view text, int side) {
  const int half = side * (side - 1);
  // Solo writes "z" for 25 open edges, and reads it as 26.
  std::optional<std::vector<bool>> open = open_edges(text, 2 * half, 25);
  if (!open) open = open_edges(text, 2 * half, 26);
  if (!open) {
    throw Refusal(fmt::format("the walls of this Solo id do not fit a {0}x{0} grid", side));
  }
  Partition partition(side * side);
  for (int edge = 0; edge < half; ++edge) {
    const int line = edge / (side - 1);
    const int place = edge % (side - 1);
    if ((*open)[edge]) partition.join(line * side + place, line * side + place + 1);
    if ((*open)[half + edge]) partition.join(place * side + line, (place + 1) * side + line);
  }
  return partition.labels();
}

void add_cages(std::string_view walls, std::string_view sums_text, Draft& draft) {
  const std::vector<int> sums = numbers_of_cells(sums_text, draft.cells.size());
  for (const Cells& cage : groups_of_labels(labels_between_walls(walls, draft.side()))) {
    const auto has_sum = [&](int cell) { return sums[cell] != 0; };
    if (const auto found = std::ranges::count_if(cage, has_sum); found != 1) {
      throw Refusal(fmt::format("the cage at {} has {} sums, expected one",
                                cell_name(draft.layout, cage[0]), found));
    }
    draft.add(rule::cage, cage, {sums[*std::ranges::find_if(cage, has_sum)]});
  }
}

}  // namespace
}  // namespace solo

bool looks_like_solo(std::string_view word) {
  constexpr std::size_t longest_parameters = 16;
  if (word.empty() || !is_digit(word[0])) return false;
  const std::size_t end = word.substr(0, longest_parameters).find_first_of(":#");
  if (end == word.npos || end + 1 == word.size()) return false;
  const std::string_view parameters = word.substr(0, end);
  const std::size_t letter = parameters.find_first_not_of(solo::digits);
  const bool is_solo_like =
      std::ranges::all_of(parameters, [](char c) { return is_digit(c) || is_lower(c); }) &&
      (letter == word.npos ? end == 1 : letter <= 2 && contains("xjkrmad", parameters[letter]));
  const std::string_view rest = word.substr(end + 1);
  if (!is_solo_like) return false;
  if (word[end] == '#') {
    return letter != word.npos && is_number(rest) && rest.size() < min_side * min_side;
  }
  const std::string_view grid = rest.substr(0, rest.find(','));
  // Behind a bare number, letters alone are likelier the cells of a plain grid.
  const bool may_be_letters = letter == word.npos && grid.find_first_of("z123456789") == grid.npos;
  return !may_be_letters && solo::looks_like_grid(grid);
}

Draft read_solo(std::string_view word) {
  const std::size_t end = word.find_first_of(":#");
  if (word[end] == '#') {
    throw Refusal("this is a random seed, which only Solo can use; give its game id instead");
  }
  const solo::Parameters parameters = solo::parameters_in(word.substr(0, end));
  const bool is_jigsaw = parameters.box.box_height == 1;
  const std::vector<std::string_view> parts = split(word.substr(end + 1), ",");
  const std::size_t expected = 1 + (is_jigsaw ? 1 : 0) + (parameters.is_killer ? 2 : 0);
  if (parts.size() != expected) {
    throw Refusal(fmt::format("found {} parts between commas in this Solo id, expected {}",
                              parts.size(), expected));
  }
  Draft draft(is_jigsaw ? square_of_side(parameters.box.side()) : parameters.box);
  const std::vector<int> givens = solo::numbers_of_cells(parts[0], draft.cells.size());
  for (int cell = 0; cell < draft.layout.cells(); ++cell) {
    if (givens[cell] != 0) draft.give(cell, givens[cell]);
  }
  if (is_jigsaw) {
    draft.set_regions(solo::labels_between_walls(parts[1], draft.side()));
    draft.require_whole_regions();
  }
  if (parameters.has_diagonals) draft.add_diagonals();
  if (parameters.is_killer) solo::add_cages(parts[expected - 2], parts[expected - 1], draft);
  return draft;
}

}  // namespace sudkit::reading
