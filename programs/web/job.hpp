#pragma once

#include <atomic>
#include <condition_variable>
#include <functional>
#include <list>
#include <memory>
#include <mutex>
#include <string>

#include "engine/run/supervisor.hpp"
#include "formats/json/json_line.hpp"

namespace sudkit::web {

/// What the command line has settled for every job.
struct JobSettings {
  double seconds = 0;  ///< 0 for no limit
  int threads = 0;
  std::optional<std::uint64_t> seed;
};

/// The page's end of a job.
struct Listener {
  std::function<void(std::string_view)> hear;
  std::function<bool()> is_there;
};

/// The work for one request. It answers in messages, each a line of JSON; page/messages.d.ts lists
/// them.
class Job {
 public:
  Job(std::string id, const JobSettings& settings) : id_(std::move(id)), settings_(settings) {}

  const std::string& id() const { return id_; }

  /// Runs `work` on threads of its own, and meanwhile tells of its progress. The job is stopped as
  /// soon as the listener has gone. An exception becomes the last message.
  void run(const std::function<void()>& work, const Listener& listener);

  /// From any thread. The work then says what it has so far.
  void stop() { is_stopped_ = true; }

  // For the work:

  void say(std::string_view type, const std::function<void(JsonLine&)>& fill);

  const Budget& budget() const { return budget_; }
  /// The same, but spent after so many seconds at the latest.
  Budget budget_of(double seconds) const;
  Supervisor& supervisor() { return supervisor_; }
  /// For the next stage of the work.
  Progress& fresh_progress();
  std::uint64_t seed() const;

  /// Throws `Refusal` if `ending` cut short some work that has no partial answer.
  void require_finished(Ending ending) const;

 private:
  void watch(const std::function<bool()>& ends_soon);
  bool is_heard();

  std::string id_;
  JobSettings settings_;
  std::atomic<bool> is_stopped_ = false;
  Supervisor supervisor_{settings_.seconds, &is_stopped_};
  Budget budget_ = supervisor_.fresh_budget();
  Progress progress_;
  std::mutex speaking_;
  const Listener* listener_ = nullptr;
};

/// The jobs under way.
class Jobs {
 public:
  static constexpr std::size_t most_jobs = 8;

  explicit Jobs(const JobSettings& settings);

  /// The job has its place for as long as it lives. Null if there is none, even after a moment in
  /// which abandoned jobs can end.
  std::shared_ptr<Job> admit(std::string id);

  void stop(std::string_view id);

 private:
  void dismiss(const Job& job);

  JobSettings settings_;
  std::mutex mutex_;
  std::condition_variable vacancy_;
  std::list<Job> running_;
};

}  // namespace sudkit::web
