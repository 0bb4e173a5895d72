#include "engine/rules/kinds.hpp"
#include "rater/grader.hpp"
#include "tests/support/cases.hpp"

namespace sudkit::test {

TEST_CASE("a digit that is locked in a box leaves the diagonal") {
  Puzzle puzzle = Puzzle::blank(Rules::of(classic, {{.rules = {{&rule::falling_diagonal}}}}));
  for (const int cell : {1, 2, 9, 11, 18, 19}) puzzle.cells[cell] &= ~only(0);
  apply_techniques(puzzle, Difficulty::easy);
  CHECK(has(puzzle.cells[80], 0));
  apply_techniques(puzzle, Difficulty::medium);
  CHECK_FALSE(has(puzzle.cells[80], 0));
  CHECK(has(puzzle.cells[79], 0));
}

TEST_CASE("an X-wing works within any square of a samurai") {
  const Layout layout = Layout::samurai();
  Puzzle puzzle = Puzzle::blank(Rules::of(layout, {Variant()}));
  for (const int row : {16, 19}) {
    for (const int column : {12, 13, 14, 15, 17, 18, 20}) {
      puzzle.cells[layout.cell_at({row, column})] &= ~only(0);
    }
  }
  apply_techniques(puzzle, Difficulty::medium);
  CHECK(has(puzzle.cells[layout.cell_at({12, 16})], 0));
  apply_techniques(puzzle, Difficulty::hard);
  CHECK_FALSE(has(puzzle.cells[layout.cell_at({12, 16})], 0));
  CHECK(has(puzzle.cells[layout.cell_at({0, 16})], 0));
}

}  // namespace sudkit::test
