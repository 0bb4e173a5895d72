// Band counting on sparse grids, and the choice that `auto` makes.

#include <fmt/format.h>

#include <vector>

#include "experiments/bench/bench.hpp"
#include "experiments/samples.hpp"

namespace sudkit::lab {
namespace {

void bench_slow_layout(Bench& bench) {
  const CountedGrid& grid = bench.workloads().slowest_for_bands;
  const std::string arguments =
      "--threads 2 " + bench.lab().workshop().file("grid.txt", as_lines({grid.puzzle}));
  const ProcessResult run = bench.run(measured("sudcount") + ' ' + arguments);
  Bench::insist(run.output == grid.count + '\n', "sudcount " + arguments);
  bench.add_race(
      fmt::format("A layout that is slow for bands ({} clues), two threads", grid.puzzle.clues()),
      bench.earlier_name(), bench.race_earlier("sudcount", arguments));
  bench.add_memory("Memory for the slow layout", run);
}

void bench_random_grids(Bench& bench) {
  Random random(1);
  const int grids = bench.sized(1000, 3);
  std::string slowest;
  double most_seconds = 0;
  for (int index = 0; index < grids; ++index) {
    const std::string line = as_lines({random_subgrid(16 - index % 17, random)});
    const ProcessResult run =
        bench.run(sibling("sudcount") + ' ' + bench.lab().workshop().file("grid.txt", line));
    Bench::insist(run.status == 0 && run.output[0] >= '1' && run.output[0] <= '9',
                  "sudcount " + line);
    if (run.seconds < most_seconds) continue;
    most_seconds = run.seconds;
    slowest = line.substr(0, line.size() - 1);
  }
  bench.add_race(
      fmt::format("Slowest of {} random grids with 0 to 16 clues, all exact, two threads: `{}`",
                  grids, slowest),
      bench.earlier_name(), bench.race_earlier("sudcount", "--threads 2 " + slowest));
}

void bench_auto(Bench& bench) {
  Random random(2);
  double worst_ratio = 0;
  int worst_clues = 0;
  for (int clues = bench.sized(0, 16); clues <= bench.sized(81, 24); ++clues) {
    const std::string count =
        sibling("sudcount") + ' ' +
        bench.lab().workshop().file("grid.txt", as_lines({random_subgrid(clues, random)}));
    const std::vector<ProcessResult> runs = bench.run_by_turns(
        {count, count + " --engine bands", count + " --engine search --timeout 0.05"}, 3);
    const bool search_finished = runs[2].status == 0;
    Bench::insist(
        runs[0].output == runs[1].output && (!search_finished || runs[2].output == runs[0].output),
        count);
    const double better =
        search_finished ? std::min(runs[1].seconds, runs[2].seconds) : runs[1].seconds;
    if (runs[0].seconds / better < worst_ratio) continue;
    worst_ratio = runs[0].seconds / better;
    worst_clues = clues;
  }
  bench.add_figure("`auto` against the better of `search` and `bands`, worst clue count",
                   fmt::format("{:.2f}x the time, at {} clues", worst_ratio, worst_clues));
}

}  // namespace

void bench_bands(Bench& bench) {
  bench_slow_layout(bench);
  bench_random_grids(bench);
  bench_auto(bench);
}

}  // namespace sudkit::lab
