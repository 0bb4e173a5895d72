#pragma once

#include <atomic>
#include <cstdint>
#include <functional>
#include <mutex>
#include <vector>

#include "engine/run/budget.hpp"
#include "engine/run/progress.hpp"

namespace sudkit {

class Task;

/// Gives each puzzle of a run its own time limit, and lets a display see how they are doing.
class Supervisor {
 public:
  /// `seconds_each` is 0 for no limit.
  explicit Supervisor(double seconds_each = 0, const std::atomic<bool>* interrupt = nullptr)
      : seconds_each_(seconds_each), interrupt_(interrupt) {}

  Budget budget_of(double seconds) const { return Budget(seconds, interrupt_); }
  Budget fresh_budget() const { return budget_of(seconds_each_); }
  bool is_interrupted() const { return interrupt_ != nullptr && *interrupt_; }

  void add_finished(std::uint64_t puzzles) { finished_ += puzzles; }
  std::uint64_t finished() const { return finished_; }

  /// Calls `look` with the longest-running task, if there is one.
  void look_at_oldest(const std::function<void(const Task&)>& look) const {
    const std::scoped_lock lock(mutex_);
    if (!tasks_.empty()) look(*tasks_.front());
  }

 private:
  friend class Task;

  double seconds_each_;
  const std::atomic<bool>* interrupt_;
  std::atomic<std::uint64_t> finished_ = 0;
  mutable std::mutex mutex_;
  std::vector<const Task*> tasks_;
};

/// The work on one puzzle, from its construction to its destruction.
class Task {
 public:
  explicit Task(Supervisor& supervisor)
      : budget(supervisor.fresh_budget()), supervisor_(supervisor) {
    const std::scoped_lock lock(supervisor_.mutex_);
    supervisor_.tasks_.push_back(this);
  }
  ~Task() {
    const std::scoped_lock lock(supervisor_.mutex_);
    std::erase(supervisor_.tasks_, this);
  }
  Task(const Task&) = delete;
  Task& operator=(const Task&) = delete;

  const Budget budget;
  const Stopwatch stopwatch;
  Progress progress;

 private:
  Supervisor& supervisor_;
};

}  // namespace sudkit
