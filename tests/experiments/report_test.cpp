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

}  // namespace sudkit::lab
