#include <optional>
#include <string>

#include "counter/bands/band_count.hpp"
#include "counter/bands/symmetry.hpp"
#include "engine/run/parallel.hpp"
#include "tests/support/cases.hpp"

namespace sudkit::test {
namespace {

std::string sum_of(const bands::Plan& plan) {
  const Budget budget;
  Progress progress;
  return bands::count(plan, {std::nullopt, budget, progress}).to_string();
}

/// A puzzle in which three digits are given in one box alone, if at all.
Puzzle with_rare_digits(Random& random, int band, int stack) {
  Puzzle puzzle = random_puzzle(random, classic, 50 + random.below(20));
  for (int cell = 0; cell < 81; ++cell) {
    const bool in_box = cell / 27 == band && cell % 9 / 3 == stack;
    if (!in_box && (puzzle.cells[cell] & first_digits(3)) != 0) {
      puzzle.cells[cell] = first_digits(9);
    }
  }
  return puzzle;
}

}  // namespace

TEST_CASE("a blurred box multiplies the solutions by its copies, and bands divide them out") {
  Random random(1);
  int with_copies = 0;
  for (int round = 0; round < 36; ++round) {
    const int band = round % 3;
    const int stack = round / 3 % 3;
    const Puzzle puzzle = with_rare_digits(random, band, stack);
    const std::uint64_t expected = reference_count(puzzle);
    const bands::Blurred blurred = bands::blur_box(puzzle, band, stack);
    with_copies += blurred.copies > 1 ? 1 : 0;
    CHECK(reference_count(blurred.puzzle) == expected * blurred.copies);

    bands::Plan plan = bands::make_plan(blurred.puzzle).value();
    plan.copies *= blurred.copies;
    with_threads(1 + round % 3, [&] {
      for_each_simd_level([&] { CHECK(sum_of(plan) == std::to_string(expected)); });
    });
  }
  CHECK(with_copies > 25);
}

TEST_CASE("the planner blurs a box where that pays, and the count stays the same" *
          doctest::test_suite("slow")) {
  const bands::Plan plan =
      bands::make_plan(
          parse(
              "...9.3..........4............5..9..............................4......8........1."))
          .value();
  CHECK(plan.copies > 1);
  CHECK(sum_of(plan) == "314068670881512");
}

}  // namespace sudkit::test
