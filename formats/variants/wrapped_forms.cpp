// Variant forms that run over several lines, whose breaks mean nothing.

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "engine/run/ending.hpp"
#include "formats/characters.hpp"
#include "formats/text/forms/block_form.hpp"
#include "formats/variants/compact_forms.hpp"
#include "formats/variants/line_words.hpp"
#include "formats/variants/samurai.hpp"
#include "formats/variants/variant_grid.hpp"

namespace sudkit {
namespace wrapped {
namespace {

std::string without(std::string_view separators, std::string_view line) {
  std::string text(line);
  std::erase_if(text, [&](char c) { return contains(separators, c); });
  return text;
}

void add_section(const HeldBlock& block, GridAssembler& assembler,
                 const std::function<reading::Draft()>& read) {
  assembler.add_grid(
      reading::variant_grid({block.lines[0].number, 1}, RawGrid::Form::section, read));
}

std::string killer_text(const HeldBlock& block) {
  std::string text;
  for (const HeldLine& line : block.lines) text += without(" \t", line.text);
  return text;
}

bool opens_killer(const HeldBlock&, std::string_view line, const GridAssembler&) {
  if (line.size() < 9 || (!contains(line, ':') && line.find_first_of("<>^`") == line.npos)) {
    return false;
  }
  const std::string text = without(" \t", line);
  return reading::looks_like_long_killer(text) ||
         (text.size() >= 9 && text.size() < 81 && reading::are_equally_long(split(line)) &&
          reading::is_part_of_short_killer(text));
}

bool continues_killer(const HeldBlock& block, std::string_view line) {
  const std::string text = without(" \t", line);
  if (text.empty()) return false;
  const std::string so_far = killer_text(block);
  if (!reading::looks_like_long_killer(so_far)) {
    return so_far.size() + text.size() <= 81 && reading::is_part_of_short_killer(text);
  }
  return text.find_first_not_of("0123456789:") == text.npos &&
         (contains(text, ':') || text.size() < 6);
}

bool is_whole_killer(const HeldBlock& block, bool writer_pauses) {
  const std::string text = killer_text(block);
  if (reading::looks_like_long_killer(text)) return reading::is_whole_long_killer(text);
  return text.size() == 81 || (writer_pauses && !reading::looks_like_short_killer(text));
}

bool read_killer(const HeldBlock& block, const FoldedOptions&, GridAssembler& assembler) {
  const std::string text = killer_text(block);
  const bool is_long = reading::looks_like_long_killer(text);
  // Rows of a plain grid in a quoted mail begin with ">" too.
  const bool is_quoted = std::ranges::all_of(
      block.lines, [](const HeldLine& line) { return trim(line.text).starts_with('>'); });
  if (!is_long && (is_quoted || text.size() <= 18 || !reading::looks_like_short_killer(text))) {
    return false;
  }
  add_section(block, assembler, [&] {
    return is_long ? reading::read_long_killer(text) : reading::read_short_killer(text);
  });
  return true;
}

constexpr int samurai_rows = Layout::samurai().extent();
/// The rows above the centre are all that could be another form.
constexpr int doubtful_rows = 6;

/// Empty for a line of a frame.
std::string cells_of_row(std::string_view line) {
  return line.find_first_not_of("-+=| \t") == line.npos ? "" : without(" \t,;|", line);
}

std::size_t samurai_width(std::size_t row) {
  const std::size_t from_edge = std::min(row, samurai_rows - 1 - row);
  return from_edge < doubtful_rows ? 18 : from_edge < 9 ? 21 : 9;
}

std::vector<std::string> rows_of(const HeldBlock& block) {
  std::vector<std::string> rows;
  rows.reserve(block.lines.size());
  for (const HeldLine& line : block.lines) rows.push_back(cells_of_row(line.text));
  std::erase(rows, "");
  return rows;
}

bool are_cells(std::string_view row) {
  return std::ranges::all_of(row, [](char c) { return is_digit(c) || may_be_blank(c); });
}

bool opens_samurai(const HeldBlock&, std::string_view line, const GridAssembler& assembler) {
  constexpr std::size_t longest_row = 120;
  if (line.size() < samurai_width(0) || line.size() > longest_row ||
      !assembler.is_between_grids()) {
    return false;
  }
  const std::string row = cells_of_row(line);
  return row.size() == samurai_width(0) && are_cells(row);
}

bool continues_samurai(const HeldBlock& block, std::string_view line) {
  constexpr std::size_t most_lines = 4 * samurai_rows;
  if (block.lines.size() > most_lines) return false;
  const std::size_t rows = rows_of(block).size();
  // Where spaces part the boxes, empty lines may part the bands.
  if (trim(line).empty()) {
    return rows % 3 == 0 && rows < samurai_rows &&
           contains(trim(block.lines[0].text).substr(0, 9), ' ');
  }
  const std::string row = cells_of_row(line);
  if (rows > doubtful_rows) return !has_word(row) && row.size() < 2 * samurai_rows;
  return row.empty() || (row.size() == samurai_width(rows) && are_cells(row));
}

/// The index of the first row that has the wrong length, or else their number.
std::size_t fitting_rows(const std::vector<std::string>& rows) {
  std::size_t row = 0;
  while (row < std::min<std::size_t>(rows.size(), samurai_rows) &&
         rows[row].size() == samurai_width(row)) {
    ++row;
  }
  return row;
}

bool is_whole_samurai(const HeldBlock& block, bool writer_pauses) {
  const std::vector<std::string> rows = rows_of(block);
  return fitting_rows(rows) == samurai_rows || (writer_pauses && rows.size() <= doubtful_rows);
}

reading::Draft samurai_in_rows(const std::vector<std::string>& rows) {
  if (const std::size_t row = fitting_rows(rows);
      row < std::min<std::size_t>(rows.size(), samurai_rows)) {
    throw Refusal(fmt::format("found {} cells in row {} of this samurai, expected {}",
                              rows[row].size(), row + 1, samurai_width(row)));
  }
  if (rows.size() != samurai_rows) {
    throw Refusal(fmt::format("found {} rows of a samurai, expected 21", rows.size()));
  }
  return reading::read_samurai(std::accumulate(rows.begin(), rows.end(), std::string()));
}

bool read_samurai(const HeldBlock& block, const FoldedOptions&, GridAssembler& assembler) {
  const std::vector<std::string> rows = rows_of(block);
  // Without its narrow waist, it may be a grid of other cells whose rows differ in length.
  const auto is_waist = [](const std::string& row) { return row.size() == samurai_width(10); };
  if (rows.size() <= doubtful_rows || std::ranges::none_of(rows, is_waist)) return false;
  add_section(block, assembler, [&] { return samurai_in_rows(rows); });
  return true;
}

}  // namespace
}  // namespace wrapped

const BlockForm killer_rows_form{wrapped::opens_killer, wrapped::continues_killer,
                                 wrapped::is_whole_killer, wrapped::read_killer};
const BlockForm samurai_rows_form{wrapped::opens_samurai, wrapped::continues_samurai,
                                  wrapped::is_whole_samurai, wrapped::read_samurai};

}  // namespace sudkit
