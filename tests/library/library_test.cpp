#include <doctest/doctest.h>
#include <unistd.h>

#include <climits>
#include <cstdio>
#include <stdexcept>
#include <thread>
#include <vector>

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
  const sudkit::Sudoku small = sudkit::read("12..............");
  for (const int cell : {-1, 16}) CHECK_THROWS_AS(small.digit(cell), std::invalid_argument);
  for (const int threads : {-1, 1025, INT_MAX}) {
    CHECK_THROWS_AS(sudkit::count(small, 0, {.threads = threads}), std::invalid_argument);
  }
}

TEST_CASE("calls from several threads with different thread counts print nothing") {
  const sudkit::Sudoku pair = sudkit::read("123434" + std::string(26, '.'), {.pair = true});
  const std::string expected = sudkit::count(pair, 0, {.threads = 1}).at_least;
  std::FILE* const errors = std::tmpfile();
  const int standard_error = ::dup(STDERR_FILENO);
  ::dup2(::fileno(errors), STDERR_FILENO);
  std::vector<std::string> counts(4);
  {
    std::vector<std::jthread> callers(counts.size());
    for (int caller = 0; caller < std::ssize(counts); ++caller) {
      callers[caller] = std::jthread([&, caller] {
        for (int round = 0; round < 3; ++round) {
          counts[caller] = sudkit::count(pair, 0, {.threads = 5 * caller + round}).at_least;
        }
      });
    }
  }
  ::dup2(standard_error, STDERR_FILENO);
  ::close(standard_error);
  CHECK(::lseek(::fileno(errors), 0, SEEK_END) == 0);
  std::fclose(errors);
  CHECK(counts == std::vector(counts.size(), expected));
}
