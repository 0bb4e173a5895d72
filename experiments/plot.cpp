#include "experiments/plot.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace sudkit::lab {
namespace {

/// Okabe and Ito's palette, which colour-blind readers can tell apart.
constexpr std::array<std::string_view, 6> colours = {"#0072B2", "#D55E00", "#009E73",
                                                     "#CC79A7", "#E69F00", "#56B4E9"};

/// Inside single quotes gnuplot runs no backquotes and expands no macros.
std::string quoted_label(std::string_view text) {
  std::string label(1, '\'');
  for (const char c : text) {
    const bool plain = c >= ' ' && c <= '~' && c != '\'' && c != '`' && c != '\\';
    label += plain ? c : '?';
  }
  return label + '\'';
}

bool has_few_whole_xs(const Panel& panel) {
  const auto is_small_and_whole = [](const Point& point) {
    return point.x <= 8 && point.x == std::floor(point.x);
  };
  return std::ranges::all_of(panel.series, [&](const Series& series) {
    return std::ranges::all_of(series.runs, [&](const std::vector<Point>& run) {
      return std::ranges::all_of(run, is_small_and_whole);
    });
  });
}

std::string axes(const Panel& panel) {
  std::string script = fmt::format(
      "unset logscale\nset autoscale\nset format y '%h'\nset xtics auto norotate center\n"
      "set xlabel {} noenhanced\nset ylabel {} noenhanced\n",
      quoted_label(panel.x_label), quoted_label(panel.y_label));
  script += panel.y_is_exponent ? "set format y '10^{%g}'\n"
            : panel.log_y       ? "set logscale y\nset format y '10^{%L}'\n"
                                : "set yrange [0:*]\n";
  if (panel.log_x) {
    script += "set logscale x\n";
  } else if (has_few_whole_xs(panel)) {
    script += "set xtics 1\n";  // or there would be marks at halves
  }
  std::string marks;
  for (std::size_t index = 0; index < panel.categories.size(); ++index) {
    marks += fmt::format("{} {},", quoted_label(panel.categories[index]), index);
  }
  for (const double mark : panel.x_marks) marks += fmt::format("{},", mark);
  if (!marks.empty()) {
    script += fmt::format("set xtics ({}) noenhanced\n", marks.substr(0, marks.size() - 1));
  }
  if (!panel.categories.empty()) {
    script += fmt::format("set xrange [-0.5:{}-0.5]\n", panel.categories.size());
  }
  if (!panel.x_marks.empty()) {
    script += fmt::format("set xrange [{}:*]\nset autoscale xfixmax\n", panel.x_marks.front());
  }
  const auto is_long = [](const std::string& label) { return label.size() > 10; };
  if (std::ranges::any_of(panel.categories, is_long)) script += "set xtics rotate by 25 right\n";
  return script;
}

std::string_view style_of(const Series& series) {
  switch (series.style) {
    case Series::Style::lines:
      return "using 1:2 with linespoints pt 7 ps 0.45 lw 1.5";
    case Series::Style::lower_bounds:
      return "using 1:2 with points pt 9 ps 1.3";
    case Series::Style::whiskers:
      return "using 1:2:2:3 with yerrorbars pt 7 ps 0.9 lw 1.5";
    case Series::Style::intervals:
      break;
  }
  return "using 1:2:4:3 with yerrorbars pt 6 ps 0.7 lw 1";
}

/// Empty if there is no point to draw.
std::string data_of(const Series& series, const Panel& panel) {
  std::string data;
  bool any = false;
  for (const std::vector<Point>& run : series.runs) {
    for (const Point& point : run) {
      const bool needs_positive = panel.log_y && !panel.y_is_exponent;
      if (!std::isfinite(point.y) || (needs_positive && point.y <= 0)) continue;
      data += fmt::format("{} {} {} {}\n", point.x, point.y, point.whisker, point.low);
      any = true;
    }
    data += '\n';
  }
  return any ? data : "";
}

/// gnuplot 6 takes no data inside a multiplot, so each series is a named block ahead of it.
struct DataBlocks {
  std::string text;
  int count = 0;

  std::string add(const std::string& data) {
    std::string name = fmt::format("$series{}", ++count);
    text += fmt::format("{} << END\n{}END\n", name, data);
    return name;
  }
};

std::string draw(const Panel& panel, DataBlocks& blocks) {
  std::string plots;
  for (const Series& series : panel.series) {
    const std::string data = data_of(series, panel);
    if (data.empty()) continue;
    plots += fmt::format("{}{} {} lc rgb '{}' title {} noenhanced", plots.empty() ? "plot " : ", ",
                         blocks.add(data), style_of(series),
                         colours[series.colour % colours.size()], quoted_label(series.label));
  }
  return plots.empty() ? "set multiplot next\n" : axes(panel) + plots + '\n';
}

}  // namespace

std::string plot_script(const std::string& title, const std::vector<Panel>& panels) {
  const std::size_t rows = (panels.size() + 1) / 2;
  std::string script = fmt::format(
      "set terminal svg size 1100,{} dynamic font 'Helvetica,13' background 'white'\n"
      "set grid lc rgb '#cccccc'\nset key outside top center horizontal\n"
      "set multiplot layout {},2 title {} font ',16' noenhanced\n",
      40 + 390 * rows, rows, quoted_label(title));
  DataBlocks blocks;
  for (const Panel& panel : panels) script += draw(panel, blocks);
  return blocks.text + script + "unset multiplot\n";
}

}  // namespace sudkit::lab
