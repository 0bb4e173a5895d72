// The solver toolbox: local search, and grids of other sizes.

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <vector>

#include "experiments/bench/bench.hpp"
#include "experiments/samples.hpp"
#include "formats/characters.hpp"
#include "solver/solver.hpp"

namespace sudkit::lab {
namespace {

void bench_flips(Bench& bench) {
  const Cnf rules = *Encoder(Puzzle::blank({3, 3}), Encoding::compact).to_cnf();
  double flips = 0;
  const Stopwatch stopwatch;
  for (std::uint64_t seed = 0; stopwatch.seconds() < bench.sized(1.0, 0.02); ++seed) {
    const Searched searched =
        find_models(rules, {.method = Method::walksat, .walk = {.seed = seed}}, {},
                    [](const Model&) { return false; });
    flips += static_cast<double>(searched.effort.amount);
  }
  const double millions = flips / stopwatch.seconds() / 1e6;
  bench.add_figure("WalkSAT on the empty grid's 3,240 compact clauses",
                   fmt::format("{:.1f} million flips a second", millions));
}

/// The peer gets each puzzle's formula ready made, and sudsolve the puzzles.
Race race_to_solve(Bench& bench, const PuzzleSet& set) {
  const Workshop& workshop = bench.lab().workshop();
  const std::string ours =
      sibling("sudsolve") + " --threads 1 " + workshop.file("puzzles.txt", as_lines(set.puzzles));
  const std::optional<std::string> peer = bench.peer("cryptominisat");
  std::string theirs;
  for (std::size_t index = 0; peer && index < set.puzzles.size(); ++index) {
    const std::string formula = workshop.file(fmt::format("{}.cnf", index), "");
    bench.run(fmt::format("{} {} > {}", sibling("sud2sat"),
                          workshop.file("puzzle.txt", as_lines({set.puzzles[index]})), formula));
    theirs += fmt::format("{} --verb 0 --printsol 0 {}; ", *peer, formula);
  }
  const std::vector<ProcessResult> runs =
      bench.run_by_turns(peer ? std::vector{ours, theirs} : std::vector{ours}, 3);
  const auto lines_like = [](const ProcessResult& run, std::string_view line) {
    return std::ranges::count(split(run.output, "\n"), line);
  };
  Bench::insist(
      runs.front().status == 0 &&
          (!peer || lines_like(runs.front(), "None") == lines_like(runs.back(), "s UNSATISFIABLE")),
      ours);
  return Race::of(runs);
}

void bench_other_sizes(Bench& bench) {
  std::vector<NamedRace> races;
  for (const PuzzleSet& set : bench.workloads().large_grids) {
    races.push_back({set.name, race_to_solve(bench, set)});
  }
  bench.add_extremes("`sudsolve`", "cryptominisat5", races);
}

}  // namespace

void bench_solving(Bench& bench) {
  bench_flips(bench);
  bench_other_sizes(bench);
}

}  // namespace sudkit::lab
