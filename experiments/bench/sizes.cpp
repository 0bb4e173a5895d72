// Pairs and larger grids: counting many solutions, and the uniqueness check.

#include <fmt/format.h>

#include <optional>
#include <vector>

#include "engine/run/simd.hpp"
#include "experiments/bench/bench.hpp"
#include "experiments/samples.hpp"
#include "formats/characters.hpp"

namespace sudkit::lab {
namespace {

/// The earlier version would take days, so it gets a second for each puzzle, and its rate is taken
/// from the lower bounds.
std::optional<double> earlier_seconds_a_solution(Bench& bench, const CountedSet& set,
                                                 const std::string& input) {
  const std::optional<std::string> earlier = bench.earlier("sudcount");
  if (!earlier) return std::nullopt;
  const std::string command =
      fmt::format("{} --threads 1 --timeout {} {}", *earlier, bench.sized(1.0, 0.1), input);
  const ProcessResult run = bench.run(command);
  const std::vector<std::string_view> lines = split(run.output, "\n");
  Bench::insist(lines.size() == set.grids.size(), command);
  double solutions = 0;
  for (std::size_t index = 0; index < lines.size(); ++index) {
    const std::optional<Natural> found = Natural::parse(trim(lines[index], ">="));
    const std::string& count = set.grids[index].count;
    Bench::insist(lines[index] == count ||
                      (lines[index].starts_with(">=") && found && found <= Natural::parse(count)),
                  command);
    solutions += found->to_double();
  }
  return run.seconds / solutions;
}

void bench_many_solutions(Bench& bench, const CountedSet& set) {
  std::string puzzles;
  std::string counts;
  double solutions = 0;
  for (const CountedGrid& grid : set.grids) {
    puzzles += as_lines({grid.puzzle});
    counts += grid.count + '\n';
    solutions += std::stod(grid.count);
  }
  const bool pairs = set.grids.front().puzzle.grids() == 2;
  const std::string input =
      (pairs ? "--pair " : "") + bench.lab().workshop().file("many.txt", puzzles);
  const std::string count = fmt::format("{} --timeout 0 {} --threads ", sibling("sudcount"), input);
  const std::string work = fmt::format("{}, {:.0f} solutions, each: ", set.name, solutions);

  const Race threads = bench.race_counts(count + '2', count + '1', counts).for_each_of(solutions);
  const std::optional<double> earlier = earlier_seconds_a_solution(bench, set, input);
  bench.add_race(work + fmt::format("one thread, {}", name_of(simd_level())), bench.earlier_name(),
                 {*threads.theirs, earlier});
  if (simd_level() == SimdLevel::avx512) {
    const Race narrower =
        bench.race_counts("SUDKIT_SIMD=avx2 " + count + '1', std::nullopt, counts);
    bench.add_race(work + "one thread, avx2", bench.earlier_name(),
                   {narrower.ours / solutions, earlier});
  }
  bench.add_race(work + "two threads", "one thread", threads);
}

void bench_memory_of_join(Bench& bench) {
  const double seconds = bench.sized(5.0, 0.1);
  const std::string empty =
      bench.lab().workshop().file("empty.txt", as_lines({Puzzle::blank({3, 3}, 2)}));
  bench.add_memory(
      fmt::format("Memory for {} s of the join on the empty k=3 pair, all threads", seconds),
      bench.run(fmt::format("{} --pair --engine join --timeout {} {}", measured("sudcount"),
                            seconds, empty)));
}

void bench_uniqueness(Bench& bench, const std::string& name, int k, const std::string& pair,
                      int count) {
  const std::string puzzles =
      bench
          .run(fmt::format("{} -k {} {} -n {} --seed 1 --format line --timeout 0",
                           sibling("sudgen"), k, pair, count))
          .output;
  const std::string file = bench.lab().workshop().file("minimal.txt", puzzles);
  bench.add_race(
      fmt::format("{} minimal {}, each: `--limit 2`, one thread", count, name),
      bench.earlier_name(),
      bench.race_earlier("sudcount", fmt::format("--limit 2 --threads 1 {} {}", pair, file))
          .for_each_of(count));
}

void bench_various_sizes(Bench& bench) {
  if (!bench.earlier("sudcount")) return;
  std::vector<NamedRace> races;
  for (const PuzzleSet& set : bench.workloads().large_grids) {
    const std::string file = bench.lab().workshop().file("puzzles.txt", as_lines(set.puzzles));
    races.push_back(
        {set.name, bench.race_earlier("sudcount", "--limit 2 --threads 1 " + file, 15)});
  }
  bench.add_extremes("`--limit 2`", bench.earlier_name(), races);
}

}  // namespace

void bench_sizes(Bench& bench) {
  for (const CountedSet& set : bench.workloads().many_solutions) bench_many_solutions(bench, set);
  bench_memory_of_join(bench);
  bench_uniqueness(bench, "k=3 pairs", 3, "--pair", bench.sized(1000, 3));
  bench_uniqueness(bench, "16x16 puzzles", 4, "", bench.sized(200, 1));
  bench_various_sizes(bench);
}

}  // namespace sudkit::lab
