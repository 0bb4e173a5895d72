// Counting beyond the single 9x9: by search, and pairs by a join.

#include <array>
#include <string>

#include "counter/counter.hpp"
#include "counter/pairs/join.hpp"
#include "counter/pairs/under_each.hpp"
#include "engine/run/parallel.hpp"
#include "engine/search/cover.hpp"
#include "tests/support/cases.hpp"
#include "tests/support/counting.hpp"

namespace sudkit::test {
namespace {

std::string count_by(CountEngine engine, const Puzzle& puzzle) {
  return count_of(puzzle, {engine}).to_string();
}

/// The first seeded puzzle with so many solutions, as clues go one by one.
Puzzle puzzle_with_at_least(std::uint64_t solutions, Random& random, Shape shape, int grids) {
  Puzzle puzzle = random_puzzle(random, shape, grids * shape.cells() / 2, grids);
  while (count_of(puzzle, {.limit = solutions}).is_exact()) {
    puzzle.cells[random.below(puzzle.size())] = puzzle.all_digits();
  }
  return puzzle;
}

/// A grid in which each of `count` separate rectangles can swap two digits: 2^count solutions.
/// Grids with different `shift`s, above 1, have no candidate in common.
Puzzle with_free_rectangles(Shape shape, int count, int shift = 0) {
  Puzzle puzzle = Puzzle::blank(shape);
  const int side = shape.side();
  for (int cell = 0; cell < puzzle.size(); ++cell) {
    const int column = cell % side;
    const int key =
        cell / side % shape.box_height * shape.box_width + cell / side / shape.box_height;
    const int digit = column ^ key ^ shift;
    puzzle.cells[cell] =
        only(digit) | (key / 2 * (side / 2) + column / 2 < count ? only(digit ^ 1) : 0);
  }
  return puzzle;
}

}  // namespace

TEST_CASE("search, join and sat agree with the reference on sizes, pairs and pencil marks") {
  Random random(1);
  constexpr std::array shapes{Shape{2, 2}, Shape{3, 2}, Shape{2, 4},
                              classic,     Shape{2, 5}, Shape{4, 3}};
  for (int round = 0; round < 48; ++round) {
    const Shape shape = shapes[round % 6];
    const int grids = round / 6 % 4 == 0 ? 1 : 2;
    const Puzzle puzzle =
        awkward_puzzle(random, shape, grids * shape.cells() * (12 + 3 * shape.side()) / 100, grids);
    const std::string expected = std::to_string(reference_count(puzzle));
    CHECK(count_by(CountEngine::sat, puzzle) == expected);
    for_each_simd_level([&] {
      for (const CountEngine engine :
           {CountEngine::automatic, CountEngine::search, CountEngine::join}) {
        if (takes(engine, *puzzle.rules)) CHECK(count_by(engine, puzzle) == expected);
      }
    });
  }
}

TEST_CASE("large counts agree between search and each way of joining, on any number of threads") {
  Random random(2);
  Progress progress;
  const Budget budget;
  const CountJob job{{}, budget, progress};
  for (int round = 0; round < 6; ++round) {
    const Puzzle pair =
        puzzle_with_at_least(20'000, random, round % 2 == 0 ? classic : Shape{2, 3}, 2);
    const std::string expected = count_by(CountEngine::search, pair);
    pairs::Plan plan = pairs::make_plan(pair, budget).value();
    if (plan.smaller_solutions < 500)
      CHECK(pairs::count_under_each(plan, job).to_string() == expected);

    // With its larger grid listed, and in many rounds, the join fills many blocks.
    std::swap(plan.smaller, plan.larger);
    plan.smaller_solutions = plan.larger_solutions;
    int threads = round;
    for_each_simd_level([&] {
      with_threads(1 + threads++ % 3, [&] {
        CHECK(count_by(CountEngine::join, pair) == expected);
        CHECK(pairs::count(plan, job, 6000).to_string() == expected);
      });
    });
    with_threads(3, [&] { CHECK(count_by(CountEngine::search, pair) == expected); });
    CHECK(count_by(CountEngine::automatic, pair) == expected);
  }
}

TEST_CASE("a pair with one filled grid is counted under it, by bands where that is quicker" *
          doctest::test_suite("slow")) {
  Random random(3);
  const Puzzle filled = random_puzzle(random, classic, 162, 2);
  Puzzle pair = filled;
  Puzzle second = Puzzle::blank(classic);
  for (int cell = 0; cell < 81; ++cell) {
    if (cell % 5 != 0 || cell >= 70) pair.cells[81 + cell] = pair.all_digits();
    second.cells[cell] = pair.cells[81 + cell] & ~filled.cells[cell];
  }
  const Count expected = count_of(second, {CountEngine::search});
  CHECK(expected.at_least() > 300'000);
  CHECK(count_by(CountEngine::automatic, pair) == expected.to_string());
}

TEST_CASE("auto takes the join for a pair with many solutions, and search for a few") {
  Random random(4);
  const Puzzle many = puzzle_with_at_least(100'000, random, classic, 2);
  CHECK(run_count(many).engine == CountEngine::join);
  CHECK(run_count(many, {.limit = 2}).engine == CountEngine::search);
  CHECK(run_count(random_puzzle(random, classic, 80, 2)).engine == CountEngine::search);
  for (const CountEngine engine : {CountEngine::search, CountEngine::join}) {
    CHECK(count_of(many, {.engine = engine, .limit = 50'000}).to_string() == ">=50000");
  }
}

TEST_CASE("counts above 2^64 do not wrap") {
  CHECK(count_by(CountEngine::sat, with_free_rectangles({4, 4}, 5)) == "32");
  CHECK(count_by(CountEngine::search, with_free_rectangles({4, 4}, 64)) == "18446744073709551616");
  for (const int bits : {100, 129}) {
    CHECK(count_of(with_free_rectangles({4, 8}, bits)).is_exactly(Natural(1) << bits));
  }
  Puzzle pair{Rules::plain({4, 4}, 2), with_free_rectangles({4, 4}, 64).cells};
  const Puzzle second = with_free_rectangles({4, 4}, 3, 2);
  pair.cells.insert(pair.cells.end(), second.cells.begin(), second.cells.end());
  for (const CountEngine engine :
       {CountEngine::automatic, CountEngine::search, CountEngine::join}) {
    CHECK(count_of(pair, {engine}).is_exactly(Natural(1) << 67));
  }
}

TEST_CASE("wherever the deadline falls in a search or a join, the result is a true lower bound") {
  Random random(5);
  const Puzzle pair = puzzle_with_at_least(30'000, random, classic, 2);
  const Natural total = count_of(pair).at_least();
  for (const CountEngine engine :
       {CountEngine::automatic, CountEngine::search, CountEngine::join}) {
    int with_some = 0;
    for (int reading = 1;; reading += 1 + reading / 3) {
      const Count count = count_of(pair, {engine}, expiring_at_reading(reading));
      if (count.is_exactly(total)) break;
      REQUIRE(count.ending() == Ending::timeout);
      CHECK(count.at_least() <= total);
      with_some += count.at_least() > 0 ? 1 : 0;
    }
    if (engine != CountEngine::join) CHECK(with_some > 0);
  }
}

TEST_CASE("shards of a pair add up, even when each uses another engine") {
  Random random(6);
  const Puzzle pair = puzzle_with_at_least(500, random, {2, 3}, 2);
  constexpr std::array engines{CountEngine::join, CountEngine::search, CountEngine::sat,
                               CountEngine::automatic};
  Natural sum;
  for (std::uint64_t index = 0; index < 7; ++index) {
    sum += count_of(pair, {engines[index % 4], {}, {index, 7}}).at_least();
  }
  CHECK(sum == reference_count(pair));
}

TEST_CASE("a grid that is too wide for one cover is split until its parts fit") {
  // A cell with all 64 candidates leaves no room in its word for a guard.
  Puzzle wide = with_free_rectangles({8, 8}, 64 * 16);
  wide.cells[0] = wide.all_digits();
  REQUIRE_FALSE(Cover::fits(wide));
  for (const CountEngine engine : {CountEngine::search, CountEngine::automatic}) {
    CHECK(count_of(wide, {.engine = engine, .limit = 3}).to_string() == ">=3");
  }
}

}  // namespace sudkit::test
