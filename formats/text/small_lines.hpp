#pragma once

#include "formats/text/row.hpp"

// A line of 16, 36 or 64 cells is either a whole small puzzle or one row of a large one.

namespace sudkit {

/// What such a line shows by itself.
enum class Leaning {
  row,     ///< it has a symbol too large for the small puzzle
  puzzle,  ///< it repeats a symbol
  neither,
};

Leaning leaning_of(const Row& row, int small_side);

struct SmallLineContext {
  bool follows_its_like;  ///< the line before was a puzzle of the same length
  bool is_paused;         ///< the writer may be waiting for an answer, or may have more rows
};

struct SmallLineReading {
  enum class Kind { puzzle, row, undecided };

  Kind kind;
  std::string note;  ///< if the other reading was nearly as good
};

/// Judges the first of `rows` by those of its length that follow it.
SmallLineReading judge_small_line(const Rows& rows, int small_side, SmallLineContext context);

}  // namespace sudkit
