#include "programs/sudrate/rate_command.hpp"

int main(int argc, char** argv) {
  using namespace sudkit;
  const Command command{
      "sudrate",
      "[OPTION]... [INPUT]...",
      "Print each puzzle's rating on the scale of Sudoku Explainer 1.2.1, and its grade. Only the "
      "classic 9x9 has a rating, and only rules that just forbid repeats have a grade; - stands "
      "for the rest. An INPUT is a file, - for standard input, or a one-line puzzle.",
      {
          {"steps", "", "Also print the solving path, in words."},
      },
      {"sudrate puzzles/hard.txt", "sudgen | sudrate --steps", "sudrate --json puzzles/easy.txt"}};
  return Program::run(command, {argv + 1, argv + argc}, run_rate_command);
}
