// What a program that was written for version 1.0.0 may rely on.

#include <doctest/doctest.h>

#include "sudkit/sudkit.hpp"

TEST_CASE("the first structs keep their members, in their order") {
  const auto [height, width, grids, candidates] = sudkit::Sudoku{2, 3, 1, {7}};
  const auto [pair, read_height, read_width] = sudkit::ReadSettings{true, 4, 5};
  const auto [puzzle, error, note] = sudkit::Reading{std::nullopt, "error", "note"};
  const auto [seconds, threads] = sudkit::Limits{1.5, 6};
  const auto [at_least, exact] = sudkit::Solutions{"8", true};
  const auto [solution, timed_out] = sudkit::Solved{std::nullopt, true};
  const auto [rows, columns, both, seed, index] = sudkit::GenerateSettings{2, 3, true, 9, 10};
  const auto [dug, full, minimal] = sudkit::NewPuzzle{{2, 2}, {4, 4}, true};
  const std::vector<double> numbers{
      1.0 * height,  1.0 * width, 1.0 * grids,   1.0 * read_height,   1.0 * read_width,    seconds,
      1.0 * threads, 1.0 * rows,  1.0 * columns, 1.0 * dug.box_width, 1.0 * full.box_width};
  CHECK(numbers == std::vector<double>{2, 3, 1, 4, 5, 1.5, 6, 2, 3, 2, 4});
  const bool rest_holds = candidates[0] == 7 && pair && !puzzle && error == "error" &&
                          note == "note" && at_least == "8" && exact && !solution && timed_out &&
                          both && seed == 9 && index == 10 && minimal;
  CHECK(rest_holds);
}

TEST_CASE("the first functions have no overloads, so their addresses can be taken") {
  const auto read = &sudkit::read;
  const auto read_each = &sudkit::read_each;
  const auto count = &sudkit::count;
  const auto solve = &sudkit::solve;
  const auto generate = &sudkit::generate;
  const auto line = &sudkit::Sudoku::line;
  const sudkit::NewPuzzle made = generate({2, 2}, {});
  CHECK(read_each((made.puzzle.*line)(), {}).size() == 1);
  CHECK(count(read(made.puzzle.line(), {}), 0, {}).at_least == "1");
  CHECK(solve(made.puzzle, {}).solution->line() == made.solution.line());
}
