#include "engine/run/budget.hpp"

#include <algorithm>
#include <chrono>
#include <cmath>

namespace sudkit {

double wall_clock() {
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

Budget::Budget(double seconds, const std::atomic<bool>* interrupt, Clock clock)
    : interrupt_(interrupt), clock_(std::move(clock)) {
  if (seconds <= 0) return;
  granted_ = seconds;
  deadline_ = clock_() + seconds;
}

Budget Budget::until(const std::atomic<bool>& called_off) const {
  Budget inner(0, &called_off, clock_);
  inner.outer_ = this;
  return inner;
}

std::optional<Ending> Budget::spent() const {
  if (interrupt_ != nullptr && interrupt_->load(std::memory_order_relaxed)) {
    return Ending::interrupted;
  }
  if (std::isfinite(deadline_) && clock_() >= deadline_) return Ending::timeout;
  return outer_ != nullptr ? outer_->spent() : std::nullopt;
}

double Budget::seconds_left() const {
  const double own = std::max(0.0, deadline_ - clock_());
  return outer_ != nullptr ? std::min(own, outer_->seconds_left()) : own;
}

}  // namespace sudkit
