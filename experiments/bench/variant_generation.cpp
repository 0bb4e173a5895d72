// Jigsaw, diagonal and killer puzzles, against Solo at its hardest level.

#include <fmt/format.h>

#include <optional>
#include <vector>

#include "experiments/bench/bench.hpp"

namespace sudkit::lab {
namespace {

void race_solo(Bench& bench, const std::string& variant, std::string_view parameters) {
  const int count = bench.sized(300, 3);
  const int solo_count = bench.sized(30, 1);
  std::vector<std::string> commands{
      fmt::format("{} --threads 1 --seed 1 --variant {} -n {}", sibling("sudgen"), variant, count)};
  const std::optional<std::string> solo = bench.peer("solo");
  if (solo) {
    commands.push_back(fmt::format("{} --generate {} '{}#1'", *solo, solo_count, parameters));
  }
  const std::vector<ProcessResult> runs = bench.run_by_turns(commands);
  bench.insist_unique(runs.front().output, count, "--engine sat");
  if (solo) bench.insist_unique(runs.back().output, solo_count, "");
  bench.add_race(fmt::format("9x9 {} puzzle, one thread", variant),
                 fmt::format("Solo `{}`", parameters),
                 {runs.front().seconds / count,
                  solo ? std::optional(runs.back().seconds / solo_count) : std::nullopt});
}

}  // namespace

void bench_variant_generation(Bench& bench) {
  race_solo(bench, "jigsaw", "9jdu");
  race_solo(bench, "diagonal", "3x3xdu");
  race_solo(bench, "killer", "3x3kdu");
}

}  // namespace sudkit::lab
