// Variants against the Interactive Sudoku Solver, and the counts of all candidates.

#include <fmt/format.h>

#include <cmath>
#include <filesystem>
#include <sstream>
#include <vector>

#include "engine/run/simd.hpp"
#include "experiments/bench/bench.hpp"
#include "experiments/samples.hpp"
#include "formats/characters.hpp"

namespace sudkit::lab {
namespace {

/// The names of the puzzles, and their texts.
using VariantSet = std::map<std::string, std::string>;

VariantSet variants_in(const std::filesystem::path& folder) {
  VariantSet set;
  for (const std::filesystem::directory_entry& file : std::filesystem::directory_iterator(folder)) {
    set[file.path().stem()] = read_file(file.path());
  }
  return set;
}

VariantSet generated_variants(Bench& bench) {
  VariantSet set;
  for (const std::string variant : {"killer", "jigsaw,diagonal", "antiknight,nonconsecutive"}) {
    set[variant] = bench.run(sibling("sudgen") + " --seed 1 --variant " + variant).output;
  }
  return set;
}

/// What the peer prints for the same work: the count, or the number of true candidates.
std::string as_peer_says(std::string_view mode, const std::string& output) {
  if (mode == "count") return std::string(trim(output, "\n"));
  int possible = 0;
  for (std::size_t at = output.find("\"candidates\""); at != std::string::npos; ++possible) {
    at = output.find("\"1\"", at + 1);
  }
  return std::to_string(possible - 1);
}

void add_summary(Bench& bench, const std::string& work, const std::vector<NamedRace>& races) {
  const auto mean = [&](auto seconds_of) {
    double logs = 0;
    for (const NamedRace& named : races) logs += std::log(seconds_of(named.race));
    return std::exp(logs / static_cast<double>(races.size()));
  };
  Race typical{mean([](const Race& race) { return race.ours; })};
  if (races.front().race.theirs) {
    typical.theirs = mean([](const Race& race) { return race.theirs.value_or(0); });
  }
  bench.add_race(fmt::format("{}, geometric mean of {}", work, races.size()), "ISS", typical);
  const NamedRace& closest = *std::ranges::min_element(races, {}, [](const NamedRace& named) {
    return named.race.theirs.value_or(1) / named.race.ours;
  });
  bench.add_race(work + ", the closest: " + closest.name, "ISS", closest.race);
}

void race_iss(Bench& bench, const std::string& name, const VariantSet& set,
              const std::string& mode) {
  const std::string flags = mode == "count" ? "" : " --candidates --limit 1 --json";
  std::vector<std::string> levels{std::string(name_of(simd_level()))};
  if (simd_level() == SimdLevel::avx512) levels.emplace_back("avx2");
  std::vector<std::vector<NamedRace>> races(levels.size());
  for (const auto& [title, text] : set) {
    const std::string file = bench.lab().workshop().file("variant.iss", text);
    std::vector<std::string> commands;
    commands.reserve(levels.size());
    for (const std::string& level : levels) {
      commands.push_back(fmt::format("SUDKIT_SIMD={} {} --threads 1 --timeout 0{} {}", level,
                                     sibling("sudcount"), flags, file));
    }
    const std::vector<ProcessResult> runs = bench.run_by_turns(commands, 3);
    std::string answer = as_peer_says(mode, runs.front().output);
    std::optional<double> seconds;
    if (const auto peer = bench.peer("iss", {{"file", file}, {"mode", mode}})) {
      std::istringstream(bench.run(*peer).output) >> answer >> seconds.emplace();
      Bench::insist(seconds > 0, *peer);
    }
    for (std::size_t level = 0; level < levels.size(); ++level) {
      Bench::insist(as_peer_says(mode, runs[level].output) == answer, commands[level]);
      races[level].push_back({title, {runs[level].seconds, seconds}});
    }
  }
  const std::string_view work = mode == "count" ? "count" : "`--candidates --limit 1`";
  for (std::size_t level = 0; level < levels.size(); ++level) {
    add_summary(bench, fmt::format("{}: {}, one thread, {}", name, work, levels[level]),
                races[level]);
  }
}

void bench_shares(Bench& bench) {
  Random random(3);
  const int grids = bench.sized(65, 2);
  std::vector<NamedRace> races;
  for (int index = 0; index < grids; ++index) {
    const int clues = 20 - index % 13;
    const std::string command =
        sibling("sudcount") + " --threads 1 --json " +
        bench.lab().workshop().file("grid.txt", as_lines({random_subgrid(clues, random)}));
    const std::vector<ProcessResult> runs =
        bench.run_by_turns({command + " --candidates", command}, 1);
    const auto count_in = [](const std::string& json) {
      return json.substr(0, json.find("engine"));
    };
    Bench::insist(count_in(runs.front().output) == count_in(runs.back().output), command);
    races.push_back({fmt::format("{} clues", clues), Race::of(runs)});
  }
  std::ranges::sort(races, {}, [](const NamedRace& named) {
    return named.race.ours / named.race.theirs.value_or(1);
  });
  const std::string work =
      fmt::format("`--candidates` on {} random 9x9 grids with 8 to 20 clues, one thread, ", grids);
  bench.add_race(work + "the median: " + races[grids / 2].name, "one count", races[grids / 2].race);
  bench.add_race(work + "the worst: " + races.back().name, "one count", races.back().race);
}

}  // namespace

void bench_variants(Bench& bench) {
  std::vector<std::pair<std::string, VariantSet>> sets;
  if (const auto timed = bench.public_file("variants/timed")) {
    sets = {{"Hard variants", variants_in(*timed / "hard")},
            {"Variants with many solutions", variants_in(*timed / "many")}};
  } else {
    sets = {{"Generated variants", generated_variants(bench)}};
  }
  for (const auto& [name, set] : sets) {
    if (set.empty()) throw UsageError("a folder of variants under --data is empty");
    for (const std::string mode : {"count", "candidates"}) race_iss(bench, name, set, mode);
  }
  bench_shares(bench);
  bench_variant_generation(bench);
}

}  // namespace sudkit::lab
