#include <doctest/doctest.h>
#include <sys/wait.h>
#include <unistd.h>

#include <atomic>
#include <cstdio>
#include <cstdlib>
#include <functional>
#include <string>
#include <thread>

#include "engine/run/parallel.hpp"
#include "engine/sat/watchdog.hpp"
#include "sudkit/sudkit.hpp"

namespace sudkit::test {
namespace {

/// Whether `work` returns true in a child, which then exits as a program does.
bool holds_in_child(const std::function<bool()>& work) {
  std::fflush(nullptr);
  const pid_t child = ::fork();
  if (child == 0) {
    ::alarm(120);  // a hang is a failure
    std::exit(work() ? 0 : 1);
  }
  int status = -1;
  ::waitpid(child, &status, 0);
  return status == 0;
}

bool does_every_job() {
  const Limits limits{.seconds = 0, .threads = 3};
  const NewPuzzle made = generate({.box_height = 2, .pair = true, .seed = 1}, limits);
  const Sudoku vast = read(std::string(256, '.'));
  return made.minimal && count(made.puzzle, 0, limits).at_least == "1" &&
         solve(made.puzzle, limits).solution->candidates == made.solution.candidates &&
         count(read(std::string(16, '.')), 0, limits).at_least == "288" &&
         !count(vast, 0, {.seconds = 0.05, .threads = 3}).exact;
}

/// Returns only if three threads really work at once.
bool threads_meet() {
  std::atomic<int> arrived = 0;
  with_threads(3, [&] {
    for_each_index(3, [&](std::size_t) {
      for (++arrived; arrived < 3;) std::this_thread::yield();
    });
  });
  return arrived == 3;
}

/// Returns only if the watchdog is at work.
bool deadline_fires() {
  const Budget budget(0.001);
  std::atomic<bool> fired = false;
  const Watch watch(budget, fired);
  while (!fired) std::this_thread::yield();
  return budget.spent().has_value();
}

}  // namespace

// Not with the quick tests, as the sanitizers do not support threads after a fork.
TEST_SUITE("slow") {
  TEST_CASE("a child has deadlines, threads and an exit after its parent has used them") {
    const auto all_works = [] { return does_every_job() && threads_meet() && deadline_fires(); };
    REQUIRE(all_works());
    CHECK(holds_in_child([&] { return all_works() && holds_in_child(all_works); }));
    CHECK(holds_in_child([] { return true; }));
    CHECK(all_works());
  }

  TEST_CASE("a child can work although another thread was in a call at the fork") {
    REQUIRE(does_every_job());
    const std::jthread busy([](const std::stop_token& stop) {
      const Sudoku vast = read(std::string(256, '.'));
      while (!stop.stop_requested()) {
        count(vast, 0, {.seconds = 0.05, .threads = 2});
        deadline_fires();
      }
    });
    for (int round = 0; round < 5; ++round) {
      CHECK(holds_in_child([] { return does_every_job() && deadline_fires(); }));
    }
  }
}

}  // namespace sudkit::test
