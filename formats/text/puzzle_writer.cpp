#include "formats/text/puzzle_writer.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <vector>

#include "formats/unicode.hpp"

namespace sudkit {
namespace {

/// A given, a blank, or a list of candidates. Lists of single characters run together, and then
/// blanks are spelled out as lists too. Numbers have a slash between them, and a slash alone is the
/// empty list.
std::vector<std::string> spell_cells(const Puzzle& puzzle, const Symbols& symbols, char blank) {
  const bool lists = puzzle.has_pencil_marks();
  const Symbols spelling =
      lists && symbols.alphabet.empty() ? Symbols::compact(puzzle.side()) : symbols;
  const bool numbers = spelling.alphabet.empty();
  std::vector<std::string> digits(puzzle.side());
  for (int digit = 0; digit < puzzle.side(); ++digit) digits[digit] = spelling.spell(digit);

  std::vector<std::string> texts(puzzle.cells.size());
  for (int cell = 0; cell < puzzle.size(); ++cell) {
    std::string& text = texts[cell];
    if (puzzle.cells[cell] == puzzle.all_digits() && (!lists || numbers)) {
      text += blank;
      continue;
    }
    for (const int digit : Members(puzzle.cells[cell])) {
      if (numbers && !text.empty()) text += '/';
      text += digits[digit];
    }
    if (text.empty()) text += '/';
  }
  return texts;
}

void write_slots(const Puzzle& puzzle, std::string& out) {
  for (int cell = 0; cell < puzzle.size(); ++cell) {
    if (cell == puzzle.shape().cells()) out += ' ';
    for (int digit = 0; digit < 9; ++digit) {
      out += has(puzzle.cells[cell], digit) ? symbols_from_one[digit] : '.';
    }
  }
}

constexpr unsigned char pencil_marks = 0x80;

/// For each set of nine digits: its digit, a blank, or `pencil_marks`.
constexpr std::array<unsigned char, 512> classic_characters = [] {
  std::array<unsigned char, 512> characters{};
  characters.fill(pencil_marks);
  for (int digit = 0; digit < 9; ++digit) characters[only(digit)] = symbols_from_one[digit];
  characters.back() = '.';
  return characters;
}();

/// The fast path for batches. False if there are pencil marks.
bool write_classic_line(const DigitSet* cells, std::string& out) {
  const std::size_t start = out.size();
  out.append(81, '.');
  char* const line = &out[start];
  unsigned seen = 0;
#pragma GCC unroll 27
  for (int cell = 0; cell < 81; ++cell) {
    const unsigned char character = classic_characters[cells[cell]];
    line[cell] = static_cast<char>(character);
    seen |= character;
  }
  if (seen >= pencil_marks) out.resize(start);
  return seen < pencil_marks;
}

void write_line(const Puzzle& puzzle, const Symbols& symbols, std::string& out) {
  if (puzzle.rules->is_classic() && symbols.alphabet == symbols_from_one.substr(0, 9) &&
      write_classic_line(puzzle.cells.data(), out)) {
    return;
  }
  const bool has_plain_digits = std::ranges::all_of(symbols.alphabet, is_ascii);
  const bool marks = puzzle.has_pencil_marks();
  if (marks && puzzle.side() == 9 && has_plain_digits) return write_slots(puzzle, out);
  const bool spaced = marks || symbols.alphabet.empty();
  for (const std::string& text : spell_cells(puzzle, symbols, '.')) {
    out += spaced ? text + ' ' : text;
  }
  if (spaced) out.pop_back();
}

void write_csv(const Puzzle& puzzle, const Symbols& symbols, std::string& out) {
  int written = 0;
  for (const std::string& text : spell_cells(puzzle, symbols, symbols.uses_zero() ? '.' : '0')) {
    out += text;
    out += ++written % puzzle.side() == 0 ? '\n' : ',';
  }
}

void write_framed(const Puzzle& puzzle, const Symbols& symbols, std::string& out) {
  const Shape shape = puzzle.shape();
  const std::vector<std::string> texts = spell_cells(puzzle, symbols, '.');
  const std::size_t width = display_width(std::ranges::max(texts, {}, display_width)) + 1;
  std::string rule = "+";
  for (int box = 0; box < shape.box_height; ++box) {
    rule += std::string(width * shape.box_width + 1, '-') + '+';
  }
  rule += '\n';

  for (int cell = 0; cell < puzzle.size(); ++cell) {
    if (cell % shape.cells() == 0) out += cell == 0 ? rule : '\n' + rule;
    if (cell % shape.side() == 0) out += '|';
    out += std::string(width - display_width(texts[cell]), ' ') + texts[cell];
    if ((cell + 1) % shape.box_width == 0) out += " |";
    if ((cell + 1) % shape.side() == 0) out += '\n';
    if ((cell + 1) % (shape.side() * shape.box_height) == 0) out += rule;
  }
}

}  // namespace

void write_puzzle(const Puzzle& puzzle, const Symbols& symbols, Format format, std::string& out) {
  if (format == Format::csv) return write_csv(puzzle, symbols, out);
  if (format == Format::grid) return write_framed(puzzle, symbols, out);
  write_line(puzzle, symbols, out);
  out += '\n';
}

std::optional<std::string> unrecorded_box_note(Shape shape, Format format) {
  if (format == Format::grid || format == Format::svg || shape == default_shape(shape.side())) {
    return std::nullopt;
  }
  return fmt::format(
      "--format {0} does not record the {1} box; read it back with --box {1}, or write it with "
      "--format grid or --json",
      format_names[static_cast<std::size_t>(format)], box_name(shape));
}

std::string to_line(const Puzzle& puzzle, const Symbols& symbols) {
  std::string line;
  write_line(puzzle, symbols, line);
  return line;
}

std::string to_line(const Puzzle& puzzle) {
  return to_line(puzzle, Symbols::compact(puzzle.side()));
}

}  // namespace sudkit
