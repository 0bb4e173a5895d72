#include "engine/run/parallel.hpp"

#include <oneapi/tbb/parallel_pipeline.h>
#include <oneapi/tbb/task_arena.h>
#include <oneapi/tbb/task_group.h>

#include <algorithm>
#include <atomic>
#include <memory>
#include <utility>

#include "engine/run/team.hpp"

#ifdef SUDKIT_SANITIZE_THREADS
#include <sanitizer/tsan_interface.h>

/// All that ThreadSanitizer sees of oneTBB's library is its calls to `memset`, on memory that the
/// library recycles between threads.
extern "C" const char* __tsan_default_suppressions() { return "called_from_lib:libtbb.so\n"; }
#endif

namespace sudkit {
namespace {

/// Tells ThreadSanitizer of an order that oneTBB keeps: what a thread did before it passed a baton
/// comes before what another does after taking it. In other builds it is nothing.
struct Baton {
#ifdef SUDKIT_SANITIZE_THREADS
  void pass() { __tsan_release(this); }
  void take() { __tsan_acquire(this); }
#else
  void pass() {}
  void take() {}
#endif
};

/// Does `action` at the end of a scope, also when an exception ends it.
template <void (Baton::*action)()>
struct AtEnd {
  Baton& baton;
  ~AtEnd() { (baton.*action)(); }
};
using PassAtEnd = AtEnd<&Baton::pass>;
using TakeAtEnd = AtEnd<&Baton::take>;

PassAtEnd hold(Baton& baton) {
  baton.take();
  return {baton};
}

/// Work outside any `with_threads` has every core.
void in_arena(const std::function<void()>& work) {
  if (Team* team = Team::current()) return team->enter(work);
  Team(0).enter(work);
}

void run_task_tree_in_turn(const std::function<void(const Spawn&)>& root) {
  std::vector<std::function<void()>> waiting;
  const Spawn spawn = [&](std::function<void()> task) { waiting.push_back(std::move(task)); };
  for (root(spawn); !waiting.empty();) {
    const std::function<void()> task = std::move(waiting.back());
    waiting.pop_back();
    task();
  }
}

void run_task_tree_together(const std::function<void(const Spawn&)>& root) {
  struct Job {
    Baton spawned;
    std::function<void()> work;
  };
  Team& team = *Team::current();
  tbb::task_group group;
  Baton finished;
  const Spawn spawn = [&](std::function<void()> work) {
    team.call_helpers();
    auto job = std::make_unique<Job>(Job{{}, std::move(work)});
    job->spawned.pass();
    group.run([&finished, job = std::move(job)] {
      job->spawned.take();
      const PassAtEnd done{finished};
      std::exchange(job->work, nullptr)();  // what it holds is freed before the wait ends
    });
  };
  const TakeAtEnd all_done{finished};
  group.run_and_wait([&] { root(spawn); });
}

/// Slots 0 and 1 have been read already.
void run_pipeline(const OrderedStages& stages, std::size_t slots) {
  Team::current()->call_helpers();
  Baton reading;
  Baton writing;
  Baton finished;
  std::vector<Baton> items(slots);
  // Items leave in order and at most `slots` are under way, so taking slots in turn is safe.
  std::size_t started = 0;
  const auto read = [&](tbb::flow_control& flow) {
    const std::size_t slot = started++ % slots;
    const PassAtEnd held[] = {{finished}, hold(reading), hold(items[slot])};
    if (started > 2 && !stages.read(slot)) flow.stop();
    return slot;
  };
  const auto work = [&](std::size_t slot) {
    const PassAtEnd held[] = {{finished}, hold(items[slot])};
    stages.work(slot);
    return slot;
  };
  const auto write = [&](std::size_t slot) {
    const PassAtEnd held[] = {{finished}, hold(writing), hold(items[slot])};
    stages.write(slot);
  };
  reading.pass();
  const TakeAtEnd all_done{finished};
  using tbb::filter_mode;
  tbb::parallel_pipeline(
      slots, tbb::make_filter<void, std::size_t>(filter_mode::serial_in_order, read) &
                 tbb::make_filter<std::size_t, std::size_t>(filter_mode::parallel, work) &
                 tbb::make_filter<std::size_t, void>(filter_mode::serial_in_order, write));
}

}  // namespace

void with_threads(int threads, const std::function<void()>& work) {
  const Team team(threads);
  work();
}

int thread_count() {
  const Team* team = Team::current();
  return team != nullptr ? team->size() : Team(0).size();
}

void isolated(const std::function<void()>& work) {
  if (thread_count() == 1) return work();
  in_arena([&] { tbb::this_task_arena::isolate(work); });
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
  isolated([&] { run_task_tree_together(root); });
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
  in_arena([&] { run_pipeline(stages, slots); });
}

}  // namespace sudkit
