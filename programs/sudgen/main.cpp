#include "formats/text/puzzle_writer.hpp"
#include "generator/request.hpp"
#include "programs/sudgen/generate_command.hpp"

int main(int argc, char** argv) {
  using namespace sudkit;
  const Command command{
      "sudgen",
      "[OPTION]...",
      "Generate puzzles, or pairs, that have exactly one solution. By default they are minimal: no "
      "clue can go.",
      {
          {"n", "COUNT", "How many. Default 1; with --from, how many from each puzzle."},
          {"side", "N", "N by N cells, with the usual boxes. A jigsaw's side may be a prime."},
          {"format", choices(format_names),
           "Default: line for single grids, csv for pairs, iss for variants."},
          {"solution", "", "Print each solution too."},
          {"symmetry", choices(symmetry_names),
           "Of the pattern of clues, and of a killer's cages. Minimal then means that no whole "
           "orbit can go."},
          {"clues", "N|A-B",
           "Stop digging at this many clues, and try again until it is reached. A 9x9 goes down to "
           "17."},
          {"pattern", "P|FILE", "Clues in exactly these cells: x for a clue, . for an empty cell."},
          {"difficulty", choices(difficulty_names),
           "The hardest technique needed: singles; locked candidates; pairs, triples, X-wing or "
           "swordfish; more."},
          {"rating", "R|A-B",
           "On sudrate's scale, for the classic 9x9: 7.2, 2-4.5, or 9- for 9 and more."},
          {"uniform", "",
           "Give every solution grid exactly the same chance. Plain grids up to 9x9."},
          {"even", "",
           "Spread the clues evenly at every size, though a large minimal puzzle then takes far "
           "longer."},
          {"from", "FILE", "Dig the solutions or unique puzzles in FILE, not random grids."},
          {"complete", "",
           "With --from: keep each draft's clues, and add few more until its solution is unique."},
          {"engine", choices(dig_engine_names),
           "What proves that a clue can go. Default: search for single 9x9 grids, for 16x16, and "
           "for variants and drafts up to 16x16; otherwise sat."},
          {"shard", "I/M",
           "Print slice I of M of all the puzzles, also with --from. Needs --seed."},
      },
      {"sudgen --pair -k 3", "sudgen -n 1000000 --seed 1 -o puzzles.txt",
       "sudgen -n 6 --difficulty medium --symmetry rotate180 --format pdf -o sheet.pdf",
       "sudgen --clues 17", "sudgen --pattern heart.txt --rating 7-8",
       "sudgen --variant jigsaw,killer --format link", "sudgen --from draft.txt --complete"},
      /*makes_puzzles=*/true};
  return Program::run(command, {argv + 1, argv + argc}, run_generate_command);
}
