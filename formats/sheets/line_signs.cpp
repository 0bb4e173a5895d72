#include "formats/sheets/line_signs.hpp"

#include <algorithm>
#include <cmath>
#include <functional>

namespace sudkit {
namespace {

constexpr double end_radius = 0.38;

void draw_through_cells(const Sign& sign, double width) {
  sign.pad.line(sign.pad.centres_of(sign.rule.cells), {sign.colour, width, Pen::Ends::round});
}

/// Moves an end of a line along it, out of the shape that is drawn there.
void draw_back(Point& end, Point next, double distance) {
  end = end + direction_of(end, next) * distance;
}

/// The ends are not filled, so that whatever else is in their cells stays in sight.
void draw_between_ends(const Sign& sign,
                       const std::function<double(Point direction)>& radius_towards) {
  std::vector<Point> points = sign.pad.centres_of(sign.rule.cells);
  for (int end = 0; end < 2; ++end) {
    draw_back(points[0], points[1], radius_towards(direction_of(points[0], points[1])));
    std::ranges::reverse(points);
  }
  sign.pad.line(points, {sign.colour, 0.09});
}

}  // namespace

void draw_plain_line(const Sign& sign) { draw_through_cells(sign, 0.2); }

void draw_line_from_dot(const Sign& sign) {
  draw_through_cells(sign, 0.12);
  sign.pad.circle(sign.pad.centre_of(sign.rule.cells[0]), 0.2, {sign.colour});
}

void draw_region_sum_line(const Sign& sign) {
  draw_plain_line(sign);
  if (writing::Regions(sign.variant, sign.pad.layout()).cut(sign.rule)) return;
  for (std::size_t index = 0; index < sign.rule.cells.size(); ++index) {
    const int piece = sign.rule.values[index];
    if (piece >= 0) sign.pad.footnote(sign.rule.cells[index], '#' + std::to_string(piece + 1));
  }
}

void draw_thermometer(const Sign& sign) {
  draw_through_cells(sign, 0.3);
  sign.pad.circle(sign.pad.centre_of(sign.rule.cells[0]), end_radius, {sign.colour});
}

void draw_slow_thermometer(const Sign& sign) {
  draw_through_cells(sign, 0.2);
  sign.pad.circle(sign.pad.centre_of(sign.rule.cells[0]), 0.33, {"white"}, {sign.colour, 0.12});
}

void draw_line_between_circles(const Sign& sign) {
  draw_between_ends(sign, [](Point) { return end_radius; });
  for (const int end : {sign.rule.cells.front(), sign.rule.cells.back()}) {
    sign.pad.circle(sign.pad.centre_of(end), end_radius, {}, {sign.colour, 0.06});
  }
}

void draw_line_between_diamonds(const Sign& sign) {
  constexpr double radius = 0.44;
  draw_between_ends(sign, [](Point way) { return radius / (std::abs(way.x) + std::abs(way.y)); });
  for (const int end : {sign.rule.cells.front(), sign.rule.cells.back()}) {
    sign.pad.diamond(sign.pad.centre_of(end), radius, {sign.colour, 0.2}, {sign.colour, 0.06});
  }
}

void draw_arrow(const Sign& sign) {
  constexpr Pen pen{"#999", 0.055, Pen::Ends::round};
  const CellPad::Cells cells = sign.rule.cells;
  const int length = sign.rule.values[0];
  const std::vector<Point> bulb = sign.pad.centres_of(cells.first(length));
  std::vector<Point> shaft = sign.pad.centres_of(cells.subspan(length - 1));
  shaft[0] = std::ranges::min(
      bulb, {}, [&](Point from) { return std::hypot(from.x - shaft[1].x, from.y - shaft[1].y); });
  const Point direction = direction_of(shaft.rbegin()[1], shaft.back());
  draw_back(shaft[0], shaft[1], end_radius);
  shaft.back() = shaft.back() + direction * 0.15;
  if (length == 1) {
    sign.pad.circle(bulb[0], end_radius, {}, pen);
  } else {
    sign.pad.line(bulb, {pen.colour, 2 * end_radius + pen.width, Pen::Ends::round});
    sign.pad.line(bulb, {"white", 2 * end_radius - pen.width, Pen::Ends::round});
  }
  sign.pad.line(shaft, pen);
  sign.pad.chevron(shaft.back(), direction, 0.2, pen);
  if (writing::has_straight_bulb(sign.rule, sign.pad.layout())) return;
  for (int place = 0; place < length; ++place) {
    sign.pad.footnote(cells[place], "\u00D71" + std::string(length - 1 - place, '0'));
  }
}

}  // namespace sudkit
