#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "formats/sheets/pages.hpp"
#include "formats/text/puzzle_writer.hpp"

namespace sudkit {

/// One SVG or PDF document: numbered puzzles, and their solutions at the back.
class Book {
 public:
  /// A document is laid out in memory, so it holds no more puzzles than anyone would print.
  static constexpr std::size_t most_puzzles = 10'000;

  /// `format` is `svg` or `pdf`. Throws `Refusal` if the options make no sense, if the PDF
  /// libraries are missing, or if no font has a character of the title.
  explicit Book(Format format, PageOptions options = {});

  /// Why the book cannot take so many more puzzles, if so.
  std::optional<std::string> why_no_room(std::uint64_t puzzles) const;
  /// Why it cannot take a puzzle in these symbols, if so.
  std::optional<std::string> why_unprintable(const Symbols& symbols) const;

  /// `grade`, such as "hard" or "7.2 expert", may be empty, and `solution` null. Both `add`s throw
  /// `Refusal` for the two reasons above.
  void add(std::uint64_t number, const Puzzle& puzzle, const Puzzle* solution,
           const Symbols& symbols, std::string_view grade);
  /// With a caption of the caller's own.
  void add(Figure figure);

  bool empty() const { return puzzles_.empty(); }
  /// The whole file, or nothing if the budget is spent before it is.
  std::string bytes(const Budget& budget = {}) const;

 private:
  Format format_;
  PageOptions options_;
  std::vector<Figure> puzzles_;
  std::vector<Figure> solutions_;
  /// The last that was found printable, since a batch seldom has two.
  mutable std::optional<std::string> printable_alphabet_;
};

}  // namespace sudkit
