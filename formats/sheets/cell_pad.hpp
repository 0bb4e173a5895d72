#pragma once

#include <map>
#include <string>
#include <utility>
#include <vector>

#include "formats/sheets/canvas.hpp"
#include "formats/variant_writers/rule_forms.hpp"

namespace sudkit {

/// A canvas on which a cell is one unit wide. It remembers where it has written, so that outlines,
/// labels and clues that meet do not hide one another.
class CellPad {
 public:
  using Cells = writing::Cells;

  CellPad(Canvas& canvas, Layout layout, double cell_size)
      : canvas_(canvas), layout_(layout), scale_(cell_size) {}

  Layout layout() const { return layout_; }
  static Point centre_of(Spot spot) { return {spot.column + 0.5, spot.row + 0.5}; }
  Point centre_of(int cell) const { return centre_of(layout_.spot_of(cell)); }
  std::vector<Point> centres_of(Cells cells) const;

  void line(std::vector<Point> points, const Pen& pen);
  void circle(Point centre, double radius, const Fill& fill, const Pen& pen = {});
  void rectangle(Point centre, double width, double height, const Fill& fill, const Pen& pen = {});
  void diamond(Point centre, double radius, const Fill& fill, const Pen& pen = {});
  /// An open arrowhead that points along `direction`.
  void chevron(Point tip, Point direction, double length, const Pen& pen);
  /// In smaller type if it would be wider than `room`.
  void write(Point centre, const std::string& text, double size, double room,
             std::string_view colour = "");

  void shade(Cells cells, const Fill& fill);
  /// Just inside the cells' border.
  void outline(Cells cells, const Pen& pen);
  /// At the top left of a cell.
  void label(int cell, const std::string& text);
  /// At the bottom of a cell.
  void footnote(int cell, const std::string& text);
  /// "A", "B" and so on, to tie together what is scattered.
  std::string next_tag();
  /// How many have been asked for at this spot outside the grid.
  int take_place_outside(Spot spot) { return clues_[{spot.row, spot.column}]++; }

 private:
  void polygon(std::vector<Point> corners, const Fill& fill, const Pen& pen);
  Pen scaled(const Pen& pen) const {
    return {pen.colour, pen.width * scale_, pen.ends, pen.dash * scale_};
  }

  Canvas& canvas_;
  Layout layout_;
  double scale_;
  std::map<int, int> outlines_;
  std::map<int, double> label_widths_;
  std::map<int, int> footnotes_;
  std::map<std::pair<int, int>, int> clues_;
  int tags_ = 0;
};

/// Of length 1, or to the right if the points are one.
Point direction_of(Point from, Point to);

}  // namespace sudkit
