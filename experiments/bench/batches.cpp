// Collections of 9x9 puzzles: the uniqueness check, and solving.

#include <fmt/core.h>

#include <map>
#include <optional>
#include <vector>

#include "engine/run/simd.hpp"
#include "experiments/bench/bench.hpp"
#include "experiments/samples.hpp"
#include "formats/characters.hpp"

namespace sudkit::lab {
namespace {

/// A collection, repeated until a run is long enough to time, and its right answers.
struct Batch {
  std::string file;
  std::string counts;
  double puzzles;

  Race for_each_puzzle(Race race) const {
    return {race.ours / puzzles,
            race.theirs ? std::optional(*race.theirs / puzzles) : std::nullopt};
  }
};

std::string check(const std::string& file, int threads = 1) {
  return fmt::format("{} --limit 2 --threads {} {}", sibling("sudcount"), threads, file);
}

Batch prepare(Bench& bench, const PuzzleSet& set) {
  const Workshop& workshop = bench.lab().workshop();
  const std::string lines = as_lines(set.puzzles);
  const std::string once = bench.run(check(workshop.file("batch.txt", lines))).output;
  const std::string sample =
      workshop.file("sample.txt", lines.substr(0, lines.find('\n', std::size_t{82} * 499)));
  Bench::insist(once.starts_with(bench.run(check(sample) + " --engine sat").output),
                "search against sat on " + set.name);

  for (std::size_t copies = 1;; copies *= 2) {
    Batch batch{workshop.file("batch.txt", lines, copies), "",
                static_cast<double>(copies * set.puzzles.size())};
    if (bench.run(check(batch.file)).seconds < bench.sized(0.35, 0.0)) continue;
    for (std::size_t copy = 0; copy < copies; ++copy) batch.counts += once;
    return batch;
  }
}

void bench_collection(Bench& bench, const Collection& collection, bool with_threads) {
  const Batch batch = prepare(bench, collection.set);
  const std::string work = collection.set.name + ", each puzzle: ";
  const std::map<std::string, std::string> values{{"file", batch.file}, {"limit", "2"}};
  bench.add_race(work + fmt::format("`--limit 2`, one thread, {}", name_of(simd_level())), "tdoku",
                 batch.for_each_puzzle(bench.race_counts(
                     check(batch.file), bench.peer("tdoku", values), batch.counts)),
                 collection.target);
  if (simd_level() == SimdLevel::avx512) {
    const Race race = bench.race_counts("SUDKIT_SIMD=avx2 " + check(batch.file),
                                        bench.peer("tdoku-avx2", values), batch.counts);
    bench.add_race(work + "`--limit 2`, one thread, avx2", "tdoku", batch.for_each_puzzle(race), 1);
  }
  if (with_threads) {
    const Race race = bench.race_counts(check(batch.file, 2), check(batch.file), batch.counts);
    bench.add_race(work + "`--limit 2`, two threads", "one thread", batch.for_each_puzzle(race),
                   1.8);
  }
  const auto runs =
      bench.run_by_turns({sibling("sudsolve") + " --threads 1 " + batch.file, check(batch.file)});
  Bench::insist(split(runs[0].output, "\n").size() == static_cast<std::size_t>(batch.puzzles) &&
                    runs[0].status == 0,
                "sudsolve on " + collection.set.name);
  bench.add_race(work + "`sudsolve`, one thread", "`--limit 2`",
                 batch.for_each_puzzle({runs[0].seconds, runs[1].seconds}), 1 / 1.3);
}

void bench_memory(Bench& bench, const PuzzleSet& set) {
  const std::size_t puzzles = bench.sized(1'000'000, 1000);
  const std::string file = bench.lab().workshop().file("batch.txt", as_lines(set.puzzles),
                                                       puzzles / set.puzzles.size() + 1);
  const ProcessResult run = bench.run(
      fmt::format("head -n {} {} | {} --limit 2 | wc -l", puzzles, file, measured("sudcount")));
  Bench::insist(parse_number<std::size_t>(trim(run.output, " \n")) == puzzles,
                "sudcount on a pipe");
  bench.add_memory(fmt::format("Memory for {} puzzles piped in", puzzles), run, 100);
}

}  // namespace

void bench_batches(Bench& bench) {
  const std::vector<Collection>& collections = bench.workloads().collections;
  for (const Collection& collection : collections) {
    bench_collection(bench, collection, &collection == &collections.back());
  }
  bench_memory(bench, collections.front().set);
}

}  // namespace sudkit::lab
