#include "formats/text/cell_writer.hpp"

#include <algorithm>
#include <array>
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
    if (cell == puzzle.layout().cells()) out += ' ';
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

/// All 21 places of each row, so that a gap is told by where it is. Its dot looks like no blank.
void write_samurai(const Puzzle& puzzle, const Symbols& symbols, std::string_view between_cells,
                   std::string_view after_row, std::string& out) {
  const Layout layout = puzzle.layout();
  const std::vector<std::string> texts =
      spell_cells(puzzle, symbols, symbols.uses_zero() ? '.' : '0');
  const int extent = layout.extent();
  for (int grid = 0; grid < puzzle.grids(); ++grid) {
    if (grid > 0) out += after_row.empty() ? ' ' : '\n';
    for (int place = 0; place < extent * extent; ++place) {
      const int cell = layout.cell_at({place / extent, place % extent});
      out += cell < 0 ? "." : texts[grid * layout.cells() + cell];
      out += (place + 1) % extent == 0 ? after_row : between_cells;
    }
  }
}

}  // namespace

void write_line(const Puzzle& puzzle, const Symbols& symbols, std::string& out) {
  if (puzzle.rules->is_classic() && symbols.alphabet == symbols_from_one.substr(0, 9) &&
      write_classic_line(puzzle.cells.data(), out)) {
    return;
  }
  if (puzzle.layout().is_samurai()) return write_samurai(puzzle, symbols, "", "", out);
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
  if (puzzle.layout().is_samurai()) return write_samurai(puzzle, symbols, ",", "\n", out);
  int written = 0;
  for (const std::string& text : spell_cells(puzzle, symbols, symbols.uses_zero() ? '.' : '0')) {
    out += text;
    out += ++written % puzzle.side() == 0 ? '\n' : ',';
  }
}

void write_framed(const Puzzle& puzzle, const Symbols& symbols, std::string& out) {
  if (puzzle.layout().is_samurai()) return write_samurai(puzzle, symbols, "", "\n", out);
  // A grid without boxes is framed as one large box.
  const int side = puzzle.side();
  const bool has_boxes = puzzle.shape().is_supported() &&
                         std::ranges::none_of(puzzle.rules->variants(), [](const Variant& variant) {
                           return variant.regions.has_value();
                         });
  const auto [box_height, box_width] = has_boxes ? puzzle.shape() : Shape{side, side};
  const std::vector<std::string> texts = spell_cells(puzzle, symbols, '.');
  const std::size_t width = display_width(std::ranges::max(texts, {}, display_width)) + 1;
  std::string rule = "+";
  for (int box = 0; box < side / box_width; ++box) {
    rule += std::string(width * box_width + 1, '-') + '+';
  }
  rule += '\n';

  for (int cell = 0; cell < puzzle.size(); ++cell) {
    if (cell % (side * side) == 0) out += cell == 0 ? rule : '\n' + rule;
    if (cell % side == 0) out += '|';
    out += std::string(width - display_width(texts[cell]), ' ') + texts[cell];
    if ((cell + 1) % box_width == 0) out += " |";
    if ((cell + 1) % side == 0) out += '\n';
    if ((cell + 1) % (side * box_height) == 0) out += rule;
  }
}

}  // namespace sudkit
