#include <algorithm>
#include <vector>

#include "counter/counter.hpp"
#include "experiments/lab.hpp"

namespace sudkit::lab {
namespace {

struct Experiment {
  std::string name;
  void (*run)(Lab&);
  std::string question;
  std::vector<Option> options;
  std::string example;
};

std::vector<Experiment> experiments() {
  return {
      {"removal",
       run_removal,
       "Remove givens one at a time in random order. How do the count and the time grow, and how "
       "many can go before each engine passes the time limit? Beyond that, counts are estimated.",
       {{"trials", "N", "Random orders for each puzzle. Default 1."},
        {"engine", choices(count_engine_names), "Default: each engine that can take the puzzle."}},
       "--timeout 60 --trials 3 puzzles/unique.txt"},
      {"encodings",
       run_encodings,
       "Variables, clauses, time and memory for each SAT encoding.",
       {},
       "puzzles/easy.txt puzzles/hard.txt"},
      {"scaling",
       run_scaling,
       "Formula size, solving time and generation time against the side, for single grids and "
       "pairs.",
       {{"trials", "N", "Puzzles of each size. Default 1."},
        {"max-side", "N", "The largest side to generate. Default 36."}},
       "--timeout 20"},
      {"strategies",
       run_strategies,
       "Backtracks, time and memory for bt, mrv, lcv, mac and sat.",
       {},
       "puzzles/easy.txt puzzles/hard.txt"},
      {"local-search",
       run_local_search,
       "Flips, time and success rate for gsat, walksat and walksat-plus, with and without "
       "--simplify.",
       {{"trials", "N", "Seeds for each INPUT, going round its puzzles. Default 100."},
        {"max-flips", "N", "When a run gives up. Default 100000."},
        {"encoding", choices(encoding_names), "Default: compact."}},
       "--trials 200 puzzles/easy.txt"},
      {"bench",
       run_benchmark,
       "Measure sudkit beside its peers and baselines, and check every answer. Each INPUT is a "
       "collection of one-line 9x9 puzzles. A peer is a shell command; a row without its peer "
       "shows sudkit alone.",
       {{"only", "LIST", "Some of " + benchmark_parts() + '.'},
        {"data", "DIR",
         "Public collections, laid out as docs/benchmark.md says. Default: puzzles of our own."},
        {"earlier", "COMMAND", "Runs {program} of an earlier version of sudkit."},
        {"tdoku", "COMMAND",
         "Prints a count a line for {file}, stopping each at {limit} (0 for none)."},
        {"tdoku-avx2", "COMMAND", "The same, built without AVX-512."},
        {"tdoku-generate", "COMMAND", "Prints {count} minimal puzzles, one a line."},
        {"tdoku-few", "COMMAND", "Prints a puzzle with at most {clues} clues, from {seed}."},
        {"npgenerator", "COMMAND", "Prints a puzzle with the {pattern}, from {seed}."},
        {"skfr", "COMMAND", "Prints a rating a line for {file}."},
        {"minlex", "COMMAND", "Prints a row-minlex form a line for {file}."},
        {"qqwing", "COMMAND", "The qqwing program."},
        {"iss", "COMMAND",
         "Prints the Interactive Sudoku Solver's answer and seconds for {file} in {mode}."},
        {"solo", "COMMAND", "The Solo program of Simon Tatham's puzzle collection."},
        {"cryptominisat", "COMMAND", "The cryptominisat5 program."},
        {"page-driver", "COMMAND", "Drives sudweb's page in Chromium: experiments/bench/page.py."},
        {"quick", "", "Tiny workloads that only check the set-up."}},
       "--only batches --tdoku './tdoku-driver {limit} {file}' collection.txt"},
  };
}

int run(const std::vector<std::string>& words) {
  const std::vector<Experiment> all = experiments();
  const auto chosen = std::ranges::find(all, words.empty() ? "" : words.front(), &Experiment::name);
  if (chosen != all.end()) {
    Command command{"sudlab " + chosen->name,
                    "[OPTION]... [INPUT]...",
                    chosen->question + " Without an INPUT, sudlab makes its own puzzles.",
                    chosen->options,
                    {"sudlab " + chosen->name + ' ' + chosen->example}};
    command.options.push_back(
        {"dir", "DIR", "Where the CSV files and plots go. Default: results."});
    return Program::run(command, {words.begin() + 1, words.end()},
                        [&](Program& program) { Lab(program).conduct(chosen->run); });
  }

  Command overview{"sudlab", "",
                   "Run an experiment or the benchmark. Each writes a CSV as it goes, and the "
                   "experiments an SVG plot. 'sudlab EXPERIMENT --help' tells more."};
  for (const Experiment& experiment : all) {
    overview.usage += (overview.usage.empty() ? "" : "|") + experiment.name;
    overview.examples.push_back("sudlab " + experiment.name + ' ' + experiment.example);
  }
  const std::string names = overview.usage;
  overview.usage += " [OPTION]... [INPUT]...";
  return Program::run(overview, words, [&](Program&) {
    throw UsageError("the first argument must be one of " + names);
  });
}

}  // namespace
}  // namespace sudkit::lab

int main(int argc, char** argv) { return sudkit::lab::run({argv + 1, argv + argc}); }
