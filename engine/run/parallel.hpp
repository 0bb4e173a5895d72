#pragma once

#include <cstddef>
#include <functional>
#include <vector>

// The few shapes of parallel work that sudkit needs, on oneTBB.

namespace sudkit {

inline constexpr int most_threads = 1024;

/// Runs `work` with this many threads (0 for every core) behind the functions below. They start
/// when first needed, which may throw `ThreadFailure`, and have ended when this returns.
void with_threads(int threads, const std::function<void()>& work);

int thread_count();

/// While it waits for the tasks of `work`, this thread takes on no others. Without that it could
/// pick up another puzzle, and come back long after its own deadline.
void isolated(const std::function<void()>& work);

/// Calls `work(0)` to `work(count - 1)`, starting them in that order. Isolated.
void for_each_index(std::size_t count, const std::function<void(std::size_t)>& work);

using Spawn = std::function<void(std::function<void()>)>;

/// Runs `root` and all that it spawns, directly or not. A thread takes its own newest task first
/// and another's oldest. Isolated.
void run_task_tree(const std::function<void(const Spawn&)>& root);

/// The stages of an ordered batch. Each gets the slot, below `ordered_slots()`, of its item.
struct OrderedStages {
  std::function<bool(std::size_t)> read;   ///< one at a time; false when there is no more
  std::function<void(std::size_t)> work;   ///< many at a time
  std::function<void(std::size_t)> write;  ///< one at a time, in the order read
};

std::size_t ordered_slots();
void run_ordered(const OrderedStages& stages);

/// `run_ordered` over a few reused `Item`s, so that memory stays level however long the batch.
template <class Item, class Read, class Work, class Write>
void run_ordered(Read read, Work work, Write write) {
  std::vector<Item> items(ordered_slots());
  run_ordered({[&](std::size_t slot) { return read(items[slot]); },
               [&](std::size_t slot) { work(items[slot]); },
               [&](std::size_t slot) { write(items[slot]); }});
}

}  // namespace sudkit
