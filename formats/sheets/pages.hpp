#pragma once

#include <array>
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

enum class Paper { a4, letter };

inline constexpr std::array<std::string_view, 2> paper_names = {"a4", "letter"};

struct PageOptions {
  Paper paper = Paper::a4;
  /// 1, 2, 4 or 6, a pair counting as one. 0 for as many as leave room to write in the cells.
  int per_page = 0;
  /// At the head of each page.
  std::string title;
};

/// Each section starts a new page.
void draw_pages(const std::vector<std::vector<Figure>>& sections, Canvas& canvas);

}  // namespace sudkit
