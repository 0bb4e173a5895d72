#pragma once

#include <array>
#include <string>
#include <vector>

#include "engine/board/puzzle.hpp"
#include "engine/run/budget.hpp"
#include "formats/sheets/canvas.hpp"
#include "formats/symbols.hpp"

namespace sudkit {

struct Figure {
  Puzzle puzzle;
  /// If it has cells, they fill the puzzle's holes in a lighter type.
  Puzzle solution;
  Symbols symbols;
  std::string caption;
  /// Otherwise those of a plain puzzle are taken for a solver's notes, and left out.
  bool shows_pencil_marks = false;
};

enum class Paper { a4, letter };

inline constexpr std::array<std::string_view, 2> paper_names = {"a4", "letter"};

inline constexpr std::array<int, 4> per_page_choices = {1, 2, 4, 6};

/// In millimetres.
constexpr Point size_of(Paper paper) {
  return paper == Paper::a4 ? Point{210, 297} : Point{215.9, 279.4};
}

struct PageOptions {
  Paper paper = Paper::a4;
  /// 1, 2, 4 or 6, a pair counting as one. 0 for as many as leave room to write in the cells.
  int per_page = 0;
  /// At the head of each page.
  std::string title;
};

/// Each section starts a new page. No page is started once the budget is spent.
void draw_pages(const std::vector<std::vector<Figure>>& sections, const PageOptions& options,
                const Budget& budget, Canvas& canvas);

/// The grids and their keys alone, from the origin on. Returns the width and height that they take.
Point draw_without_page(const Figure& figure, Canvas& canvas);

}  // namespace sudkit
