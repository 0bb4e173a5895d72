#pragma once

#include <optional>
#include <string>
#include <vector>

namespace sudkit::lab {

struct Point {
  double x;
  double y;
  double whisker = 0;  ///< for `Style::whiskers` and `Style::intervals`: how far up the line goes
  double low = 0;      ///< for `Style::intervals`: how far down
};

struct Series {
  enum class Style {
    lines,
    lower_bounds,  ///< triangles that point up
    whiskers,
    intervals,  ///< hollow points with a bar
  };

  std::string label;  ///< empty to leave it out of the key
  int colour = 0;
  Style style = Style::lines;
  /// Lines are not drawn from one run of points to the next.
  std::vector<std::vector<Point>> runs;
};

struct Panel {
  std::string x_label;
  std::string y_label;
  bool log_x = false;
  bool log_y = true;
  /// If not empty, x = 0, 1, 2... stand for these.
  std::vector<std::string> categories;
  /// If not empty, the only marks on the x axis.
  std::vector<double> x_marks;
  std::vector<Series> series;
  /// The y values are decimal logarithms, as estimates outgrow doubles. This overrides `log_y`.
  bool y_is_exponent = false;
};

/// A gnuplot script, data included, that prints an SVG with two panels to a row. It has no file
/// name in it, and every label is quoted so that it stays text.
std::string plot_script(const std::string& title, const std::vector<Panel>& panels);

}  // namespace sudkit::lab
