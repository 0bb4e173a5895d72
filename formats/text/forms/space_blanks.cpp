#include "formats/text/forms/space_blanks.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "engine/board/checker.hpp"
#include "formats/characters.hpp"
#include "formats/text/forms/block_form.hpp"
#include "formats/text/grid_decoder.hpp"
#include "formats/text/resemblance.hpp"

namespace sudkit {
namespace {

constexpr std::size_t spaced_side = 9;

bool is_spaced_row(std::string_view line) {
  return line.size() == spaced_side && contains(line, ' ') &&
         line.find_first_not_of("123456789 ") == line.npos;
}

/// Such a row has a list for each cell, and between them they offer every digit.
bool is_candidate_row(std::string_view line) {
  const std::vector<std::string_view> lists = split(line);
  if (lists.size() < min_side || lists.size() > spaced_side) return false;
  for (std::size_t digit = 0; digit < spaced_side; ++digit) {
    if (contains(line, symbols_from_one[digit]) != (digit < lists.size())) return false;
  }
  return std::ranges::all_of(lists, is_candidate_list);
}

/// Enough givens for one solution, and no clash among them.
bool is_plausible(std::string_view word) {
  constexpr int fewest_givens = 17;
  Entry entry;
  return decode_classic_line(word, entry) && entry.puzzle.clues() >= fewest_givens &&
         !explain_clash(entry.puzzle);
}

bool read_spaced_rows(const HeldBlock& block, const FoldedOptions& /*options*/,
                      GridAssembler& assembler) {
  const auto count = [&](auto test) {
    return std::ranges::count_if(block.lines, test, &HeldLine::text);
  };
  const auto rows =
      count([](std::string_view line) { return is_spaced_row(line) && !trim(line).empty(); });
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
  constexpr std::size_t cells = spaced_side * spaced_side;
  if (line.size() < cells - 2 * spaced_side || line.find_first_not_of("123456789 ") != line.npos ||
      line.find_last_not_of(' ') >= cells || line.substr(0, cells).find("  ") == line.npos ||
      is_candidate_row(line)) {
    return std::nullopt;
  }
  RawGrid grid{.position = {number, 1}, .side = spaced_side, .word = std::string(line)};
  grid.word.resize(cells, ' ');
  std::ranges::replace(grid.word, ' ', '.');
  // An editor may have trimmed or padded the line, but then the givens must speak for it.
  if (line.size() != cells && !is_plausible(grid.word)) return std::nullopt;
  if (line.size() < cells) {
    grid.add_note(fmt::format("this line of {} characters was filled up with blanks", line.size()));
  }
  return grid;
}

const BlockForm spaced_rows_form{
    .opens = [](const HeldBlock&, std::string_view line,
                const GridAssembler&) { return is_spaced_row(line); },
    .continues =
        [](const HeldBlock&, std::string_view line) {
          return !line.empty() && line.size() <= spaced_side + 2 && !has_word(line);
        },
    .is_whole =
        [](const HeldBlock& block, bool writer_pauses) {
          return block.lines.size() % (writer_pauses ? spaced_side : spaced_side * spaced_side) ==
                 0;
        },
    .read = read_spaced_rows,
};

}  // namespace sudkit
