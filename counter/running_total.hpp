#pragma once

#include <algorithm>
#include <atomic>
#include <mutex>
#include <optional>

#include "engine/run/budget.hpp"
#include "engine/run/count.hpp"
#include "engine/run/progress.hpp"

namespace sudkit {

/// What every counting engine is given.
struct CountJob {
  std::optional<Natural> limit;
  const Budget& budget;
  Progress& progress;
};

inline std::uint64_t most_solutions(const std::optional<Natural>& limit) {
  return limit ? limit->saturated() : UINT64_MAX;
}

/// The sum that an engine's threads add to. It stops them at the limit, and knows whether any of
/// them left work undone.
class RunningTotal {
 public:
  /// `most_work` is in the engine's own unit.
  explicit RunningTotal(const CountJob& job, std::uint64_t most_work = UINT64_MAX)
      : job_(job), work_left_(most_work), done_(most_work == 0), budget_(job.budget.until(done_)) {}

  /// The job's budget, which here is also spent once the limit or `most_work` is reached.
  const Budget& budget() const { return budget_; }

  void add(const Natural& solutions, std::uint64_t work = 0) {
    const std::scoped_lock lock(mutex_);
    total_ += solutions;
    job_.progress.found += solutions.to_double();
    work_left_ -= std::min(work, work_left_);
    if (work_left_ == 0 || (job_.limit && total_ >= *job_.limit)) done_ = true;
  }

  /// To be called by whoever drops work.
  void mark_unfinished() { unfinished_ = true; }

  /// If true, the caller must drop its work.
  bool must_stop() {
    if (!budget_.spent()) return false;
    mark_unfinished();
    return true;
  }

  /// Until every thread is done, only its number means anything.
  Count result() const {
    const std::scoped_lock lock(mutex_);
    const Ending ending =
        unfinished_ ? job_.budget.spent().value_or(Ending::gave_up) : Ending::finished;
    return Count(total_, ending).limited_to(job_.limit);
  }

 private:
  const CountJob& job_;
  std::uint64_t work_left_;
  std::atomic<bool> done_;
  std::atomic<bool> unfinished_ = false;
  Budget budget_;
  mutable std::mutex mutex_;
  Natural total_;
};

}  // namespace sudkit
