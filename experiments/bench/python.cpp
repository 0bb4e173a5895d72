// The Python module against the programs. Python times its own call, without the interpreter's
// start, and then prints the answers to be checked.

#include <fmt/format.h>

#include "experiments/bench/bench.hpp"
#include "formats/characters.hpp"

namespace sudkit::lab {
namespace {

constexpr std::string_view timed_script = R"(
import sys, time, numpy, sudkit
file = sys.argv[1]
{}
start = time.perf_counter()
answers = {}
print(time.perf_counter() - start, file=sys.stderr)
sys.stdout.write({})
)";

constexpr std::string_view print_counts = R"("".join(f"{count}\n" for count in answers))";

std::string timed_python(std::string_view setup, std::string_view call, std::string_view printed,
                         const std::string& file = "-") {
  return fmt::format("{} -c {} {}", sibling("sudkit-python"),
                     shell_quoted(fmt::format(timed_script, setup, call, printed)), file);
}

double own_seconds(const ProcessResult& run) {
  return std::stod(std::string(split(run.errors, "\n").back()));
}

/// Returns what both printed.
std::string race_program(Bench& bench, const std::string& work, const std::string& python,
                         const std::string& program, const std::string& arguments) {
  const std::vector<ProcessResult> runs =
      bench.run_by_turns({python, sibling(program) + ' ' + arguments});
  Bench::insist(runs.front().output == runs.back().output, work);
  bench.add_race(work, program, {own_seconds(runs.front()), runs.back().seconds});
  return runs.back().output;
}

void bench_single_calls(Bench& bench, const std::string& puzzles) {
  const std::size_t calls = bench.sized(50'000, 200);
  const std::string file = bench.lab().workshop().file("few.txt", puzzles.substr(0, 82 * calls));
  const std::vector<std::pair<std::string_view, std::string_view>> kinds{
      {"a line of text", "open(file).read().split()"}, {"a `Puzzle`", "sudkit.read_all(file)"}};
  for (const auto& [kind, load] : kinds) {
    const std::vector<ProcessResult> runs = bench.run_by_turns(
        {timed_python(fmt::format("puzzles = {}", load),
                      "[sudkit.count(puzzle, limit=2).at_least for puzzle in puzzles]",
                      print_counts, file),
         timed_python("puzzles = sudkit.read_many(file)",
                      "sudkit.count_many(puzzles, limit=2, threads=1)", print_counts, file)});
    Bench::insist(runs.front().output == runs.back().output, "single calls from Python");
    bench.add_race(fmt::format("One `count(puzzle, limit=2)` on {}", kind), "its share of a batch",
                   Race{own_seconds(runs.front()), own_seconds(runs.back())}.for_each_of(calls));
  }
}

}  // namespace

void bench_python(Bench& bench) {
  if (bench.run("test -x " + sibling("sudkit-python") + " || echo missing").output == "missing\n") {
    return bench.add_figure("The Python module", "not built; see docs/python.md");
  }
  const std::size_t count = bench.sized(1'000'000, 1000);
  std::string puzzles;
  for (const int threads : {1, 2}) {
    const std::string size =
        fmt::format("{} puzzles, {}", count, threads == 1 ? "one thread" : "two threads");
    puzzles = race_program(
        bench, "`generate_many`, " + size,
        timed_python("",
                     fmt::format("sudkit.generate_many({}, seed=1, threads={})", count, threads),
                     "sudkit.to_text(answers[0])"),
        "sudgen", fmt::format("-n {} --seed 1 --threads {}", count, threads));
    const std::string file = bench.lab().workshop().file("batch.txt", puzzles);
    race_program(bench, "`count_many(array, limit=2)`, " + size,
                 timed_python("puzzles = sudkit.read_many(file)",
                              fmt::format("sudkit.count_many(puzzles, 2, threads={})", threads),
                              print_counts, file),
                 "sudcount", fmt::format("--limit 2 --threads {} {}", threads, file));
  }
  bench_single_calls(bench, puzzles);
}

}  // namespace sudkit::lab
