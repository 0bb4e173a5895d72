#include "experiments/samples.hpp"

#include <span>
#include <vector>

#include "formats/text/puzzle_writer.hpp"
#include "generator/fill.hpp"

namespace sudkit::lab {

std::vector<Puzzle> graded_samples(Request request, Difficulty difficulty, Supervisor& supervisor) {
  request.difficulty = difficulty;
  request.seed = difficulty == Difficulty::easy ? 1 : 2;
  std::vector<Puzzle> puzzles;
  generate(request, 0, 50, supervisor,
           [&](std::uint64_t, const Generated& generated) { puzzles.push_back(generated.puzzle); });
  return puzzles;
}

std::vector<int> shuffled_givens(const Puzzle& puzzle, Random& random) {
  std::vector<int> givens;
  for (int cell = 0; cell < puzzle.size(); ++cell) {
    if (is_single(puzzle.cells[cell])) givens.push_back(cell);
  }
  random.shuffle(givens);
  return givens;
}

Puzzle random_subgrid(int clues, Random& random) {
  Puzzle puzzle = random_solution(Rules::classic(), random);
  const std::vector<int> cells = shuffled_givens(puzzle, random);
  for (const int cell : std::span(cells).subspan(clues)) puzzle.cells[cell] = puzzle.all_digits();
  return puzzle;
}

std::string as_lines(const std::vector<Puzzle>& puzzles) {
  std::string text;
  for (const Puzzle& puzzle : puzzles) text += to_line(puzzle) + '\n';
  return text;
}

}  // namespace sudkit::lab
