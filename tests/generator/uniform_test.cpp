#include <cmath>
#include <functional>
#include <map>
#include <vector>

#include "counter/counter.hpp"
#include "engine/board/checker.hpp"
#include "generator/fill.hpp"
#include "generator/uniform/uniform_grid.hpp"
#include "tests/support/cases.hpp"
#include "tests/support/counting.hpp"

namespace sudkit::test {
namespace {

using Fill = Puzzle (*)(const SharedRules&, Random&);
using Outline = std::function<std::vector<DigitSet>(const Puzzle&)>;

constexpr Fill default_fill = random_solution;

/// By how many standard deviations chi-square is off, for `classes` equally likely outlines.
double chi_square_score(Fill fill, Shape shape, const Outline& outline, int classes, int each) {
  Random random(1);
  const SharedRules rules = Rules::plain(shape);
  std::map<std::vector<DigitSet>, int> seen;
  for (int draw = 0; draw < classes * each; ++draw) ++seen[outline(fill(rules, random))];
  REQUIRE(std::ssize(seen) <= classes);
  double sum = static_cast<double>(classes - std::ssize(seen)) * each;
  for (const auto& found : seen) sum += std::pow(found.second - each, 2) / each;
  return (sum - (classes - 1)) / std::sqrt(2.0 * (classes - 1));
}

/// With the digits renamed so that the first row is in order.
std::vector<DigitSet> renamed_by_first_row(const Puzzle& grid) {
  std::vector<DigitSet> name_of(grid.side());
  for (int column = 0; column < grid.side(); ++column) {
    name_of[lowest(grid.cells[column])] = only(column);
  }
  std::vector<DigitSet> cells = grid.cells;
  for (DigitSet& cell : cells) cell = name_of[lowest(cell)];
  return cells;
}

/// The rectangles `a b / b a` that lie in two boxes of a band.
int swaps_in_bands(const Puzzle& grid) {
  const int side = grid.side();
  const int height = grid.shape().box_height;
  int swaps = 0;
  for (int upper = 0; upper < side; ++upper) {
    for (int lower = upper + 1; lower / height == upper / height; ++lower) {
      const DigitSet* const above = &grid.cells[upper * side];
      const DigitSet* const below = &grid.cells[lower * side];
      for (int left = 0; left < side; ++left) {
        for (int right = 0; right < left; ++right) {
          swaps += above[left] == below[right] && above[right] == below[left] ? 1 : 0;
        }
      }
    }
  }
  return swaps;
}

double counted(const Puzzle& puzzle) { return count_of(puzzle).at_least().to_double(); }

/// Every place for such a rectangle, and every two digits, are alike.
double exact_mean_swaps_in_bands() {
  Puzzle with_swap = Puzzle::blank(classic);
  with_swap.cells[0] = with_swap.cells[9 + 3] = only(0);
  with_swap.cells[3] = with_swap.cells[9] = only(1);
  constexpr int places = 9 * 27;
  return places * 9 * 8 * counted(with_swap) / counted(Puzzle::blank(classic));
}

double swap_score(Fill fill, double exact_mean, int draws) {
  Random random(2);
  double sum = 0;
  double squares = 0;
  for (int draw = 0; draw < draws; ++draw) {
    const double error = swaps_in_bands(fill(Rules::classic(), random)) - exact_mean;
    sum += error;
    squares += error * error;
  }
  return sum / std::sqrt(squares);
}

}  // namespace

TEST_CASE("uniform grids are right for every box") {
  Random random(3);
  for (const int side : {4, 6, 8, 9}) {
    for (const Shape shape : shapes_for_side(side)) {
      const Puzzle blank = Puzzle::blank(shape);
      for (int draw = 0; draw < 20; ++draw) CHECK(solves(uniform_grid(blank.rules, random), blank));
    }
  }
}

TEST_CASE("uniform 4x4 grids pass a chi-square test that the default fails") {
  const Outline whole = [](const Puzzle& grid) { return grid.cells; };
  CHECK(std::abs(chi_square_score(uniform_grid, {2, 2}, whole, 288, 30)) < 4);
  CHECK(chi_square_score(default_fill, {2, 2}, whole, 288, 30) > 20);
}

TEST_CASE("so do 6x6 grids" * doctest::test_suite("slow")) {
  constexpr int classes = 28'200'960 / 720;
  for (const Shape shape : shapes_for_side(6)) {
    CHECK(std::abs(chi_square_score(uniform_grid, shape, renamed_by_first_row, classes, 5)) < 4);
  }
  CHECK(chi_square_score(default_fill, {2, 3}, renamed_by_first_row, classes, 5) > 20);
}

TEST_CASE("uniform 9x9 grids have as many swaps as exact counts say, and the default has not" *
          doctest::test_suite("slow")) {
  const double exact_mean = exact_mean_swaps_in_bands();
  CHECK(std::abs(swap_score(uniform_grid, exact_mean, 40'000)) < 4);
  CHECK(std::abs(swap_score(default_fill, exact_mean, 40'000)) > 10);
}

}  // namespace sudkit::test
