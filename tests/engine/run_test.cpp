#include <algorithm>
#include <array>
#include <atomic>
#include <numeric>
#include <stdexcept>
#include <thread>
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

TEST_CASE("callers with different thread counts each get their own, all at once") {
  const auto meet = [](int threads, std::atomic<int>& counts_seen) {
    with_threads(threads, [&] {
      for (int round = 0; round < 2; ++round) {
        std::atomic<int> arrived = 0;
        for_each_index(threads, [&](std::size_t) {
          counts_seen += thread_count();
          for (++arrived; arrived < threads;) std::this_thread::yield();
        });
        std::this_thread::sleep_for(std::chrono::milliseconds(50));  // the helpers fall asleep
      }
    });
  };
  std::atomic<int> few = 0;
  std::atomic<int> many = 0;
  std::thread other([&] { meet(9, many); });
  meet(3, few);
  other.join();
  CHECK(few == 2 * 3 * 3);
  CHECK(many == 2 * 9 * 9);
}

TEST_CASE("an exception on any thread reaches the caller, whose threads then work on") {
  with_threads(4, [] {
    const auto fail = [](std::size_t index) {
      if (index == 50) throw std::range_error("fifty");
    };
    CHECK_THROWS_AS(for_each_index(100, fail), std::range_error);
    std::vector<int> visits(100);
    for_each_index(visits.size(), [&](std::size_t index) { ++visits[index]; });
    CHECK(visits == std::vector(100, 1));
  });
}

}  // namespace sudkit::test
