#include <doctest/doctest.h>

#include "experiments/plot.hpp"
#include "experiments/process.hpp"
#include "experiments/table.hpp"

namespace sudkit::lab {

TEST_CASE("summaries") {
  const Summary summary = summarise({4, 1, 7, 2});
  CHECK(summary.mean == 3.5);
  CHECK(summary.median == 3);
  CHECK(summary.worst == 7);
  CHECK(summary.deviation == doctest::Approx(2.6458).epsilon(1e-4));
}

TEST_CASE("a user's text stays text in a shell command and in a plot script") {
  const std::string awkward = "it's `date` $HOME\n\"x\"";
  CHECK(Workshop().run("printf %s " + shell_quoted(awkward)).output == awkward);
  const std::string script =
      plot_script("title", {{.series = {{awkward, 0, Series::Style::lines, {{{1, 1}}}}}}});
  CHECK(script.find("title 'it?s ?date? $HOME?\"x\"' noenhanced") != std::string::npos);
}

TEST_CASE("a plot's data comes before its multiplot, and exponents pass a double's range") {
  const Series exact{"exact", 0, Series::Style::lines, {{{0, 0}, {1, 100}}}};
  const Series estimated{"estimated", 1, Series::Style::intervals, {{{2, 400, 500, 350}}}};
  const std::string script = plot_script(
      "title", {{.series = {exact, estimated}, .y_is_exponent = true}, {.series = {exact}}});
  CHECK(script.find("'-'") == std::string::npos);
  CHECK(script.rfind("END") < script.find("set multiplot"));
  CHECK(script.starts_with("$series1 << END\n0 0 "));
  CHECK(script.find("$series3 << END\n1 100 ") != std::string::npos);

  const Workshop workshop;
  const ProcessResult drawn = workshop.run("gnuplot " + workshop.file("plot.gp", script));
  CHECK(drawn.status == 0);
  CHECK(drawn.output.find(">500<") != std::string::npos);  // the axis reaches the top of the bar
}

}  // namespace sudkit::lab
