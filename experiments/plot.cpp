#include "experiments/plot.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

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

std::string axes(const Panel& panel) {
  std::string script = fmt::format(
      "unset logscale\nset autoscale\nset format y '%h'\nset xtics auto norotate center\nset "
      "xlabel {} "
      "noenhanced\nset ylabel {} noenhanced\n",
      quoted_label(panel.x_label), quoted_label(panel.y_label));
  script += panel.log_y ? "set logscale y\nset format y '10^{%L}'\n" : "set yrange [0:*]\n";
  if (panel.log_x) script += "set logscale x\n";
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
  if (series.style == Series::Style::whiskers) {
    return "using 1:2:2:3 with yerrorbars pt 7 ps 0.9 lw 1.5";
  }
  return series.style == Series::Style::lines ? "with linespoints pt 7 ps 0.45 lw 1.5"
                                              : "with points pt 9 ps 1.3";
}

std::string draw(const Panel& panel) {
  std::string plots;
  std::string data;
  for (const Series& series : panel.series) {
    std::string points;
    bool any = false;
    for (const std::vector<Point>& run : series.runs) {
      for (const Point& point : run) {
        if (panel.log_y && point.y <= 0) continue;
        points += fmt::format("{} {} {}\n", point.x, point.y, point.whisker);
        any = true;
      }
      points += '\n';
    }
    if (!any) continue;
    plots += fmt::format("{}'-' {} lc rgb '{}' title {} noenhanced", plots.empty() ? "plot " : ", ",
                         style_of(series), colours[series.colour % colours.size()],
                         quoted_label(series.label));
    data += points + "e\n";
  }
  return plots.empty() ? "set multiplot next\n" : axes(panel) + plots + '\n' + data;
}

}  // namespace

std::string plot_script(const std::string& title, const std::vector<Panel>& panels) {
  const std::size_t rows = (panels.size() + 1) / 2;
  std::string script = fmt::format(
      "set terminal svg size 1100,{} dynamic font 'Helvetica,13' background 'white'\n"
      "set grid lc rgb '#cccccc'\nset key outside top center horizontal\n"
      "set multiplot layout {},2 title {} font ',16' noenhanced\n",
      40 + 390 * rows, rows, quoted_label(title));
  for (const Panel& panel : panels) script += draw(panel);
  return script + "unset multiplot\n";
}

}  // namespace sudkit::lab
