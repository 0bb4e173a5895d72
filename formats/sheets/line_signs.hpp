#pragma once

#include <string_view>

#include "formats/sheets/cell_pad.hpp"

namespace sudkit {

/// A rule that is being drawn.
struct Sign {
  const Rule& rule;
  std::string_view colour;
  const Variant& variant;
  CellPad& pad;
};

void draw_plain_line(const Sign& sign);
void draw_line_from_dot(const Sign& sign);
void draw_region_sum_line(const Sign& sign);
void draw_thermometer(const Sign& sign);
void draw_slow_thermometer(const Sign& sign);
void draw_line_between_circles(const Sign& sign);
void draw_line_between_diamonds(const Sign& sign);
void draw_arrow(const Sign& sign);

}  // namespace sudkit
