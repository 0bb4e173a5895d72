#pragma once

#include <atomic>
#include <functional>
#include <limits>
#include <optional>

#include "engine/run/ending.hpp"

namespace sudkit {

/// Seconds since some fixed moment. It is called from several threads.
using Clock = std::function<double()>;

double wall_clock();

/// When long work must stop: at a wall-clock deadline, or once a flag is raised.
class Budget {
 public:
  /// Never spent.
  Budget() = default;

  /// Spent `seconds` from now (0 for never), or once `*interrupt` is true.
  explicit Budget(double seconds, const std::atomic<bool>* interrupt = nullptr,
                  Clock clock = wall_clock);

  /// The same budget, but also spent once `called_off` is true. Both must outlive the result.
  Budget until(const std::atomic<bool>& called_off) const;

  /// `timeout` or `interrupted` once the work must stop.
  std::optional<Ending> spent() const;

  /// The ending to report for work that a spent budget has stopped.
  Ending ending() const { return spent().value_or(Ending::timeout); }

  /// Infinite without a deadline.
  double seconds_left() const;
  /// What it had at the start. Unlike `seconds_left`, this may guide a choice.
  double seconds_granted() const {
    return outer_ != nullptr ? outer_->seconds_granted() : granted_;
  }

 private:
  double granted_ = std::numeric_limits<double>::infinity();
  double deadline_ = granted_;
  const std::atomic<bool>* interrupt_ = nullptr;
  const Budget* outer_ = nullptr;
  Clock clock_ = wall_clock;
};

/// Lets a tight loop ask "is the budget spent?" at every step, and reads the clock only rarely.
class BudgetPoller {
 public:
  BudgetPoller(const Budget& budget, int steps_per_reading)
      : budget_(budget), period_(steps_per_reading), countdown_(steps_per_reading) {}

  bool spent() {
    if (--countdown_ > 0) return spent_;
    countdown_ = period_;
    spent_ = budget_.spent().has_value();
    return spent_;
  }

 private:
  const Budget& budget_;
  int period_;
  int countdown_;
  bool spent_ = false;
};

class Stopwatch {
 public:
  double seconds() const { return wall_clock() - start_; }

 private:
  double start_ = wall_clock();
};

}  // namespace sudkit
