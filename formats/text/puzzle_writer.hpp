#pragma once

#include <array>
#include <optional>
#include <string>

#include "engine/board/puzzle.hpp"
#include "formats/symbols.hpp"

namespace sudkit {

enum class Format {
  line,      ///< all cells on one line, `.` for a blank
  csv,       ///< rows of cells between commas, `0` for a blank
  grid,      ///< rows in a frame, for people to read
  svg,       ///< see sheets/book.hpp
  iss,       ///< the Interactive Sudoku Solver's text, a line for each grid
  fpuzzles,  ///< f-puzzles' JSON, on one line
  link,      ///< that JSON in a SudokuPad link
  pdf,       ///< as `svg`, on separate pages
};

inline constexpr std::array<std::string_view, 8> format_names = {"line", "csv",      "grid", "svg",
                                                                 "iss",  "fpuzzles", "link", "pdf"};

constexpr std::string_view name_of(Format format) {
  return format_names[static_cast<std::size_t>(format)];
}

/// Whether all the puzzles make one document of pictures.
constexpr bool is_drawn(Format format) { return format == Format::svg || format == Format::pdf; }

/// Whether the format has a key for the solution, which then needs no text of its own.
inline bool holds_solution(Format format) {
  return format == Format::fpuzzles || format == Format::link;
}

/// Whether a puzzle takes several lines, and so is set apart from the next by an empty one.
inline bool takes_rows(Format format, int grids = 1) {
  return format == Format::csv || format == Format::grid || (format == Format::iss && grids > 1);
}

/// Letters keep a line short; the other formats have room for numbers.
inline Symbols default_symbols(int side, Format format) {
  return format == Format::line || format == Format::iss || side <= 9 ? Symbols::compact(side)
                                                                      : Symbols{};
}

/// For puzzles: `line`, `csv` for a pair, and `iss` for a variant.
Format default_format(const Rules& rules);

/// Why `write_puzzle` refuses these rules, naming the rule and a format that holds it.
std::optional<std::string> why_unwritable(const SharedRules& rules, Format format);

/// Appends the puzzle in a text format, ending in a newline. A `solution` is written only where the
/// format `holds_solution`. Throws `Refusal`, and appends nothing, if a rule would be lost.
void write_puzzle(const Puzzle& puzzle, const Symbols& symbols, Format format, std::string& out,
                  const Puzzle* solution = nullptr);

/// `line`, `csv` and `grid` give the digits alone, whatever the rules, and `iss` has them as
/// givens. The other two give the puzzle with its solution. Those three may throw `Refusal`.
void write_solution(const Puzzle& solution, const Puzzle& puzzle, const Symbols& symbols,
                    Format format, std::string& out);

/// The puzzle and then its solution: on the same line, as the next grid, or within the JSON.
void write_with_solution(const Puzzle& puzzle, const Puzzle& solution, const Symbols& symbols,
                         Format format, std::string& out);

/// What to tell the user if `format` cannot record this box, so that the text would read back as
/// another puzzle. JSON records it, and needs no note.
std::optional<std::string> unrecorded_box_note(Shape shape, Format format);

/// The puzzle with all its rules on one line, without a newline: in the `line` format, else as ISS
/// text with a space between a pair's grids, else as a link. Empty if none of them can hold it.
std::string to_line(const Puzzle& puzzle, const Symbols& symbols);
std::string to_line(const Puzzle& puzzle);

inline constexpr std::string_view no_line_for_json =
    "--json cannot hold these rules; only --format svg or pdf can show this puzzle";

/// The cells alone in the `line` format, without a newline: for solutions.
std::string cells_line(const Puzzle& puzzle, const Symbols& symbols);

}  // namespace sudkit
