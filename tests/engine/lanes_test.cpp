#include <vector>

#include "engine/lanes/lane_search.hpp"
#include "tests/support/cases.hpp"

namespace sudkit::test {

// Which of several solutions comes first depends on every step of the sweep and on the choice of
// each guess, and `sudsolve` prints it.
TEST_CASE("first solutions are those that version 1.0.0 found") {
  Random random(1);
  std::vector<Puzzle> puzzles;
  puzzles.reserve(600);
  for (int index = 0; index < 600; ++index) {
    puzzles.push_back(random_puzzle(random, classic, index % 40));
  }
  for_each_simd_level([&] {
    std::uint64_t digest = 0;
    for (const Puzzle& puzzle : puzzles) {
      std::vector<Board9> pending{to_board(puzzle)};
      std::vector<Board9> solved;
      LaneTally tally;
      search_lanes(pending, {&tally, 1},
                   {.max_solutions = 1, .share_work = false, .solutions = &solved});
      Puzzle solution;
      read_solution(solved.at(0), solution);
      for (const DigitSet cell : solution.cells) digest = 31 * digest + lowest(cell);
    }
    CHECK(digest == 7638275469654447320U);
  });
}

}  // namespace sudkit::test
