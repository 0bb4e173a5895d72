#include "engine/run/parallel.hpp"

#include <oneapi/tbb/global_control.h>
#include <oneapi/tbb/parallel_pipeline.h>
#include <oneapi/tbb/task_arena.h>
#include <oneapi/tbb/task_group.h>
#include <sched.h>

#include <algorithm>
#include <atomic>
#include <optional>
#include <utility>

namespace sudkit {

namespace {

/// What `with_threads` gave this thread; 0 on oneTBB's own. Starting oneTBB takes a millisecond,
/// a third of a short run, so it is left alone until there is work for a second thread.
thread_local int granted_threads = 0;

int usable_cores() {
#ifdef __linux__
  if (cpu_set_t allowed; ::sched_getaffinity(0, sizeof allowed, &allowed) == 0) {
    return CPU_COUNT(&allowed);
  }
#endif
  return tbb::this_task_arena::max_concurrency();
}

class Grant {
 public:
  explicit Grant(int threads) : before_(std::exchange(granted_threads, threads)) {}
  ~Grant() { granted_threads = before_; }

 private:
  int before_;
};

void run_task_tree_in_turn(const std::function<void(const Spawn&)>& root) {
  std::vector<std::function<void()>> waiting;
  const Spawn spawn = [&](std::function<void()> task) { waiting.push_back(std::move(task)); };
  for (root(spawn); !waiting.empty();) {
    const std::function<void()> task = std::move(waiting.back());
    waiting.pop_back();
    task();
  }
}

}  // namespace

void with_threads(int threads, const std::function<void()>& work) {
  const auto granted_work = [&] {
    const Grant grant(threads == 0 ? usable_cores() : threads);
    work();
  };
  if (threads <= 1) return granted_work();
  std::optional<tbb::global_control> beyond_the_cores;
  if (threads > usable_cores()) {
    beyond_the_cores.emplace(tbb::global_control::max_allowed_parallelism, threads);
  }
  tbb::task_arena(threads).execute(granted_work);
}

int thread_count() {
  return granted_threads != 0 ? granted_threads : tbb::this_task_arena::max_concurrency();
}

void isolated(const std::function<void()>& work) {
  if (thread_count() == 1) return work();
  tbb::this_task_arena::isolate(work);
}

void for_each_index(std::size_t count, const std::function<void(std::size_t)>& work) {
  std::atomic<std::size_t> next = 0;
  const auto take_turns = [&] {
    for (std::size_t index = next++; index < count; index = next++) work(index);
  };
  const std::size_t workers = std::min<std::size_t>(count, thread_count());
  if (workers <= 1) return take_turns();
  run_task_tree([&](const Spawn& spawn) {
    for (std::size_t helper = 1; helper < workers; ++helper) spawn(take_turns);
    take_turns();
  });
}

void run_task_tree(const std::function<void(const Spawn&)>& root) {
  if (thread_count() == 1) return run_task_tree_in_turn(root);
  isolated([&] {
    tbb::task_group group;
    const Spawn spawn = [&](std::function<void()> task) { group.run(std::move(task)); };
    group.run_and_wait([&] { root(spawn); });
  });
}

std::size_t ordered_slots() { return thread_count() == 1 ? 1 : std::size_t{4} * thread_count(); }

void run_ordered(const OrderedStages& stages) {
  const std::size_t slots = ordered_slots();
  if (slots == 1) {
    while (stages.read(0)) {
      stages.work(0);
      stages.write(0);
    }
    return;
  }
  if (!stages.read(0)) return;
  if (!stages.read(1)) {
    stages.work(0);
    return stages.write(0);
  }
  // Items leave in order and at most `slots` are under way, so taking slots in turn is safe.
  std::size_t started = 0;
  const auto read = [&](tbb::flow_control& flow) {
    const std::size_t slot = started++ % slots;
    if (started > 2 && !stages.read(slot)) flow.stop();
    return slot;
  };
  const auto work = [&](std::size_t slot) {
    stages.work(slot);
    return slot;
  };
  using tbb::filter_mode;
  tbb::parallel_pipeline(
      slots, tbb::make_filter<void, std::size_t>(filter_mode::serial_in_order, read) &
                 tbb::make_filter<std::size_t, std::size_t>(filter_mode::parallel, work) &
                 tbb::make_filter<std::size_t, void>(filter_mode::serial_in_order, stages.write));
}

}  // namespace sudkit
