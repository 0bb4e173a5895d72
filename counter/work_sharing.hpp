#pragma once

#include <atomic>
#include <functional>
#include <utility>

#include "engine/run/parallel.hpp"

namespace sudkit {

/// Work that splits itself only while some thread has none.
class WorkSharing {
 public:
  /// Runs `first`, and all that is handed over, on all threads.
  void run(const std::function<void()>& first) {
    run_task_tree([&](const Spawn& spawn) {
      spawn_ = spawn;
      first();
      --tasks_;
    });
  }

  bool has_idle_thread() const { return tasks_ < threads_; }

  void hand_over(std::function<void()> task) {
    ++tasks_;
    spawn_([this, work = std::move(task)] {
      work();
      --tasks_;
    });
  }

 private:
  Spawn spawn_;
  int threads_ = thread_count();
  std::atomic<int> tasks_ = 1;
};

}  // namespace sudkit
