#pragma once

#include "formats/variants/sudokumaker_types.hpp"

// The readers of the types that are lines.

namespace sudkit::reading::maker {

/// Sets of digits, from SudokuMaker's in which bit 0 stands for the digit 0.
std::vector<int> digit_groups(const Value& object, int side);

void plain_lines(const MakerType& row, const Value& object, MakerPuzzle& puzzle);
/// One with nothing between its ends is no rule.
void lines_with_ends(const MakerType& row, const Value& object, MakerPuzzle& puzzle);
void thermometers(const MakerType& row, const Value& object, MakerPuzzle& puzzle);
void whispers(const MakerType& row, const Value& object, MakerPuzzle& puzzle);
void lockout_lines(const MakerType& row, const Value& object, MakerPuzzle& puzzle);
void group_lines(const MakerType& row, const Value& object, MakerPuzzle& puzzle);
void renban_lines(const MakerType& row, const Value& object, MakerPuzzle& puzzle);
void region_sum_lines(const MakerType& row, const Value& object, MakerPuzzle& puzzle);
void arrows(const MakerType& row, const Value& object, MakerPuzzle& puzzle);

}  // namespace sudkit::reading::maker
