#pragma once

#include <string>
#include <vector>

#include "formats/sheets/canvas.hpp"
#include "formats/sheets/pages.hpp"
#include "formats/variant_writers/legend.hpp"

namespace sudkit {

class CellPad;

/// One grid of a figure, with its rules and its digits.
class GridDrawing {
 public:
  GridDrawing(const Figure& figure, int grid);

  /// What the picture alone does not tell.
  std::vector<std::string> key() const;
  /// Into a square, which also takes the clues outside the grid.
  void draw(Point corner, double size, Canvas& canvas) const;

 private:
  int region_at(Spot spot) const;
  bool has_stray_cells() const;
  void draw_regions(CellPad& pad) const;
  void draw_lines(double size, Canvas& canvas) const;
  void draw_candidates(CellPad& pad) const;
  void draw_pencil_marks(CellPad& pad) const;
  void draw_digits(double cell_size, Canvas& canvas) const;

  const Figure& figure_;
  Layout layout_;
  int first_cell_;
  const Variant& variant_;
  writing::Legend legend_;
};

}  // namespace sudkit
