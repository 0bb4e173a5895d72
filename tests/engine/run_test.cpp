#include <algorithm>
#include <array>
#include <atomic>
#include <numeric>
#include <vector>

#include "engine/run/count.hpp"
#include "engine/run/parallel.hpp"
#include "tests/support/cases.hpp"

namespace sudkit::test {

TEST_CASE("naturals carry past 64 bits") {
  const Natural sum = Natural(UINT64_MAX) + 1;
  CHECK(sum.to_string() == "18446744073709551616");
  CHECK(sum == Natural(1) << 64);
  CHECK(sum > UINT64_MAX);
  CHECK(Natural::parse("010") == Natural(10));
  CHECK_FALSE(Natural::parse("1e3"));
}

TEST_CASE("a count that was cut short is never zero, unique or exact") {
  for (const std::uint64_t found : {0, 1}) {
    const Count count(found, Ending::timeout);
    CHECK_FALSE(count.is_exactly(found));
    CHECK(count.to_string() == ">=" + std::to_string(found));
  }
  CHECK(Count::exact(2).limited_to(2).to_string() == ">=2");
  CHECK(Count::exact(1).limited_to(2).to_string() == "1");
}

TEST_CASE("a budget tells a deadline from an interrupt") {
  double now = 100;
  std::atomic<bool> interrupt = false;
  const Budget budget(5, &interrupt, [&] { return now; });
  now = 102;
  CHECK_FALSE(budget.spent());
  CHECK(budget.seconds_left() == 3);
  now = 105;
  CHECK(budget.spent() == Ending::timeout);
  CHECK(budget.seconds_granted() == 5);
  interrupt = true;
  CHECK(budget.spent() == Ending::interrupted);
  CHECK_FALSE(Budget(0).spent());
}

TEST_CASE("shuffles reach every order about equally often") {
  Random random(1);
  std::array<int, 27> seen{};
  for (int round = 0; round < 6000; ++round) {
    std::array order{0, 1, 2};
    random.shuffle(order);
    ++seen[9 * order[0] + 3 * order[1] + order[2]];
  }
  CHECK(std::ranges::count_if(seen, [](int times) { return times > 880 && times < 1120; }) == 6);
}

TEST_CASE("an ordered batch keeps its order on more threads than cores") {
  std::vector<int> written;
  int next = 0;
  with_threads(7, [&] {
    run_ordered<int>([&](int& item) { return (item = next++) < 5000; },
                     [](int& item) { item *= 2; }, [&](int item) { written.push_back(item / 2); });
  });
  std::vector<int> expected(5000);
  std::iota(expected.begin(), expected.end(), 0);
  CHECK(written == expected);
}

}  // namespace sudkit::test
