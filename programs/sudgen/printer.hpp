#pragma once

#include <optional>

#include "formats/text/puzzle_writer.hpp"
#include "generator/attempt.hpp"
#include "programs/common/book_output.hpp"
#include "programs/common/box_notes.hpp"

namespace sudkit {

/// Writes generated puzzles in the format that the options ask for.
class Printer {
 public:
  Printer(Program& program, std::uint64_t count);

  /// Why puzzles like this one cannot be printed, if so.
  std::optional<std::string> why_unfit(const Puzzle& puzzle) const;

  bool shows_grade() const { return json_ || book_.has_value(); }

  /// The bytes depend on `index`, not on what was printed before, so that shards join up.
  /// `origin` is the entry that the puzzle was dug from, if any.
  void print(std::uint64_t index, const Generated& generated, const Entry* origin);
  void finish();

 private:
  Format format_for(const Puzzle& puzzle) const;
  void write_json(std::uint64_t index, const Generated& generated, const Symbols& symbols,
                  const Entry* origin);
  void write_text(std::uint64_t index, const Generated& generated, const Symbols& symbols);

  Program& program_;
  bool json_;
  bool with_solution_;
  bool format_is_chosen_;
  Format format_;  ///< for plain puzzles, and for all if it is chosen
  std::optional<Symbols> fresh_symbols_;
  BoxNotes box_notes_;
  std::string text_;
  std::optional<BookOutput> book_;
};

}  // namespace sudkit
