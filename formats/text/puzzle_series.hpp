#pragma once

#include <string>

#include "formats/text/puzzle_writer.hpp"

namespace sudkit {

/// A samurai's line has no room for pencil marks.
inline Format default_format(const Puzzle& puzzle) {
  if (puzzle.layout().is_samurai() && puzzle.has_pencil_marks()) return Format::iss;
  return default_format(*puzzle.rules);
}

/// Writes puzzles of any kinds one after another, with an empty line round each that takes rows.
class PuzzleSeries {
 public:
  /// `solution` may be null.
  void write(const Puzzle& puzzle, const Puzzle* solution, const Symbols& symbols, Format format,
             std::string& out) {
    const bool has_rows = takes_rows(format, puzzle.grids());
    if (has_begun_ && (has_rows || last_took_rows_)) out += '\n';
    if (solution != nullptr) {
      write_with_solution(puzzle, *solution, symbols, format, out);
    } else {
      write_puzzle(puzzle, symbols, format, out);
    }
    has_begun_ = true;
    last_took_rows_ = has_rows;
  }

  /// For a line that stands in a puzzle's place. Returns what must go before it.
  std::string_view make_room_for_line() {
    has_begun_ = true;
    return last_took_rows_ ? "\n" : "";
  }

 private:
  bool has_begun_ = false;
  bool last_took_rows_ = false;
};

}  // namespace sudkit
