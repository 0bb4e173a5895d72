// Puzzles made to order: few clues, patterns, rare ratings, uniform grids and even clues.

#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <optional>
#include <vector>

#include "experiments/bench/bench.hpp"
#include "formats/characters.hpp"

namespace sudkit::lab {
namespace {

constexpr double patience = 60;

using Fits = std::function<bool(const std::string& puzzle)>;

/// How long commands took to print a first puzzle. One that printed none counts as `patience`.
class Waits {
 public:
  explicit Waits(Bench& bench) : bench_(bench) {}

  void time(const std::string& command, const Fits& fits) {
    const ProcessResult run = bench_.run(
        fmt::format("timeout {} sh -c {} || [ $? = 124 ]", patience, shell_quoted(command)));
    const std::string puzzle(trim(run.output, "\n"));
    seconds_.push_back(puzzle.empty() ? patience : run.seconds);
    if (puzzle.empty()) return;
    bench_.insist_unique(puzzle, 1, "");
    Bench::insist(fits(puzzle), command);
  }

  Race against(const Waits& peer) const {
    const double ours = summarise(seconds_).median;
    if (peer.seconds_.empty()) return {ours};
    const double theirs = summarise(peer.seconds_).median;
    return {ours, theirs, theirs >= patience};
  }

  std::string successes() const {
    const Summary summary = summarise(seconds_);
    return fmt::format("{} of {}; median {}, longest {}",
                       std::ssize(seconds_) - std::ranges::count(seconds_, patience),
                       seconds_.size(), spell_seconds(summary.median),
                       spell_seconds(summary.worst));
  }

 private:
  Bench& bench_;
  std::vector<double> seconds_;
};

std::string sudgen_with(const std::string& options, int seed) {
  return fmt::format("{} --threads 1 --timeout 0 --seed {} {}", sibling("sudgen"), seed, options);
}

std::string pattern_of(std::string puzzle) {
  std::ranges::replace_if(
      puzzle, [](char cell) { return cell != '.'; }, 'x');
  return puzzle;
}

int clues_in(const std::string& puzzle) {
  return static_cast<int>(std::ranges::count(pattern_of(puzzle), 'x'));
}

void bench_few_clues(Bench& bench, int clues) {
  const Fits fits = [&](const std::string& puzzle) { return clues_in(puzzle) <= clues; };
  const int seeds = bench.sized(15, 1);
  Waits ours(bench);
  Waits theirs(bench);
  for (int seed = 1; seed <= seeds; ++seed) {
    ours.time(sudgen_with(fmt::format("--clues {}", clues), seed), fits);
    const auto peer =
        bench.peer("tdoku-few", {{"clues", std::to_string(clues)}, {"seed", std::to_string(seed)}});
    if (peer) theirs.time(*peer, fits);
  }
  bench.add_race(
      fmt::format("First puzzle with {} clues, one thread, median of {} seeds", clues, seeds),
      "tdoku", ours.against(theirs));
}

void bench_reach(Bench& bench, const std::string& options, const Fits& fits) {
  Waits waits(bench);
  for (int seed = 1; seed <= bench.sized(10, 1); ++seed) {
    waits.time(sudgen_with(options, seed), fits);
  }
  bench.add_figure(fmt::format("`{}`, one thread: seeds that succeed in a minute", options),
                   waits.successes());
}

std::vector<std::string> patterns_to_fill(Bench& bench) {
  std::vector<std::string> patterns;
  if (const auto file = bench.public_file("setter/patterns.txt")) {
    for (const Annotated& line : annotated_lines(*file)) patterns.push_back(line.subject);
    return patterns;
  }
  const std::string own =
      bench.run(sudgen_with(bench.sized("--clues 19-21 -n 15", "--clues 21"), 1)).output;
  for (const std::string_view puzzle : split(own, "\n")) {
    patterns.push_back(pattern_of(std::string(puzzle)));
  }
  return patterns;
}

void bench_patterns(Bench& bench) {
  Waits all(bench);
  Waits sparse(bench);
  Waits theirs(bench);
  for (const std::string& pattern : patterns_to_fill(bench)) {
    const Fits fits = [&](const std::string& puzzle) { return pattern_of(puzzle) == pattern; };
    const std::string option = "--pattern " + shell_quoted(pattern);
    all.time(sudgen_with(option, 1), fits);
    if (clues_in(pattern) > 21) continue;
    for (int seed = 2; seed <= bench.sized(3, 2); ++seed) {
      sparse.time(sudgen_with(option, seed), fits);
      const auto peer = bench.peer(
          "npgenerator", {{"pattern", shell_quoted(pattern)}, {"seed", std::to_string(seed)}});
      if (peer) theirs.time(*peer, fits);
    }
  }
  bench.add_figure("Patterns filled in a minute, one thread", all.successes());
  bench.add_race("Patterns of 19 to 21 clues, one thread, median", "NPGenerator",
                 sparse.against(theirs));
}

/// `theirs` makes the same number of puzzles.
void race_batches(Bench& bench, const std::string& work, const std::string& options, int count,
                  const std::string& name, const std::optional<std::string>& theirs) {
  std::vector<std::string> commands{sudgen_with(fmt::format("{} -n {}", options, count), 1)};
  if (theirs) commands.push_back(fmt::format("{} --threads 1 --seed 1 -n {}", *theirs, count));
  const std::vector<ProcessResult> runs = bench.run_by_turns(commands);
  bench.insist_unique(runs.front().output, count, "");
  bench.add_race(work, name, Race::of(runs).for_each_of(count));
}

}  // namespace

void bench_ordering(Bench& bench) {
  bench_few_clues(bench, 19);
  bench_few_clues(bench, bench.sized(18, 20));
  const int fewest = bench.sized(17, 20);
  bench_reach(bench, fmt::format("--clues {}", fewest),
              [&](const std::string& puzzle) { return clues_in(puzzle) == fewest; });
  const std::string rare = bench.sized("9.2", "7.2");
  bench_reach(bench, "--rating " + rare, [&](const std::string& puzzle) {
    return bench.run(sibling("sudrate") + ' ' + puzzle).output.starts_with(rare);
  });
  bench_patterns(bench);
  race_batches(bench, "Minimal 9x9 puzzle, `--uniform`, one thread", "--uniform",
               bench.sized(20'000, 100), "the default", sibling("sudgen"));
  const std::optional<std::string> earlier = bench.earlier("sudgen");
  race_batches(bench, "Evenly dug minimal 16x16 puzzle, one thread", "-k 4", bench.sized(40, 1),
               bench.earlier_name(), earlier ? std::optional(*earlier + " -k 4") : std::nullopt);
}

}  // namespace sudkit::lab
