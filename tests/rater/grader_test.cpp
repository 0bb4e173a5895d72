#include "rater/grader.hpp"

#include <algorithm>
#include <map>

#include "engine/board/checker.hpp"
#include "generator/generator.hpp"
#include "tests/support/cases.hpp"

namespace sudkit::test {
namespace {

/// An empty grid in which the listed cells, given as 10 * row + column from 1, keep only `digits`.
Puzzle with_cells(std::initializer_list<int> cells, DigitSet digits) {
  Puzzle puzzle = Puzzle::blank(classic);
  for (const int cell : cells) puzzle.cells[(cell / 10 - 1) * 9 + cell % 10 - 1] = digits;
  return puzzle;
}

/// An empty grid in which the listed rows have `digits` only in the listed columns.
Puzzle confined(std::initializer_list<int> rows, std::initializer_list<int> columns,
                DigitSet digits) {
  Puzzle puzzle = Puzzle::blank(classic);
  for (const int row : rows) {
    for (int column = 1; column <= 9; ++column) {
      if (std::ranges::count(columns, column) == 0) {
        puzzle.cells[(row - 1) * 9 + column - 1] &= ~digits;
      }
    }
  }
  return puzzle;
}

/// The easiest grade whose techniques take `digit` from the cell.
Difficulty needed_to_strike(const Puzzle& puzzle, int cell, int digit) {
  for (const Difficulty ceiling : {Difficulty::easy, Difficulty::medium, Difficulty::hard}) {
    Puzzle worked = puzzle;
    apply_techniques(worked, ceiling);
    if (!has(worked.cells[(cell / 10 - 1) * 9 + cell % 10 - 1], digit)) return ceiling;
  }
  return Difficulty::expert;
}

}  // namespace

TEST_CASE("each technique belongs to its grade") {
  CHECK(needed_to_strike(confined({1}, {1}, 0b1), 91, 0) == Difficulty::easy);
  CHECK(needed_to_strike(confined({1}, {1, 2}, 0b1), 33, 0) == Difficulty::medium);
  CHECK(needed_to_strike(with_cells({11, 15}, 0b11), 19, 0) == Difficulty::hard);  // naked pair
  CHECK(needed_to_strike(with_cells({11, 15, 19}, 0b111), 12, 0) ==
        Difficulty::hard);                                                          // naked triple
  CHECK(needed_to_strike(confined({1}, {1, 5}, 0b11), 11, 8) == Difficulty::hard);  // hidden pair
  CHECK(needed_to_strike(confined({1}, {1, 5, 9}, 0b111), 11, 8) ==
        Difficulty::hard);  // hidden triple
  CHECK(needed_to_strike(confined({1, 5}, {1, 5}, 0b1), 91, 0) == Difficulty::hard);  // X-wing
  CHECK(needed_to_strike(confined({1, 5, 9}, {1, 5, 9}, 0b1), 21, 0) ==
        Difficulty::hard);  // swordfish
  CHECK(needed_to_strike(with_cells({11, 12, 15, 19}, 0b1111), 13, 0) ==
        Difficulty::expert);  // naked quad
}

TEST_CASE("no technique removes a digit of the solution") {
  std::map<Difficulty, int> seen;
  Supervisor supervisor;
  for (const auto& [request, count] : {std::pair(Request{}, 2000),
                                       {Request{Rules::plain({2, 3})}, 100},
                                       {Request{Rules::plain(classic, 2)}, 20},
                                       {Request{Rules::plain({3, 4})}, 10}}) {
    generate(request, 0, count, supervisor, [&](std::uint64_t, const Generated& generated) {
      Puzzle worked = generated.puzzle;
      ++seen[apply_techniques(worked)];
      CHECK(solves(generated.solution, worked));
    });
  }
  CHECK(seen.size() == 4);
}

}  // namespace sudkit::test
