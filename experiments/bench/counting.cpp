// One grid with many solutions, on each engine.

#include <fmt/format.h>

#include <optional>

#include "counter/counter.hpp"
#include "engine/run/parallel.hpp"
#include "experiments/bench/bench.hpp"
#include "experiments/samples.hpp"

namespace sudkit::lab {
namespace {

std::string count_with(std::string_view engine, const std::string& file) {
  return fmt::format("{} --timeout 0 --threads 1 --engine {} {}", sibling("sudcount"), engine,
                     file);
}

void bench_against_tdoku(Bench& bench, std::string_view engine, const CountedGrid& grid) {
  const std::string file = bench.lab().workshop().file("grid.txt", as_lines({grid.puzzle}));
  const std::string work =
      fmt::format("{} solutions: `--engine {}`, one thread", grid.count, engine);
  if (bench.earlier("sudcount")) {
    bench.add_race(
        work, bench.earlier_name(),
        bench.race_earlier("sudcount", fmt::format("--threads 1 --engine {} {}", engine, file)));
  }
  bench.add_race(
      work, "tdoku",
      bench.race_counts(count_with(engine, file),
                        bench.peer("tdoku", {{"file", file}, {"limit", "0"}}), grid.count));
}

void bench_sat(Bench& bench) {
  const CountedGrid& grid = bench.workloads().for_sat;
  const std::string file = bench.lab().workshop().file("grid.txt", as_lines({grid.puzzle}));
  const std::string formula =
      bench.lab().workshop().file("grid.cnf", bench.run(sibling("sud2sat") + ' ' + file).output);
  std::optional<std::string> peer = bench.peer("cryptominisat");
  if (peer) {
    *peer +=
        " --verb 0 --printsol 0 --maxsol 1000000000 " + formula + " | grep -c '^s SATISFIABLE'";
  }
  bench.add_race(grid.count + " solutions: `--engine sat`, one thread", "`cryptominisat5 --maxsol`",
                 bench.race_counts(count_with("sat", file), peer, grid.count));
}

/// Blocking clauses pile up, so a long count shows whether the rate and the memory stay level.
void bench_long_sat_count(Bench& bench) {
  const Puzzle& puzzle = bench.workloads().for_bands.puzzle;
  const double seconds = bench.sized(60.0, 0.3);
  const Budget budget = bench.lab().program().supervisor().budget_of(seconds);
  Progress progress;
  std::jthread counter([&] {
    with_threads(1,
                 [&] { count_solutions(puzzle, {.engine = CountEngine::sat}, budget, progress); });
  });
  const auto found_by = [&](double left) {
    while (budget.seconds_left() > left && !budget.spent()) {
      std::this_thread::sleep_for(std::chrono::milliseconds(10));
    }
    return progress.found.load();
  };
  const double first = found_by(seconds * 5 / 6);
  const double before_last = found_by(seconds / 6);
  const double last = found_by(0) - before_last;
  counter.join();
  bench.stop_if_interrupted();
  bench.add_figure(
      fmt::format("{} s SAT count, one thread: rate of the last sixth against the first", seconds),
      fmt::format("{:.0f}% ({:.0f} a second)", 100 * last / first, 6 * last / seconds));

  const std::string file = bench.lab().workshop().file("grid.txt", as_lines({puzzle}));
  bench.add_memory(fmt::format("Memory for a {} s SAT count, all threads", seconds),
                   bench.run(fmt::format("{} --engine sat --timeout {} {}", measured("sudcount"),
                                         seconds, file)));
}

}  // namespace

void bench_counting(Bench& bench) {
  bench_against_tdoku(bench, "search", bench.workloads().for_search);
  bench_against_tdoku(bench, "bands", bench.workloads().for_bands);
  bench_sat(bench);
  bench_long_sat_count(bench);
}

}  // namespace sudkit::lab
