#include "programs/sudsolve/solve_command.hpp"
#include "solver/solver.hpp"

int main(int argc, char** argv) {
  using namespace sudkit;
  const Command command{
      "sudsolve",
      "[OPTION]... [INPUT]...",
      "Print a solution for each puzzle: None if it has none, and Unknown if time or flips ran "
      "out. An INPUT is a file, - for standard input, or a one-line puzzle.",
      {
          {"method", choices(method_names),
           "A SAT session, a CSP strategy or a local search. Default: auto."},
          {"all", "", "Print every solution."},
          {"limit", "N", "With --all, stop at N solutions."},
          {"format", choices(format_names), "Default: line for single grids, csv for pairs."},
          {"stats", "", "Report time, peak memory and the method's own effort."},
          {"cnf", "", "Each INPUT is a formula: print a model, one variable a line."},
          {"encoding", choices(encoding_names),
           "The formula for sat or a local search. Default: optimized, but segments for sat above "
           "9x9."},
          {"simplify", "", "Propagate the formula's unit clauses first."},
          {"noise", "P", "Local search: the chance of a random flip. Default 0.3."},
          {"max-flips", "N", "Local search: when to give up. Default 100000."},
          {"extra-flip", "P",
           "walksat-plus: the chance of a second flip after a tie. Default 0.8."},
      },
      {"sudsolve --format grid puzzles/hard.txt", "sudsolve --method mac --stats puzzles/easy.txt",
       "sudsolve --cnf --method walksat puzzles/australia.cnf"}};
  return Program::run(command, {argv + 1, argv + argc}, run_solve_command);
}
