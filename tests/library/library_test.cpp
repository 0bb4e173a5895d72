#include <doctest/doctest.h>

#include <stdexcept>

#include "sudkit/sudkit.hpp"

TEST_CASE("the public interface generates, writes, reads, counts and solves") {
  for (const bool pair : {false, true}) {
    const sudkit::NewPuzzle made = sudkit::generate({.pair = pair, .seed = 7});
    CHECK(made.minimal);
    const sudkit::Sudoku puzzle = sudkit::read(made.puzzle.line(), {.pair = pair});
    CHECK(sudkit::count(puzzle).at_least == "1");
    CHECK(sudkit::count(puzzle).exact);
    CHECK(sudkit::solve(puzzle).solution->candidates == made.solution.candidates);
  }
}

TEST_CASE("the public interface tells a bound from a count, and none from unknown") {
  const sudkit::Sudoku small = sudkit::read("12..............");
  CHECK(small.digit(1) == 2);
  CHECK(small.digit(2) == 0);
  CHECK(sudkit::count(small).at_least == "24");
  CHECK_FALSE(sudkit::count(small, 2).exact);
  const sudkit::Solved clash = sudkit::solve(sudkit::read("11.............."));
  CHECK_FALSE((clash.solution || clash.timed_out));
  CHECK(sudkit::solve(sudkit::read(std::string(625, '.')), {.seconds = 1e-9}).timed_out);
}

TEST_CASE("the public interface refuses nonsense") {
  CHECK_THROWS_WITH_AS(sudkit::read(std::string(80, '.')),
                       "text:1:1: found 80 cells on one line, expected 81 for a 9x9 grid",
                       std::invalid_argument);
  CHECK_THROWS_AS(sudkit::count(sudkit::Sudoku()), std::invalid_argument);
  CHECK_THROWS_AS(sudkit::generate({.box_height = 9, .box_width = 9}), std::invalid_argument);
}
