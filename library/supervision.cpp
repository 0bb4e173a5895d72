#include "library/supervision.hpp"

#include <chrono>
#include <future>

#include "engine/run/parallel.hpp"
#include "engine/run/thread_start.hpp"
#include "library/inside.hpp"

namespace sudkit::api {
namespace {

constexpr std::chrono::milliseconds between_reports{50};
constexpr double moment = 0.001;
/// Setting up a larger puzzle takes too long to do twice.
constexpr int most_cells_for_a_moment = 400;

void check_control(const Control& control) {
  static_assert(most_threads == 1024);
  require(control.seconds >= 0 && control.threads >= 0, "limits cannot be negative");
  require(control.threads <= most_threads, "there can be at most 1024 threads");
}

void work_here(const Work& work, Supervisor& supervisor, int threads) {
  or_invalid([&] { with_threads(threads, [&] { work(supervisor); }); });
}

Status status_of(const Supervisor& supervisor) {
  Status status{.finished = supervisor.finished()};
  supervisor.look_at_oldest([&](const Task& task) { status.found = task.progress.found; });
  return status;
}

void work_aside(const Control& control, const Work& work) {
  const auto is_cancelled = [&] { return control.cancel != nullptr && *control.cancel; };
  std::atomic<bool> stopped = is_cancelled();
  Supervisor supervisor(control.seconds, &stopped);
  std::packaged_task<void()> task([&] { work_here(work, supervisor, control.threads); });
  std::future<void> done = task.get_future();
  const std::jthread worker = start_thread(std::ref(task));
  try {
    while (done.wait_for(between_reports) != std::future_status::ready) {
      if (!stopped) control.progress(status_of(supervisor));
      stopped = stopped || is_cancelled();
    }
  } catch (...) {
    stopped = true;
    throw;
  }
  done.get();
}

/// Whether the work ended before its time limit could touch it. More threads would start too late.
bool is_done_in_a_moment(const Control& control, const Work& work) {
  const Stopwatch stopwatch;
  Supervisor supervisor(moment, control.cancel);
  try {
    work_here(work, supervisor, 1);
  } catch (const std::invalid_argument&) {
    if (stopwatch.seconds() < moment) throw;
  }
  return stopwatch.seconds() < moment;
}

}  // namespace

void supervise(const Control& control, const Work& work) {
  check_control(control);
  if (control.progress) return work_aside(control, work);
  Supervisor supervisor(control.seconds, control.cancel);
  work_here(work, supervisor, control.threads);
}

void supervise_if_long(const Control& control, int cells, const Work& work) {
  check_control(control);
  const bool has_a_moment = control.seconds == 0 || control.seconds > moment;
  if (control.progress && has_a_moment && cells <= most_cells_for_a_moment &&
      is_done_in_a_moment(control, work)) {
    return;
  }
  supervise(control, work);
}

}  // namespace sudkit::api
