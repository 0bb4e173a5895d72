#pragma once

#include <vector>

#include "formats/sheets/svg_sheet.hpp"
#include "formats/text/puzzle_writer.hpp"
#include "generator/attempt.hpp"
#include "programs/common/box_notes.hpp"

namespace sudkit {

/// Writes generated puzzles in the format that the options ask for.
class Printer {
 public:
  Printer(Program& program, std::uint64_t count);

  bool shows_grade() const { return json_ || format_ == Format::svg; }

  /// The bytes depend on `index`, not on what was printed before, so that shards join up.
  /// `origin` is the entry that the puzzle was dug from, if any.
  void print(std::uint64_t index, const Generated& generated, const Entry* origin);
  void finish();

 private:
  void write_json(std::uint64_t index, const Generated& generated, const Symbols& symbols,
                  const Entry* origin);
  void write_text(std::uint64_t index, const Generated& generated, const Symbols& symbols);
  void add_figures(std::uint64_t index, const Generated& generated, const Symbols& symbols);

  Program& program_;
  bool json_;
  bool with_solution_;
  Format format_;
  Symbols fresh_symbols_;
  BoxNotes box_notes_;
  std::string text_;
  std::vector<Figure> puzzles_;
  std::vector<Figure> solutions_;
};

}  // namespace sudkit
