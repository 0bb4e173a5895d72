#include "formats/text/forms/space_blanks.hpp"

#include <algorithm>

#include "formats/characters.hpp"
#include "formats/text/forms/block_form.hpp"
#include "formats/text/resemblance.hpp"

namespace sudkit {
namespace {

constexpr std::size_t side = 9;

bool has_digits_and_spaces(std::string_view line, std::size_t length) {
  return line.size() == length && contains(line, ' ') &&
         line.find_first_not_of("123456789 ") == line.npos;
}

/// Such a row has a list for each cell, and between them they offer every digit.
bool is_candidate_row(std::string_view line) {
  const std::vector<std::string_view> lists = split(line);
  if (lists.size() < min_side || lists.size() > side) return false;
  for (std::size_t digit = 0; digit < side; ++digit) {
    if (contains(line, symbols_from_one[digit]) != (digit < lists.size())) return false;
  }
  return std::ranges::all_of(lists, is_candidate_list);
}

bool read(const HeldBlock& block, const FoldedOptions& /*options*/, GridAssembler& assembler) {
  const auto count = [&](auto test) {
    return std::ranges::count_if(block.lines, test, &HeldLine::text);
  };
  const auto rows = count([](std::string_view line) {
    return has_digits_and_spaces(line, side) && !trim(line).empty();
  });
  if (rows <= min_side ||
      count([](std::string_view line) { return contains(line, '.') || contains(line, '0'); }) > 1) {
    return false;
  }
  for (const HeldLine& line : block.lines) {
    std::string cells = line.text;
    std::ranges::replace(cells, ' ', '.');
    assembler.add_row(Row::from({.word = cells}, cells, line.number));
  }
  return true;
}

}  // namespace

std::optional<RawGrid> read_line_with_spaces(std::string_view line, std::size_t number) {
  if (!has_digits_and_spaces(line, side * side) || line.find("  ") == line.npos ||
      trim(line).empty() || is_candidate_row(line)) {
    return std::nullopt;
  }
  RawGrid grid{.position = {number, 1}, .side = side, .word = std::string(line)};
  std::ranges::replace(grid.word, ' ', '.');
  return grid;
}

const BlockForm spaced_rows_form{
    .opens = [](std::string_view line,
                const GridAssembler&) { return has_digits_and_spaces(line, side); },
    .continues =
        [](const HeldBlock&, std::string_view line) {
          return !line.empty() && line.size() <= side + 2 && !has_word(line);
        },
    .is_whole = [](const HeldBlock& block,
                   bool writer_pauses) { return writer_pauses && block.lines.size() % side == 0; },
    .read = read,
};

}  // namespace sudkit
