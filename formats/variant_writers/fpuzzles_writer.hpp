#pragma once

#include <string>
#include <string_view>

#include "engine/board/puzzle.hpp"

namespace sudkit::writing {

/// JSON on one line, with the rules in words and the drawings that SudokuPad does not make itself.
/// `solution` may be null. Throws `Refusal` with what it cannot hold, such as "a pair".
std::string fpuzzles_json(const Puzzle& puzzle, const Puzzle* solution);

std::string sudokupad_link(std::string_view json);

}  // namespace sudkit::writing
