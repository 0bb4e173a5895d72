#pragma once

#include <functional>

#include "engine/run/supervisor.hpp"
#include "sudkit/sudkit.hpp"

// Work under a caller's `Control`.

namespace sudkit::api {

using Work = std::function<void(Supervisor&)>;

/// If there is progress to report, the work goes to another thread while this one reports.
void supervise(const Control& control, const Work& work);

/// The same for work that may be done twice, and depends on time only by being cut short. A thread
/// costs more than most small puzzles do, so such work first gets a moment on this one.
void supervise_if_long(const Control& control, int cells, const Work& work);

constexpr Stop to_stop(Ending ending) {
  static_assert(static_cast<int>(Stop::cancelled) == static_cast<int>(Ending::interrupted));
  return static_cast<Stop>(ending);
}

}  // namespace sudkit::api
