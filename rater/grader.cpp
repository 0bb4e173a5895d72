#include "rater/grader.hpp"

#include <algorithm>

#include "rater/ladder.hpp"

namespace sudkit {
namespace {

Difficulty solve_up_to(Difficulty ceiling, rater::Board& board) {
  const auto index = static_cast<std::size_t>(std::min(ceiling, Difficulty::hard));
  const rater::Climb how{.ceiling = rater::grade_ceilings[index], .on_the_scale = false};
  return grade_of(board, climb(board, how, {}));
}

}  // namespace

Difficulty apply_techniques(Puzzle& puzzle, Difficulty ceiling) {
  rater::Board board(puzzle);
  const Difficulty difficulty = solve_up_to(ceiling, board);
  board.write_to(puzzle);
  return difficulty;
}

Difficulty grade(const Puzzle& puzzle) {
  rater::Board board(puzzle);
  return solve_up_to(Difficulty::hard, board);
}

}  // namespace sudkit
