#pragma once

#include <string_view>

#include "formats/sheets/cell_pad.hpp"

namespace sudkit {

/// From the bottom up. The grid's own lines lie just below the marks.
enum class Layer { shading, lines, thin_lines, marks };

struct SignPlace {
  const Variant& variant;
  CellPad& pad;
};

/// Draws the rule as setters know it, if its sign lies in this layer.
void draw_sign(const Rule& rule, std::string_view colour, Layer layer, SignPlace place);

/// How many cells deep the clues stand round the grid.
int rim_for_clues(const Variant& variant, Layout layout);

}  // namespace sudkit
