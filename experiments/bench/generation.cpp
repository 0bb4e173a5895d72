// Minimal puzzles and pairs, against other generators and against plain uses of the SAT solver.

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <optional>
#include <vector>

#include "experiments/bench/baselines.hpp"
#include "experiments/bench/bench.hpp"
#include "experiments/measured_solve.hpp"
#include "formats/characters.hpp"
#include "generator/fill.hpp"

namespace sudkit::lab {
namespace {

using Baseline = std::optional<Puzzle>(const Puzzle&, Random&, const Budget&);

void bench_classic(Bench& bench) {
  const auto race = [&](const std::optional<std::string>& peer, int peer_count) {
    const int count = bench.sized(20'000, 100);
    const std::string ours = fmt::format("{} --threads 1 --seed 1 -n {}", sibling("sudgen"), count);
    const std::vector<ProcessResult> runs =
        bench.run_by_turns(peer ? std::vector{ours, *peer} : std::vector{ours});
    bench.insist_unique(runs.front().output, count, "");
    if (peer) bench.insist_unique(runs.back().output, peer_count, "");
    return Race{runs.front().seconds / count,
                peer ? std::optional(runs.back().seconds / peer_count) : std::nullopt};
  };
  const int for_tdoku = bench.sized(5000, 20);
  const int for_qqwing = bench.sized(200, 3);
  std::optional<std::string> qqwing = bench.peer("qqwing");
  if (qqwing) *qqwing += fmt::format(" --generate {} --one-line", for_qqwing);
  const std::string work = "Minimal 9x9 puzzle, one thread";
  bench.add_race(
      work, "tdoku",
      race(bench.peer("tdoku-generate", {{"count", std::to_string(for_tdoku)}}), for_tdoku));
  bench.add_race(work, "qqwing", race(qqwing, for_qqwing));
  if (!bench.earlier("sudgen")) return;
  const int count = bench.sized(20'000, 100);
  bench.add_race(work, bench.earlier_name(),
                 bench.race_earlier("sudgen", fmt::format("--threads 1 --seed 1 -n {}", count))
                     .for_each_of(count));
}

void bench_from_solutions(Bench& bench) {
  const int count = bench.sized(20'000, 100);
  const std::string sudgen = sibling("sudgen") + " --threads 1 --seed 1 ";
  const std::string fresh = fmt::format("{} -n {}", sudgen, count);
  const std::string solutions =
      bench.lab().workshop().file("solutions.txt", bench.run(fresh + " --clues 81").output);
  const std::vector<ProcessResult> runs =
      bench.run_by_turns({sudgen + "--from " + solutions, fresh});
  bench.insist_unique(runs.front().output, count, "");
  bench.add_race("Minimal 9x9 puzzle `--from` a given solution, one thread", "from a random one",
                 Race::of(runs).for_each_of(count));
}

/// Against the sessions that are the default, in the earlier version if there is one.
void bench_pairs_by_search(Bench& bench, int k, int count) {
  const std::string arguments = fmt::format(" --threads 1 --pair -k {} --seed 1 -n {}", k, count);
  const std::optional<std::string> earlier = bench.earlier("sudgen");
  const std::vector<ProcessResult> runs =
      bench.run_by_turns({sibling("sudgen") + arguments + " --engine search",
                          earlier.value_or(sibling("sudgen")) + arguments},
                         5);
  bench.insist_unique(runs.front().output, count, "--pair --engine sat");
  bench.add_race(fmt::format("Minimal k={} pair, `--engine search`, one thread", k),
                 earlier ? bench.earlier_name() : "`--engine sat`",
                 Race::of(runs).for_each_of(count));
}

/// The baseline's times over some seeds. A run is stopped at `longest` seconds, and counts as that.
Summary time_baseline(Bench& bench, Baseline& baseline, int k, int grids, int seeds,
                      double longest) {
  std::vector<double> times;
  for (int seed = 1; seed <= seeds; ++seed) {
    Random random(seed);
    const Stopwatch stopwatch;
    const bool finished = baseline(random_solution(Rules::plain({k, k}, grids), random), random,
                                   bench.lab().program().supervisor().budget_of(longest))
                              .has_value();
    bench.stop_if_interrupted();
    times.push_back(finished ? stopwatch.seconds() : longest);
  }
  return summarise(times);
}

std::vector<double> times_of_sudgen(Bench& bench, int k, int grids, int seeds, int threads) {
  std::vector<double> times;
  const std::string pair = grids == 2 ? "--pair" : "";
  for (int seed = 1; seed <= seeds; ++seed) {
    const ProcessResult run =
        bench.run(fmt::format("{} --threads {} --timeout 0 -k {} {} --seed {}", sibling("sudgen"),
                              threads, k, pair, seed));
    bench.insist_unique(run.output, 1, pair);
    times.push_back(run.seconds);
  }
  return times;
}

void bench_small_pairs(Bench& bench) {
  const int count = bench.sized(200, 3);
  const ProcessResult run =
      bench
          .run_by_turns(
              {fmt::format("{} --threads 1 --pair -k 3 --seed 1 -n {}", sibling("sudgen"), count)})
          .front();
  bench.insist_unique(run.output, count, "--pair");
  const double recipe = time_baseline(bench, dig_by_recipe, 3, 2, bench.sized(20, 1), 60).mean;
  bench.add_race("Minimal k=3 pair, one thread", "the recipe", {run.seconds / count, recipe});
}

void bench_large(Bench& bench, int k, int grids, int seeds, Baseline& baseline,
                 const std::string& name) {
  const double longest = bench.sized(30.0, 0.1);
  const double ours = summarise(times_of_sudgen(bench, k, grids, seeds, 2)).median;
  const double theirs = time_baseline(bench, baseline, k, grids, seeds, longest).median;
  bench.add_race(fmt::format("Minimal k={} {}, two threads, median of {} seeds", k,
                             grids == 2 ? "pair" : "single", seeds),
                 name, {ours, theirs, theirs >= longest});
}

void bench_spread_over_seeds(Bench& bench, int k, int seeds) {
  const auto [least, most] = std::ranges::minmax(times_of_sudgen(bench, k, 1, seeds, 1));
  bench.add_figure(fmt::format("Minimal k={} single, one thread, range over {} seeds", k, seeds),
                   spell_seconds(least) + " to " + spell_seconds(most));
}

void bench_largest_pair(Bench& bench) {
  const int k = bench.sized(5, 3);
  const ProcessResult run =
      bench.run(fmt::format("{} --pair -k {} --seed 1 --json", sibling("sudgen"), k));
  const std::map<std::string, std::string> pair = parse_json_lines(run.output).at(0);
  bench.insist_unique(pair.at("puzzle"), 1, "--pair");
  bench.add_figure(fmt::format("k={} pair in the default minute", k),
                   fmt::format("{} clues, {}, in {}", pair.at("clues"),
                               pair.at("minimal") == "true" ? "minimal" : "not proved minimal",
                               spell_seconds(run.seconds)));
}

}  // namespace

void bench_generation(Bench& bench) {
  bench_classic(bench);
  bench_from_solutions(bench);
  bench_small_pairs(bench);
  bench_pairs_by_search(bench, 3, bench.sized(300, 3));
  bench_pairs_by_search(bench, bench.sized(4, 2), bench.sized(10, 1));
  bench_large(bench, bench.sized(4, 2), 2, bench.sized(5, 1), dig_by_recipe, "the recipe");
  bench_large(bench, bench.sized(5, 3), 1, bench.sized(3, 1), dig_on_plain_session,
              "a plain session");
  bench_spread_over_seeds(bench, bench.sized(5, 3), bench.sized(10, 2));
  bench_largest_pair(bench);
}

}  // namespace sudkit::lab
