#include "counter/spare_givens.hpp"

#include "tests/support/cases.hpp"

namespace sudkit::test {

TEST_CASE("a given is spare if the puzzle is unique without it") {
  Random random(1);
  int spare = 0;
  int needed = 0;
  for (int round = 0; round < 30; ++round) {
    const Puzzle puzzle =
        round % 2 == 0 ? random_puzzle(random, classic, 48) : random_puzzle(random, {2, 2}, 14, 2);
    if (reference_count(puzzle, 2) != 1) continue;
    std::vector<int> expected;
    for (const int cell : puzzle.rules->every_cell()) {
      if (!is_single(puzzle.cells[cell])) continue;
      Puzzle opened = puzzle;
      opened.cells[cell] = puzzle.all_digits();
      if (reference_count(opened, 2) == 1) expected.push_back(cell);
    }
    const SpareGivens found = find_spare_givens(puzzle, Puzzle::blank(puzzle.rules), Budget());
    CHECK(found.cells == expected);
    CHECK(found.ending == Ending::finished);
    spare += static_cast<int>(expected.size());
    needed += puzzle.clues() - static_cast<int>(expected.size());
  }
  CHECK(spare > 10);
  CHECK(needed > 10);
}

TEST_CASE("a cell's pencil marks come back when its given goes") {
  // Without the first given, the 1s and 2s of the first and third rows could change places.
  const Puzzle puzzle = parse("1.343412..434321");
  Puzzle without_givens = Puzzle::blank(puzzle.rules);
  CHECK(find_spare_givens(puzzle, without_givens, Budget()).cells.front() != 0);
  without_givens.cells[0] = only(0) | only(2);
  CHECK(find_spare_givens(puzzle, without_givens, Budget()).cells.front() == 0);
}

TEST_CASE("a search for spare givens says when it was cut short") {
  const Puzzle puzzle = parse("1234341221434321");
  const std::atomic<bool> stopped = true;
  const SpareGivens found =
      find_spare_givens(puzzle, Puzzle::blank(puzzle.rules), Budget(0, &stopped));
  CHECK(found.cells.empty());
  CHECK(found.ending == Ending::interrupted);
}

}  // namespace sudkit::test
