// Collections of 9x9 puzzles: the uniqueness check, and solving.

#include <fmt/format.h>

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

void bench_collection(Bench& bench, const PuzzleSet& set, bool with_threads) {
  const Batch batch = prepare(bench, set);
  const auto add = [&](const std::string& work, const std::string& peer, const Race& race) {
    bench.add_race(fmt::format("{}, each puzzle: {}", set.name, work), peer,
                   race.for_each_of(batch.puzzles));
  };
  const std::map<std::string, std::string> values{{"file", batch.file}, {"limit", "2"}};
  const std::string usual = fmt::format("`--limit 2`, one thread, {}", name_of(simd_level()));
  add(usual, "tdoku",
      bench.race_counts(check(batch.file), bench.peer("tdoku", values), batch.counts));
  if (bench.earlier("sudcount")) {
    add(usual, bench.earlier_name(),
        bench.race_earlier("sudcount", "--limit 2 --threads 1 " + batch.file));
  }
  if (simd_level() == SimdLevel::avx512) {
    add("`--limit 2`, one thread, avx2", "tdoku",
        bench.race_counts("SUDKIT_SIMD=avx2 " + check(batch.file), bench.peer("tdoku-avx2", values),
                          batch.counts));
  }
  if (with_threads) {
    add("`--limit 2`, two threads", "one thread",
        bench.race_counts(check(batch.file, 2), check(batch.file), batch.counts));
  }
  add("`sudsolve`, one thread", bench.earlier_name(),
      bench.race_earlier("sudsolve", "--threads 1 " + batch.file));
}

void bench_memory(Bench& bench, const PuzzleSet& set) {
  const std::size_t puzzles = bench.sized(1'000'000, 1000);
  const std::string file = bench.lab().workshop().file("batch.txt", as_lines(set.puzzles),
                                                       puzzles / set.puzzles.size() + 1);
  const ProcessResult run = bench.run(
      fmt::format("head -n {} {} | {} --limit 2 | wc -l", puzzles, file, measured("sudcount")));
  Bench::insist(parse_number<std::size_t>(trim(run.output, " \n")) == puzzles,
                "sudcount on a pipe");
  bench.add_memory(fmt::format("Memory for {} puzzles piped in", puzzles), run);
}

}  // namespace

void bench_batches(Bench& bench) {
  const std::vector<PuzzleSet>& collections = bench.workloads().collections;
  for (const PuzzleSet& collection : collections) {
    bench_collection(bench, collection, &collection == &collections.back());
  }
  bench_memory(bench, collections.front());
}

}  // namespace sudkit::lab
