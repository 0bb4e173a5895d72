#pragma once

#include <optional>
#include <string>

#include "formats/text/puzzle_series.hpp"
#include "programs/common/book_output.hpp"
#include "programs/common/box_notes.hpp"

namespace sudkit {

struct Converted {
  const Entry& origin;
  const Puzzle& puzzle;
  const Symbols& symbols;
  const Puzzle* solution;  ///< null unless it is to be shown
  std::string_view grade;
  std::optional<std::uint32_t> automorphisms;
};

/// Writes `sudconvert`'s puzzles as text, as JSON or into a book.
class ConvertedWriter {
 public:
  explicit ConvertedWriter(Program& program);

  bool makes_book() const { return book_.has_value(); }

  /// Throws `Refusal`, and writes nothing, if the format cannot hold the puzzle.
  void write(const Converted& converted);
  /// "error", or its JSON, in the place of a puzzle. A book has no such place.
  void write_placeholder(std::string_view text);
  void finish();

 private:
  void write_json(const Converted& converted);
  void write_text(const Converted& converted);

  Program& program_;
  bool format_is_chosen_;
  Format format_;
  BoxNotes box_notes_;
  std::optional<BookOutput> book_;
  std::string text_;
  std::uint64_t written_ = 0;
  PuzzleSeries series_;
};

}  // namespace sudkit
