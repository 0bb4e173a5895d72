#include "engine/sat/watchdog.hpp"

#include <pthread.h>

#include <chrono>
#include <mutex>
#include <vector>

#include "engine/run/thread_start.hpp"

namespace sudkit {
namespace {

/// One thread for every watch in the process. It starts with the first watch and ends soon after
/// the last, and nobody waits for it, so neither a fork nor an exit depends on it.
class Watchdog {
 public:
  void add(const Watch* watch) {
    const std::scoped_lock lock(mutex_);
    if (!on_patrol_) start_thread([this] { patrol(); }).detach();
    on_patrol_ = true;
    watches_.push_back(watch);
  }

  void remove(const Watch* watch) {
    const std::scoped_lock lock(mutex_);
    std::erase(watches_, watch);
  }

  void before_fork() { mutex_.lock(); }
  void after_fork_in_parent() { mutex_.unlock(); }
  /// The threads that patrolled and were watched have stayed with the parent.
  void after_fork_in_child() {
    watches_.clear();
    on_patrol_ = false;
    mutex_.unlock();
  }

 private:
  void patrol() {
    while (true) {
      std::this_thread::sleep_for(std::chrono::milliseconds(10));
      const std::scoped_lock lock(mutex_);
      on_patrol_ = !watches_.empty();
      if (!on_patrol_) return;
      for (const Watch* watch : watches_) watch->check();
    }
  }

  std::mutex mutex_;
  std::vector<const Watch*> watches_;
  bool on_patrol_ = false;
};

Watchdog& watchdog = *new Watchdog;  // never destroyed, as its thread may outlive `main`

[[maybe_unused]] const int fork_handlers =
    ::pthread_atfork([] { watchdog.before_fork(); }, [] { watchdog.after_fork_in_parent(); },
                     [] { watchdog.after_fork_in_child(); });

}  // namespace

Watch::Watch(const Budget& budget, std::atomic<bool>& flag) : budget_(budget), flag_(flag) {
  watchdog.add(this);
}

Watch::~Watch() { watchdog.remove(this); }

}  // namespace sudkit
