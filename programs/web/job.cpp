#include "programs/web/job.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <chrono>
#include <future>

#include "engine/run/parallel.hpp"
#include "engine/run/random.hpp"
#include "programs/common/signals.hpp"

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace sudkit::web {

using namespace std::chrono_literals;

void Job::run(const std::function<void()>& work, const Listener& listener) {
  listener_ = &listener;
  if (!listener.is_there()) return;
  const auto complain = [&](std::string_view cause) {
    say("error", [&](JsonLine& json) { json.text("message", cause); });
  };
  try {
    std::future<void> worker =
        std::async(std::launch::async, [&] { with_threads(settings_.threads, work); });
    watch([&] { return worker.wait_for(5ms) == std::future_status::ready; });
    worker.get();
  } catch (const std::bad_alloc&) {
    complain("out of memory");
  } catch (const std::exception& error) {
    complain(error.what());
  }
}

void Job::watch(const std::function<bool()>& ends_soon) {
  constexpr double seconds_between_reports = 0.1;
  const Stopwatch stopwatch;
  for (double reported = 0; !ends_soon();) {
    if (stop_requested() || !is_heard()) stop();
    if (stopwatch.seconds() < reported + seconds_between_reports) continue;
    reported = stopwatch.seconds();
    say("progress", [&](JsonLine& json) {
      json.raw("found", fmt::to_string(progress_.found.load()))  // `real` might round it up
          .real("fraction", progress_.fraction)
          .real("seconds", reported);
    });
  }
}

bool Job::is_heard() {
  const std::scoped_lock lock(speaking_);
  return listener_->is_there();
}

void Job::say(std::string_view type, const std::function<void(JsonLine&)>& fill) {
  std::string line;
  JsonLine json(line);
  fill(json.text("type", type));
  json.finish();
  const std::scoped_lock lock(speaking_);
  listener_->hear(line);
}

Budget Job::budget_of(double seconds) const {
  constexpr double instant = 1e-9;  // 0 would be no limit
  return supervisor_.budget_of(std::clamp(budget_.seconds_left(), instant, seconds));
}

Progress& Job::fresh_progress() {
  progress_.found = 0;
  progress_.fraction = Progress::unknown;
  return progress_;
}

std::uint64_t Job::seed() const { return settings_.seed ? *settings_.seed : fresh_seed(); }

void Job::require_finished(Ending ending) const {
  if (ending == Ending::interrupted) throw Refusal("the work was stopped");
  if (!is_cut_short(ending)) return;
  throw Refusal(fmt::format("no answer came within the limit of {} s; sudweb --timeout raises it",
                            settings_.seconds));
}

Jobs::Jobs(const JobSettings& settings) : settings_(settings) {
#ifdef __GLIBC__
  // Left to itself, glibc raises these as large blocks are freed, and then each thread's heap keeps
  // tens of megabytes that not even `malloc_trim` gives back.
  constexpr int large_block = 2 << 20;
  ::mallopt(M_MMAP_THRESHOLD, large_block);
  ::mallopt(M_TRIM_THRESHOLD, large_block);
#endif
}

std::shared_ptr<Job> Jobs::admit(std::string id) {
  std::unique_lock lock(mutex_);
  if (!vacancy_.wait_for(lock, 2s, [&] { return running_.size() < most_jobs; })) return nullptr;
  Job& job = running_.emplace_back(std::move(id), settings_);
  lock.unlock();
  return {&job, [this](const Job* ended) { dismiss(*ended); }};
}

void Jobs::dismiss(const Job& job) {
  const std::scoped_lock lock(mutex_);
  running_.remove_if([&](const Job& other) { return &other == &job; });
  vacancy_.notify_one();
#ifdef __GLIBC__
  if (running_.empty()) ::malloc_trim(0);
#endif
}

void Jobs::stop(std::string_view id) {
  const std::scoped_lock lock(mutex_);
  for (Job& job : running_) {
    if (job.id() == id) job.stop();
  }
}

}  // namespace sudkit::web
