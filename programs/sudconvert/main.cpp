#include "formats/text/puzzle_writer.hpp"
#include "programs/sudconvert/convert_command.hpp"

int main(int argc, char** argv) {
  using namespace sudkit;
  const Command command{
      "sudconvert",
      "[OPTION]... [INPUT]...",
      "Write puzzles in another format, as a book to print, in canonical form, without duplicates, "
      "or shuffled. No rule or pencil mark is lost. An INPUT is a file, - for standard input, or a "
      "one-line puzzle.",
      {
          {"canonical", "",
           "The row-minlex form of each plain grid up to 9x9; with --json, its automorphisms too."},
          {"dedupe", "", "Keep only the first of the puzzles that share a canonical form."},
          {"shuffle", "", "A random isomorph of each puzzle: the same logic with another look."},
          {"n", "COUNT", "With --shuffle: how many of each. Default 1."},
          {"solution", "", "Print each solution too; in a book, at the back. It must be unique."},
          {"format", choices(format_names),
           "Default: line for single grids, csv for pairs, iss for variants."},
      },
      {"sudconvert --format grid puzzles/hard.txt",
       "sudconvert --dedupe one.txt other.csv -o all.txt",
       "sudconvert --shuffle -n 100 --seed 1 --solution puzzles/hard.txt",
       "sudconvert --format pdf --solution --title Sudoku puzzles/easy.txt -o book.pdf"}};
  return Program::run(command, {argv + 1, argv + argc}, run_convert_command);
}
