#include "counter/counter.hpp"
#include "programs/sudcount/count_command.hpp"

int main(int argc, char** argv) {
  using namespace sudkit;
  const Command command{
      "sudcount",
      "[OPTION]... [INPUT]...",
      "Count the solutions of each puzzle: 57562 is exact, >=1020 is a lower bound, and error "
      "marks a puzzle that could not be read. An INPUT is a file, - for standard input, or a "
      "one-line puzzle.",
      {
          {"limit", "N", "Stop at N solutions. --limit 2 is the uniqueness check."},
          {"engine", choices(count_engine_names),
           "sat and search take any puzzle, bands single 9x9 grids, and join pairs up to 16x16. "
           "Default: auto."},
          {"encoding", choices(encoding_names),
           "The formula for the sat engine. Default: optimized up to 9x9, segments above."},
          {"estimate", "",
           "Where an exact count does not come at once, sample until the 95% interval is within "
           "1%."},
          {"candidates", "",
           "Print the digits that each cell has in some solution. With --json, in how many; "
           "--limit 1 asks only which."},
          {"cnf", "", "Each INPUT is a formula: count its models."},
          {"project", "",
           "With --cnf, count over the variables of its 'c p show' or 'c ind' lines."},
          {"simplify", "", "Accepted with --cnf; counting always propagates unit clauses first."},
          {"shard", "I/M", "Count part I of M. The parts add up to the count."},
      },
      {"sudcount --timeout 60 puzzles/many-solutions.txt", "sudcount --limit 2 collection.txt",
       "sudcount --candidates --limit 1 draft.iss", "sudcount --pair pair.csv",
       "sudcount --estimate puzzles/empty-16x16.txt"}};
  return Program::run(command, {argv + 1, argv + argc}, run_count_command);
}
