#include "engine/board/checker.hpp"
#include "engine/board/rules.hpp"
#include "tests/support/cases.hpp"

namespace sudkit::test {

TEST_CASE("the default box is the squarest that is no taller than wide") {
  CHECK(default_shape(6) == Shape{2, 3});
  CHECK(default_shape(12) == Shape{3, 4});
  CHECK(default_shape(64) == Shape{8, 8});
  CHECK_FALSE(default_shape(7));
  CHECK_FALSE(default_shape(81));
}

TEST_CASE("a pair's rules are two grids' houses and one differing pair a cell") {
  const Rules& rules = *Rules::plain(classic, 2);
  CHECK(rules.houses().size() == 54);
  CHECK(rules.differing().size() == 81);
  CHECK(rules.peers_of(0).size() == 21);
}

TEST_CASE("the checker agrees with the reference on spoiled solutions") {
  Random random(1);
  for (int round = 0; round < 600; ++round) {
    const Shape shape = round % 3 == 0 ? Shape{3, 2} : classic;
    const int grids = 1 + round / 3 % 2;
    Puzzle grid = random_puzzle(random, shape, grids * shape.cells(), grids);
    const int cell = random.below(grid.size());
    if (round % 5 != 0) {
      std::swap(grid.cells[cell], grid.cells[(cell + 1 + 8 * random.below(2)) % grid.size()]);
    }
    CHECK(solves(grid, Puzzle::blank(shape, grids)) == (reference_count(grid) == 1));
  }
}

TEST_CASE("the checker refuses holes, changed givens and pairs that agree") {
  Random random(2);
  const Puzzle grid = random_puzzle(random, classic, 81);
  Puzzle other = grid;
  other.cells[0] = other.all_digits();
  CHECK_FALSE(solves(other, other));
  other.cells[0] = grid.cells[1];
  CHECK_FALSE(solves(grid, other));
  Puzzle twins{Rules::plain(classic, 2), grid.cells};
  twins.cells.insert(twins.cells.end(), grid.cells.begin(), grid.cells.end());
  CHECK_FALSE(solves(twins, Puzzle::blank(classic, 2)));
}

TEST_CASE("a clash names both cells, and a box that would avoid it") {
  CHECK(explain_clash(parse("11" + std::string(79, '.'))) == "the givens at r1c1 and r1c2 clash");
  const std::string note = explain_clash(parse("1.......1" + std::string(27, '.'))).value_or("");
  CHECK(note ==
        "the givens at r1c1 and r2c3 clash; boxes were taken as 2x3, but the givens fit --box 3x2");
  CHECK_FALSE(explain_clash(Puzzle::blank(classic)));
}

}  // namespace sudkit::test
