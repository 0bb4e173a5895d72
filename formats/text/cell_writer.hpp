#pragma once

#include <string>

#include "engine/board/puzzle.hpp"
#include "formats/symbols.hpp"

// The formats that have only the cells, and say nothing of the rules. Each appends to `out`.

namespace sudkit {

/// Without a newline.
void write_line(const Puzzle& puzzle, const Symbols& symbols, std::string& out);
void write_csv(const Puzzle& puzzle, const Symbols& symbols, std::string& out);
void write_framed(const Puzzle& puzzle, const Symbols& symbols, std::string& out);

}  // namespace sudkit
