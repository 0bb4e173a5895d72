#include "counter/bands/shares.hpp"

#include <functional>
#include <string>
#include <utility>
#include <vector>

#include "counter/bands/band_count.hpp"
#include "engine/run/parallel.hpp"
#include "tests/support/cases.hpp"

namespace sudkit::test {
namespace {

bands::Shares shares_of(const Puzzle& puzzle, const Budget& budget = {}) {
  Progress progress;
  return bands::count_shares(puzzle, {Natural(1), budget, progress}).value();
}

Puzzle with_candidate(Puzzle puzzle, int candidate) {
  puzzle.cells[candidate / 9] &= only(candidate % 9);
  return puzzle;
}

Natural band_recount(const Puzzle& puzzle) {
  const Budget budget;
  Progress progress;
  return bands::count(bands::make_plan(puzzle).value(), {std::nullopt, budget, progress})
      .at_least();
}

void check_cells_add_up(const bands::Shares& shares) {
  for (int cell = 0; cell < 81; ++cell) {
    Natural sum;
    for (int digit = 0; digit < 9; ++digit) sum += shares.by_candidate[9 * cell + digit];
    CHECK(shares.total.is_exactly(sum));
  }
}

/// The sum, and the recount of a random open candidate of each box.
void check_against_recounts(const Puzzle& puzzle, const bands::Shares& shares, Random& random) {
  CHECK(shares.total.is_exactly(band_recount(puzzle)));
  check_cells_add_up(shares);
  for (int box = 0; box < 9; ++box) {
    const int cell = 9 * (box / 3 * 3 + random.below(3)) + box % 3 * 3 + random.below(3);
    const int candidate = 9 * cell + random.member_of(puzzle.cells[cell]);
    CHECK(shares.by_candidate[candidate] == band_recount(with_candidate(puzzle, candidate)));
  }
}

/// Some rows, columns or digits have no givens, and so are alike.
Puzzle with_alike_parts(Random& random, int round) {
  Puzzle puzzle = awkward_puzzle(random, classic, 56 + random.below(20));
  const int start = 3 * random.below(3);
  const int spared = random.below(4);
  const auto is_open = [&](int line) { return line / 3 == start / 3 && line % 3 != spared; };
  for (int cell = 0; cell < 81; ++cell) {
    if (((round & 1) != 0 && is_open(cell / 9)) || ((round & 2) != 0 && is_open(cell % 9)) ||
        ((round & 4) != 0 && is_single(puzzle.cells[cell]) && lowest(puzzle.cells[cell]) < 2)) {
      puzzle.cells[cell] = first_digits(9);
    }
  }
  return puzzle;
}

}  // namespace

TEST_CASE("each candidate's share is the reference's count with it given, at every SIMD level") {
  Random random(1);
  int compared = 0;
  for (int round = 0; round < 32; ++round) {
    const Puzzle puzzle = round % 8 == 0 ? awkward_puzzle(random, classic, 29 + random.below(8))
                                         : with_alike_parts(random, round);
    const std::uint64_t total = reference_count(puzzle, 500);
    if (total == 500) continue;
    compared += total > 1 ? 1 : 0;
    std::vector<Natural> expected;
    expected.reserve(729);
    for (int candidate = 0; candidate < 729; ++candidate) {
      const Puzzle part = with_candidate(puzzle, candidate);
      const bool is_struck = part.cells[candidate / 9] == 0;
      expected.emplace_back(is_struck ? 0 : part == puzzle ? total : reference_count(part));
    }
    const bands::SharePlan plan = bands::make_share_plan(puzzle).value();
    with_threads(1 + round % 3, [&] {
      for_each_simd_level([&] {
        Progress progress;
        const bands::Shares shares = bands::count_shares(plan, {std::nullopt, {}, progress});
        CHECK(shares.total.is_exactly(total));
        CHECK(shares.by_candidate == expected);
      });
    });
  }
  CHECK(compared > 12);
}

TEST_CASE("passes may divide a band's inner arrangements in any way") {
  Random random(2);
  const Puzzle puzzle = random_puzzle(random, classic, 21);
  bands::SharePlan plan = bands::make_share_plan(puzzle).value();
  for (const bands::Pass& pass : std::exchange(plan.passes, {})) {
    REQUIRE(pass.end > 3);
    plan.passes.push_back({pass.band, pass.first, 3});
    plan.passes.push_back({pass.band, 3, pass.end});
  }
  Progress progress;
  check_against_recounts(puzzle, bands::count_shares(plan, {std::nullopt, {}, progress}), random);
}

TEST_CASE("shares that are cut short at any point are lower bounds") {
  Random random(3);
  const Puzzle puzzle = random_puzzle(random, classic, 22);
  const bands::Shares whole = shares_of(puzzle);
  int partial = 0;
  with_threads(1, [&] {
    for (int reading = 1;; reading += 1 + reading / 3) {
      const bands::Shares shares = shares_of(puzzle, expiring_at_reading(reading));
      if (shares.total.is_exact()) {
        CHECK(shares.by_candidate == whole.by_candidate);
        break;
      }
      CHECK(shares.total.ending() == Ending::timeout);
      CHECK(shares.total.at_least() <= whole.total.at_least());
      CHECK(std::ranges::equal(shares.by_candidate, whole.by_candidate, std::less_equal()));
      CHECK(std::ranges::max(shares.by_candidate) == shares.total.at_least());
      partial += shares.total.at_least() > 0 ? 1 : 0;
    }
  });
  CHECK(partial > 2);
}

TEST_CASE("the shares of sparse grids equal recounts by bands" * doctest::test_suite("slow")) {
  Random random(4);
  for (int clues = 14; clues <= 20; ++clues) {
    Puzzle puzzle = random_puzzle(random, classic, clues);
    for (int marks = 0; clues % 2 == 1 && marks < 3; ++marks) {
      DigitSet& digits = puzzle.cells[random.below(81)];
      if (!is_single(digits)) digits ^= only(random.member_of(digits));
    }
    const bands::Shares shares = shares_of(puzzle);
    check_against_recounts(puzzle, shares, random);
    if (clues < 17) continue;
    for_each_simd_level([&] { CHECK(shares_of(puzzle).by_candidate == shares.by_candidate); });
  }
}

// No grid has larger numbers at any step, so this also shows that none of them wraps.
TEST_CASE("a given's row, column and box share out the empty grid's solutions evenly" *
          doctest::test_suite("slow")) {
  Puzzle puzzle = Puzzle::blank(classic);
  const bands::Shares empty = shares_of(puzzle);
  CHECK(empty.total.to_string() == "6670903752021072936960");
  CHECK(empty.by_candidate == std::vector(729, *Natural::parse("741211528002341437440")));

  puzzle.cells[0] = only(0);
  const bands::Shares given = shares_of(puzzle);
  check_cells_add_up(given);
  CHECK(given.by_candidate[9 * 8 + 0].to_string() == "0");
  CHECK(given.by_candidate[9 * 8 + 1].to_string() == "92651441000292679680");   // an eighth
  CHECK(given.by_candidate[9 * 80 + 0].to_string() == "82356836444704604160");  // a ninth
}

}  // namespace sudkit::test
