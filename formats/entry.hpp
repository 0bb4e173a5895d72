#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "engine/board/puzzle.hpp"
#include "formats/symbols.hpp"

namespace sudkit {

/// Lines and columns count from 1; a column is a character, not a byte.
struct Position {
  std::size_t line = 1;
  std::size_t column = 1;
};

/// "file:line:column: text".
inline std::string located(std::string_view file, Position at, std::string_view text) {
  return std::string(file) + ':' + std::to_string(at.line) + ':' + std::to_string(at.column) +
         ": " + std::string(text);
}

/// What the user has settled about the input. The rest is inferred.
struct ReadOptions {
  std::optional<Shape> shape;
  bool pair = false;
  /// The digits' symbols in order, one character each; empty to infer them.
  std::string symbols;

  /// 0 if it is not settled.
  int side() const { return shape ? shape->side() : static_cast<int>(symbols.size()); }
};

/// One item of a batch: a puzzle, or the reason why there is none in its place.
struct Entry {
  std::string_view file;
  Position position;
  Puzzle puzzle;
  Symbols symbols;
  std::string error;  ///< if not empty, `puzzle` means nothing
  std::string note;   ///< about a reading that could have been another
  std::string id;     ///< the input's own name for the puzzle, as it was written; empty if none
  bool id_is_number = false;  ///< it was a JSON number, and is written as one again

  bool failed() const { return !error.empty(); }
  std::string locate(std::string_view text) const { return located(file, position, text); }
};

}  // namespace sudkit
