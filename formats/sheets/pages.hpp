#pragma once

#include <string>
#include <vector>

#include "engine/board/puzzle.hpp"
#include "formats/symbols.hpp"

namespace sudkit {

class Canvas;

struct Figure {
  Puzzle puzzle;
  /// If it has cells, they fill the puzzle's holes in a lighter type.
  Puzzle solution;
  Symbols symbols;
  std::string caption;
};

/// Each section starts a new page.
void draw_pages(const std::vector<std::vector<Figure>>& sections, Canvas& canvas);

}  // namespace sudkit
