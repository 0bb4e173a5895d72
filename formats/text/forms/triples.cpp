#include "formats/text/forms/triples.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <tuple>

#include "formats/characters.hpp"
#include "formats/text/fields.hpp"
#include "formats/text/forms/block_form.hpp"
#include "formats/text/tidy.hpp"

namespace sudkit {
namespace {

constexpr std::string_view separators = " \t,;\"()[]=:";

/// "1,3,4", "1 3 4", "r1c3=4", "given(1,3,4)." or, as a unit clause, "134" or "134 0".
std::optional<Triple> parse_triple(std::string_view line) {
  line = trim(line.substr(0, std::min(line.find('#'), line.find('%'))));
  if (line.size() > 80 || line.size() < 3) return std::nullopt;
  std::string text = lower_case(line);
  respell_cells(text);
  if (const std::size_t open = text.find('('); open != text.npos && text.ends_with(").")) {
    text = text.substr(open, text.size() - open - 1);
  } else if (text[0] == 'r' && is_digit(text[1]) && std::ranges::count(text, 'c') == 1) {
    text[0] = text[text.find('c')] = ' ';
  }
  // More separators than a triple needs are the empty cells of a row.
  const auto delimiters = std::ranges::count_if(text, [](char c) { return contains(",;\t", c); });
  std::vector<std::string_view> words = split(text, separators);
  if (delimiters > 2 + (text.find_first_of(")]") != text.npos ? 1 : 0)) return std::nullopt;
  if (words.size() == 2 && words[1] == "0") words.pop_back();
  if (words.size() == 1 && words[0].size() == 3 && !contains(words[0], '0')) {
    words = {words[0].substr(0, 1), words[0].substr(1, 1), words[0].substr(2)};
  }
  for (std::string_view& word : words) {
    if (word.size() > 2 && word.ends_with(".0")) word.remove_suffix(2);
  }
  const auto is_small = [](std::string_view word) { return is_number(word) && word.size() <= 2; };
  if (words.size() != 3 || !std::ranges::all_of(words, is_small)) return std::nullopt;
  return Triple{*parse_number<int>(words[0]), *parse_number<int>(words[1]),
                *parse_number<int>(words[2])};
}

bool is_remark(std::string_view line) { return is_comment(line) || trim(line).starts_with("c "); }

bool is_empty(std::string_view line) { return trim(line, " \t,;").empty(); }

/// Whether the line has the fields of a triple, with something else in one of them.
bool has_faulty_field(std::string_view line) {
  const char delimiter = find_delimiter(line);
  if (delimiter == '\0' || line.size() > 80) return false;
  const std::vector<std::string_view> fields = split_fields(line, delimiter).values;
  return fields.size() == 3 && std::ranges::count_if(fields, is_number) == 2;
}

/// Whether the line, though no triple, is too much like one to be a title.
bool is_damaged(std::string_view line) {
  const std::size_t open = line.find('(');
  const std::string_view rest = open == line.npos ? line : line.substr(open);
  return has_faulty_field(line) ||
         (line.size() <= 30 && std::ranges::any_of(rest, is_digit) && !has_word(rest));
}

/// Where a header such as "value,row,col" has the row and the column, if it is one.
std::optional<std::pair<int, int>> read_header(std::string_view line) {
  const std::string names = lower_case(line);
  const std::vector<std::string_view> words = split(names, separators);
  const auto index_of = [&](std::string_view list) {
    return static_cast<int>(
        std::ranges::find_if(words, [&](auto word) { return is_one_of(list, word); }) -
        words.begin());
  };
  const std::pair places(index_of("row r y"), index_of("column col c x"));
  return words.size() == 3 && places.first < 3 && places.second < 3 ? std::optional(places)
                                                                    : std::nullopt;
}

/// Only under a header are trailing separators not the empty cells of a row.
std::optional<Triple> triple_in(const HeldBlock& block, std::string_view line) {
  const bool has_trailing =
      !line.empty() && contains(",;\t", line.back()) && read_header(block.above);
  return parse_triple(has_trailing ? line.substr(0, line.find_last_not_of(",;\t") + 1) : line);
}

bool continues(const HeldBlock& block, std::string_view line) {
  if (is_empty(line) || is_remark(line)) return true;
  const std::optional<Triple> next = triple_in(block, line);
  const auto last = std::find_if(
      block.lines.rbegin(), block.lines.rend(),
      [](const HeldLine& held) { return !is_empty(held.text) && !is_remark(held.text); });
  const bool after_gap = std::any_of(block.lines.rbegin(), last,
                                     [](const HeldLine& held) { return is_empty(held.text); });
  if (!after_gap) return next || is_damaged(line);
  // An empty line parts two puzzles, unless the cells simply go on.
  const std::optional<Triple> before = triple_in(block, last->text);
  return next && before &&
         std::tie(next->row, next->column) > std::tie(before->row, before->column);
}

void reorder(std::vector<Triple>& triples, std::string_view header) {
  const auto [row, column] = read_header(header).value_or(std::pair(0, 1));
  for (Triple& triple : triples) {
    const std::array numbers{triple.row, triple.column, triple.digit};
    triple = {numbers[row], numbers[column], numbers[3 - row - column], triple.position};
  }
}

bool read_triples(const HeldBlock& block, const FoldedOptions& options, GridAssembler& assembler) {
  std::vector<Triple> triples;
  std::vector<const HeldLine*> damaged;
  for (const HeldLine& line : block.lines) {
    if (const std::optional<Triple> triple = triple_in(block, line.text)) {
      triples.emplace_back(*triple).position = {line.number, 1};
    } else if (!is_empty(line.text) && !is_remark(line.text)) {
      damaged.push_back(&line);
    }
  }
  if (triples.size() < fewest_triples || damaged.size() > triples.size()) {
    if (damaged.empty() && triples.size() > 1) {
      assembler.add_note(
          fmt::format("the numbers from line {} on were too few for a list of givens",
                      block.lines.front().number));
    }
    return false;
  }
  const HeldLine above{block.above, block.lines.front().number - 1};
  if (has_faulty_field(above.text) && !is_remark(above.text)) {
    damaged.insert(damaged.begin(), &above);
  }
  if (!damaged.empty()) {
    assembler.add_failure({damaged.front()->number, 1},
                          "found " + quoted_excerpt(trim(damaged.front()->text)) +
                              ", expected a row, a column and a digit");
    return true;
  }
  // A sparse matrix begins with its size and its number of entries.
  const Triple& first = triples.front();
  if (first.row == first.column && first.digit > first.row &&
      first.digit == std::ssize(triples) - 1) {
    triples.erase(triples.begin());
  }
  reorder(triples, block.above);
  RawGrid grid = grid_from_triples(triples, options);
  if (is_damaged(block.above) && !is_remark(block.above)) {
    grid.add_note(fmt::format("line {} was taken for a title, not for a given", above.number));
  }
  assembler.add_grid(std::move(grid));
  return true;
}

}  // namespace

RawGrid grid_from_triples(std::span<const Triple> triples, const FoldedOptions& options) {
  const auto any = [&](auto test) { return std::ranges::any_of(triples, test); };
  const int base =
      any([](const Triple& given) { return given.row == 0 || given.column == 0; }) ? 0 : 1;
  int reach = 0;
  int largest_digit = 0;
  for (const Triple& given : triples) {
    reach = std::max({reach, given.row + 1 - base, given.column + 1 - base});
    largest_digit = std::max(largest_digit, given.digit);
  }
  int side = options.side() != 0 ? options.side() : std::max({reach, largest_digit, min_side});
  // One number above 9 among many givens is a slip.
  const auto beyond_nine = std::ranges::count_if(triples, [&](const Triple& given) {
    return std::max({given.row + 1 - base, given.column + 1 - base, given.digit}) > 9;
  });
  if (options.side() == 0 && side > 6 && beyond_nine <= (triples.size() > 16 ? 1 : 0)) side = 9;
  while (side < max_side && !default_shape(side)) ++side;
  side = std::min(side, max_side);

  RawGrid grid{.position = triples.front().position, .side = side, .separated = true};
  grid.cells.assign(static_cast<std::size_t>(side) * side, {".", grid.position});
  const bool digits_from_zero = base == 0 && largest_digit < side &&
                                triples.size() < grid.cells.size() &&
                                any([](const Triple& given) { return given.digit == 0; });
  for (const Triple& given : triples) {
    const int digit = given.digit + (digits_from_zero ? 1 : 0);
    const int largest = std::max({given.row + 1 - base, given.column + 1 - base, digit});
    if (largest > side) {
      return RawGrid::failure(given.position,
                              fmt::format("found a given beyond a {0}x{0} grid", side));
    }
    const int index = (given.row - base) * side + given.column - base;
    RawCell& cell = grid.cells[index];
    const std::string text = digit == 0 ? "." : std::to_string(digit);
    if (cell.text != "." && cell.text != text) {
      return RawGrid::failure(
          given.position,
          fmt::format("found a second digit for r{}c{}; put an empty line between two puzzles",
                      index / side + 1, index % side + 1));
    }
    cell = {text, given.position};
  }
  if (digits_from_zero) grid.add_note("rows, columns and digits were all read as counting from 0");
  if (options.side() == 0 && (side != 9 || reach < side)) {
    grid.add_note(fmt::format(
        "these givens were placed in a {0}x{0} grid, counting from {1}; --box settles the size",
        side, base));
  }
  return grid;
}

const BlockForm triples_form{
    .opens =
        [](const HeldBlock& block, std::string_view line, const GridAssembler& assembler) {
          return assembler.is_between_grids() && triple_in(block, line).has_value();
        },
    .continues = continues,
    .is_whole =
        [](const HeldBlock& block, bool writer_pauses) {
          return writer_pauses && is_empty(block.lines.back().text);
        },
    .read = read_triples,
};

}  // namespace sudkit
