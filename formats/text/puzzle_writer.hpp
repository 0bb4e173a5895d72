#pragma once

#include <array>
#include <optional>
#include <string>

#include "engine/board/puzzle.hpp"
#include "formats/symbols.hpp"

namespace sudkit {

enum class Format {
  line,  ///< all cells on one line, `.` for a blank
  csv,   ///< rows of cells between commas, `0` for a blank
  grid,  ///< rows in a frame, for people to read
  svg,   ///< see svg_sheet.hpp
};

inline constexpr std::array<std::string_view, 4> format_names = {"line", "csv", "grid", "svg"};

/// Letters keep a line short; the other formats have room for numbers.
inline Symbols default_symbols(int side, Format format) {
  return format == Format::line || side <= 9 ? Symbols::compact(side) : Symbols{};
}

/// Appends the puzzle in a text format, ending in a newline.
void write_puzzle(const Puzzle& puzzle, const Symbols& symbols, Format format, std::string& out);

/// What to tell the user if `format` cannot record this box, so that the text would read back as
/// another puzzle. JSON records it, and needs no note.
std::optional<std::string> unrecorded_box_note(Shape shape, Format format);

/// The `line` format without its newline.
std::string to_line(const Puzzle& puzzle, const Symbols& symbols);
std::string to_line(const Puzzle& puzzle);

}  // namespace sudkit
