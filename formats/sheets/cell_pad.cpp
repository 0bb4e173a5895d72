#include "formats/sheets/cell_pad.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include "formats/unicode.hpp"

namespace sudkit {
namespace {

/// Of a digit, in type of size 1.
constexpr double letter_width = 0.6;

double width_of(const std::string& text) {
  return letter_width * static_cast<double>(display_width(text));
}

}  // namespace

Point direction_of(Point from, Point to) {
  const Point step = to - from;
  const double length = std::hypot(step.x, step.y);
  return length == 0 ? Point{1, 0} : step * (1 / length);
}

std::vector<Point> CellPad::centres_of(Cells cells) const {
  std::vector<Point> centres;
  for (const int cell : cells) centres.push_back(centre_of(cell));
  return centres;
}

void CellPad::line(std::vector<Point> points, const Pen& pen) {
  if (points.size() == 1) return circle(points[0], pen.width / 2, {pen.colour});
  for (Point& point : points) point = point * scale_;
  canvas_.line(points, scaled(pen));
}

void CellPad::polygon(std::vector<Point> corners, const Fill& fill, const Pen& pen) {
  for (Point& corner : corners) corner = corner * scale_;
  canvas_.polygon(corners, fill, scaled(pen));
}

void CellPad::circle(Point centre, double radius, const Fill& fill, const Pen& pen) {
  canvas_.circle(centre * scale_, radius * scale_, fill, scaled(pen));
}

void CellPad::rectangle(Point centre, double width, double height, const Fill& fill,
                        const Pen& pen) {
  const Point falling{width / 2, height / 2};
  const Point rising{width / 2, -height / 2};
  polygon({centre - falling, centre + rising, centre + falling, centre - rising}, fill, pen);
}

void CellPad::diamond(Point centre, double radius, const Fill& fill, const Pen& pen) {
  const Point across{radius, 0};
  const Point down{0, radius};
  polygon({centre - across, centre - down, centre + across, centre + down}, fill, pen);
}

void CellPad::chevron(Point tip, Point direction, double length, const Pen& pen) {
  const Point back = tip - direction * length;
  const Point aside = Point{-direction.y, direction.x} * (0.85 * length);
  line({back + aside, tip, back - aside}, pen);
}

void CellPad::write(Point centre, const std::string& text, double size, double room,
                    std::string_view colour) {
  if (text.empty()) return;
  size = std::min(size, room / width_of(text));
  const CentredText words{(centre + Point{0, 0.35 * size}) * scale_, text, colour};
  canvas_.centred_texts({&words, 1}, size * scale_);
}

void CellPad::shade(Cells cells, const Fill& fill) {
  for (const int cell : cells) rectangle(centre_of(cell), 1, 1, fill);
}

void CellPad::outline(Cells cells, const Pen& pen) {
  const std::set<int> inside(cells.begin(), cells.end());
  int depth = 0;
  for (const int cell : inside) depth = std::max(depth, outlines_[cell]);
  for (const int cell : inside) outlines_[cell] = depth + 1;
  const double inset = 0.1 + 0.06 * (depth % 3);
  const auto is_inside = [&](Spot spot) { return inside.contains(layout_.cell_at(spot)); };
  const auto as_point = [](Spot step) { return Point{1.0 * step.column, 1.0 * step.row}; };

  std::vector<Stroke> strokes;
  for (const int cell : inside) {
    for (const Spot out : side_steps) {
      const Spot first = layout_.spot_of(cell);
      const Spot along{out.column, -out.row};
      const auto has_wall = [&](Spot spot) { return is_inside(spot) && !is_inside(spot + out); };
      if (!has_wall(first) || has_wall(first - along)) continue;
      Spot last = first;
      while (has_wall(last + along)) last = last + along;
      // A wall stops short of an outer corner, and goes on past an inner one.
      const auto end_of = [&](Spot spot, Spot onwards) {
        const double reach = is_inside(spot + onwards) ? 0.5 + inset : 0.5 - inset;
        return (centre_of(spot) + as_point(out) * (0.5 - inset) + as_point(onwards) * reach) *
               scale_;
      };
      strokes.push_back({end_of(first, Spot{0, 0} - along), end_of(last, along)});
    }
  }
  canvas_.strokes(strokes, scaled(pen));
}

void CellPad::label(int cell, const std::string& text) {
  if (text.empty()) return;
  const double size = std::min(0.26, 0.86 / width_of(text));
  const double width = size * width_of(text) + 0.04;
  const Point centre = centre_of(cell) + Point{label_widths_[cell] + width / 2 - 0.45, -0.33};
  label_widths_[cell] += width + 0.08;
  rectangle(centre, width, 0.24, {"white"});
  write(centre, text, size, 1);
}

void CellPad::footnote(int cell, const std::string& text) {
  write(centre_of(cell) + Point{text.size() > 2 ? 0 : 0.27, 0.3 - 0.2 * footnotes_[cell]++}, text,
        0.2, 0.8, "#444");
}

std::string CellPad::next_tag() {
  const int number = tags_++;
  return static_cast<char>('A' + number % 26) + (number < 26 ? "" : std::to_string(number / 26));
}

}  // namespace sudkit
