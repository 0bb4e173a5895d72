#pragma once

#include <atomic>

namespace sudkit {

/// What long work tells an onlooker on another thread. Approximate, and never part of an answer.
struct Progress {
  static constexpr double unknown = -1;

  std::atomic<double> found = 0;
  /// From 0 to 1, for work whose end can be foreseen.
  std::atomic<double> fraction = unknown;
};

}  // namespace sudkit
