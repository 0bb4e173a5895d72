// Row-minlex forms against a public tool.

#include <fmt/format.h>

#include <algorithm>
#include <vector>

#include "experiments/bench/bench.hpp"

namespace sudkit::lab {
namespace {

void race_minlex(Bench& bench, const std::string& what, const std::string& options, int count) {
  const std::string puzzles =
      bench.run(fmt::format("{} --seed 1 -n {} {}", sibling("sudgen"), count, options)).output;
  const std::string file = bench.lab().workshop().file("to-canonise.txt", puzzles);
  const std::string canonical = sibling("sudconvert") + " --canonical --threads 1";
  std::vector<std::string> commands{canonical + ' ' + file};
  if (const auto minlex = bench.peer("minlex", {{"file", file}})) commands.push_back(*minlex);
  const std::vector<ProcessResult> runs = bench.run_by_turns(commands);

  const std::string of_isomorphs =
      fmt::format("{} --shuffle --seed 1 {} | {}", sibling("sudconvert"), file, canonical);
  Bench::insist(bench.run(of_isomorphs).output == runs.front().output, of_isomorphs);
  Bench::insist(runs.back().output == runs.front().output, commands.back());
  bench.add_race(fmt::format("`--canonical` on {}, each, one thread", what), "the minlex tool",
                 Race::of(runs).for_each_of(count));
}

}  // namespace

void bench_canonical(Bench& bench) {
  race_minlex(bench, "minimal puzzles", "", bench.sized(200'000, 100));
  race_minlex(bench, "full grids", "--clues 81", bench.sized(50'000, 100));
}

}  // namespace sudkit::lab
