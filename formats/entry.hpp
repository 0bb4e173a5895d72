#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "engine/board/puzzle.hpp"
#include "formats/position.hpp"
#include "formats/symbols.hpp"

namespace sudkit {

/// What the user has settled about the input. The rest is inferred.
struct ReadOptions {
  std::optional<Shape> shape;
  bool pair = false;
  /// The digits' symbols in order, one UTF-8 character each; empty to infer them.
  std::string symbols;
  /// Whole-grid rules that are added to each grid that is read.
  std::vector<Rule> rules;

  /// 0 if it is not settled.
  int side() const { return shape ? shape->side() : count_symbols(symbols); }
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
