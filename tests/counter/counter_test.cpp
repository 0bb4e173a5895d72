#include <algorithm>
#include <array>
#include <vector>

#include "counter/sat_count.hpp"
#include "engine/run/parallel.hpp"
#include "tests/support/cases.hpp"
#include "tests/support/counting.hpp"

namespace sudkit::test {
namespace {

constexpr std::array every_engine{CountEngine::automatic, CountEngine::search, CountEngine::sat,
                                  CountEngine::bands};

std::string by_bands(const Puzzle& puzzle) {
  return count_of(puzzle, {CountEngine::bands}).to_string();
}

/// Lines in random order, but kept within their bands.
std::vector<int> shuffled_lines(Random& random) {
  std::array bands{0, 1, 2};
  random.shuffle(bands);
  std::vector<int> lines;
  for (const int band : bands) {
    std::array within{3 * band, 3 * band + 1, 3 * band + 2};
    random.shuffle(within);
    lines.insert(lines.end(), within.begin(), within.end());
  }
  return lines;
}

Puzzle disguised(const Puzzle& puzzle, Random& random) {
  const std::vector<int> rows = shuffled_lines(random);
  const std::vector<int> columns = shuffled_lines(random);
  std::array digits{0, 1, 2, 3, 4, 5, 6, 7, 8};
  random.shuffle(digits);
  const bool transpose = random.chance(0.5);
  Puzzle result{Rules::classic(), std::vector<DigitSet>(81)};
  for (int cell = 0; cell < 81; ++cell) {
    const int target =
        transpose ? 9 * columns[cell % 9] + rows[cell / 9] : 9 * rows[cell / 9] + columns[cell % 9];
    for (const int digit : Members(puzzle.cells[cell])) result.cells[target] |= only(digits[digit]);
  }
  return result;
}

}  // namespace

TEST_CASE("every engine agrees with the reference, at every SIMD level") {
  Random random(1);
  for (int round = 0; round < 60; ++round) {
    const Puzzle puzzle = awkward_puzzle(random, classic, 29 + random.below(20));
    const std::string expected = std::to_string(reference_count(puzzle));
    CHECK(count_of(puzzle, {CountEngine::sat}).to_string() == expected);
    for_each_simd_level([&] {
      for (const CountEngine engine :
           {CountEngine::automatic, CountEngine::search, CountEngine::bands}) {
        CHECK(count_of(puzzle, {engine}).to_string() == expected);
      }
    });
  }
}

TEST_CASE("bands and search agree on grids with many solutions, on any number of threads") {
  Random random(2);
  for (int round = 0; round < 16; ++round) {
    const Puzzle puzzle = awkward_puzzle(random, classic, 23 + round % 3);
    with_threads(1 + round % 4, [&] {
      const std::string searched = count_of(puzzle, {CountEngine::search}).to_string();
      CHECK(count_of(puzzle).to_string() == searched);
      for_each_simd_level([&] { CHECK(by_bands(puzzle) == searched); });
    });
  }
}

TEST_CASE("bands give the published totals" * doctest::test_suite("slow")) {
  // Felgenhauer and Jarvis: all grids, and those under their first band.
  CHECK(by_bands(Puzzle::blank(classic)) == "6670903752021072936960");
  for_each_simd_level([] {
    CHECK(by_bands(parse("123456789456789123789123456" + std::string(54, '.'))) == "7802998272");
  });
}

TEST_CASE("a count is unchanged by relabelling, transposing and swapping lines") {
  Random random(4);
  for (int clues = 13; clues < 25; ++clues) {
    const Puzzle puzzle = random_puzzle(random, classic, clues);
    CHECK(by_bands(disguised(puzzle, random)) == by_bands(puzzle));
  }
}

TEST_CASE("the counts for a cell's nine digits add up to the grid's" *
          doctest::test_suite("slow")) {
  Random random(5);
  for (const int clues : {9, 12, 14, 16, 19}) {
    Puzzle puzzle = random_puzzle(random, classic, clues);
    const std::string whole = by_bands(puzzle);
    const auto open = std::ranges::find(puzzle.cells, puzzle.all_digits());
    Natural sum;
    for (int digit = 0; digit < 9; ++digit) {
      *open = only(digit);
      sum += *Natural::parse(by_bands(puzzle));
    }
    CHECK(sum.to_string() == whole);
  }
}

TEST_CASE("wherever the deadline falls, the result is a true lower bound and says so") {
  Random random(6);
  for (const CountEngine engine : every_engine) {
    const Puzzle puzzle = random_puzzle(random, classic,
                                        engine == CountEngine::sat      ? 30
                                        : engine == CountEngine::search ? 22
                                                                        : 17);
    const Natural total = *Natural::parse(by_bands(puzzle));
    int cut_short = 0;
    for (int reading = 1; reading < 2000; reading += 1 + reading / 4) {
      const Count count = count_of(puzzle, {engine}, expiring_at_reading(reading));
      if (count.is_exactly(total)) break;
      CHECK(count.ending() == Ending::timeout);
      CHECK(count.at_least() <= total);
      ++cut_short;
    }
    CHECK(cut_short > 1);
  }
}

TEST_CASE("a limit is reported the same by every engine") {
  Random random(7);
  const Puzzle puzzle = random_puzzle(random, classic, 30);
  const std::uint64_t total = reference_count(puzzle);
  for (const CountEngine engine : every_engine) {
    CHECK(count_of(puzzle, {.engine = engine, .limit = 2}).to_string() == ">=2");
    CHECK(count_of(puzzle, {.engine = engine, .limit = total}).to_string() ==
          ">=" + std::to_string(total));
    CHECK(count_of(puzzle, {.engine = engine, .limit = total + 1}).is_exactly(total));
  }
}

TEST_CASE("shards add up, even when each uses another engine") {
  Random random(8);
  for (const std::uint64_t shards : {2, 3, 7, 20}) {
    for (const int clues : {29, 33, 60}) {
      const Puzzle puzzle = random_puzzle(random, classic, clues);
      Natural sum;
      for (std::uint64_t index = 0; index < shards; ++index) {
        sum += count_of(puzzle, {random.pick(every_engine), {}, {index, shards}}).at_least();
      }
      CHECK(sum == reference_count(puzzle));
    }
  }
}

TEST_CASE("a formula's models are counted over all its variables, whole and in shards") {
  Random random(9);
  Progress progress;
  const Budget budget;
  for (int round = 0; round < 30; ++round) {
    const Cnf cnf = random_formula(random, 12, round);
    Natural sum;
    for (std::uint64_t index = 0; index < 3; ++index) {
      sum += count_models(cnf, {{}, budget, progress}, {index, 3}).at_least();
    }
    CHECK(sum == reference_count(cnf));
    CHECK(count_models(cnf, {{}, budget, progress}).is_exactly(sum));
  }
  CHECK(count_models(Cnf(100), {{}, budget, progress}).to_string() ==
        "1267650600228229401496703205376");
}

TEST_CASE("an engine that cannot take a puzzle says so") {
  CHECK_THROWS_AS(count_of(Puzzle::blank({2, 2}), {CountEngine::bands}), Refusal);
  CHECK_THROWS_AS(count_of(Puzzle::blank(classic), {CountEngine::join}), Refusal);
}

}  // namespace sudkit::test
