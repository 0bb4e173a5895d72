#include "counter/estimate.hpp"

#include <cmath>
#include <vector>

#include "counter/counter.hpp"
#include "engine/run/parallel.hpp"
#include "tests/support/cases.hpp"
#include "tests/support/counting.hpp"

namespace sudkit::test {
namespace {

Estimate estimate(const Puzzle& puzzle, std::uint64_t seed, const Budget& budget = {}) {
  Progress progress;
  return estimate_count(puzzle, seed, budget, progress, 0.05);  // 25 times less work than 1%
}

int times_covered(const Puzzle& puzzle, double truth, int seeds) {
  int covered = 0;
  for (int seed = 0; seed < seeds; ++seed) {
    const Interval interval = *estimate(puzzle, seed).interval;
    covered += interval.low.log <= std::log(truth) && std::log(truth) <= interval.high.log ? 1 : 0;
  }
  return covered;
}

}  // namespace

TEST_CASE("over 200 seeds the interval holds the truth nine times in ten" *
          doctest::test_suite("slow")) {
  CHECK(times_covered(Puzzle::blank({2, 3}), 28200960, 200) >= 180);
  Random random(1);
  const Puzzle pair = random_puzzle(random, {2, 2}, 2, 2);
  CHECK(times_covered(pair, static_cast<double>(reference_count(pair)), 200) >= 180);
  const Puzzle sparse = random_puzzle(random, classic, 16);
  CHECK(times_covered(sparse, count_of(sparse).at_least().to_double(), 200) >= 180);
}

TEST_CASE("an estimate depends on the seed and not on the threads") {
  std::vector<std::string> printed;
  for (const int threads : {1, 3}) {
    with_threads(threads, [&] {
      printed.push_back(estimate(Puzzle::blank({2, 3}), 5).interval->to_string());
    });
  }
  CHECK(printed.front() == printed.back());
  CHECK(estimate(Puzzle::blank({2, 3}), 6).interval->middle.log !=
        estimate(Puzzle::blank({2, 3}), 5).interval->middle.log);
}

TEST_CASE("too few samples give no interval") {
  const Estimate hurried = estimate(Puzzle::blank({4, 4}), 1, expiring_at_reading(40));
  CHECK_FALSE(hurried.interval);
  CHECK(hurried.ending == Ending::timeout);
}

TEST_CASE("magnitudes print beyond a double's range, and bounds round outwards") {
  const Magnitude huge{std::log(4.3648) + 400 * std::log(10)};
  CHECK(Interval{huge, huge, huge}.to_string() == "~4.36e400 [4.36e400, 4.37e400]");
  CHECK(Magnitude{std::log(9.999e5)}.to_string() == "1.00e6");
}

}  // namespace sudkit::test
