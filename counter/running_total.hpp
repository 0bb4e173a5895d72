#pragma once

#include <atomic>
#include <mutex>
#include <optional>

#include "engine/run/count.hpp"
#include "engine/run/progress.hpp"

namespace sudkit {

/// What every counting engine is given.
struct CountJob {
  std::optional<Natural> limit;
  const Budget& budget;
  Progress& progress;
};

/// The sum that an engine's threads add to. It stops them at the limit, and knows whether any of
/// them left work undone.
class RunningTotal {
 public:
  explicit RunningTotal(const CountJob& job)
      : job_(job), budget_(job.budget.until(reached_limit_)) {}

  /// The job's budget, which here is also spent once the limit is reached.
  const Budget& budget() const { return budget_; }

  void add(const Natural& solutions) {
    const std::scoped_lock lock(mutex_);
    total_ += solutions;
    job_.progress.found += solutions.to_double();
    if (job_.limit && total_ >= *job_.limit) reached_limit_ = true;
  }

  /// To be called by whoever drops work.
  void mark_unfinished() { unfinished_ = true; }

  /// If true, the caller must drop its work.
  bool must_stop() {
    if (!budget_.spent()) return false;
    mark_unfinished();
    return true;
  }

  /// Once every thread is done.
  Count result() const {
    return Count(total_, unfinished_ ? job_.budget.ending() : Ending::exact).limited_to(job_.limit);
  }

 private:
  const CountJob& job_;
  std::atomic<bool> reached_limit_ = false;
  std::atomic<bool> unfinished_ = false;
  Budget budget_;
  std::mutex mutex_;
  Natural total_;
};

}  // namespace sudkit
