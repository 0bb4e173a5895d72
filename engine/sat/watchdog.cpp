#include "engine/sat/watchdog.hpp"

#include <chrono>
#include <condition_variable>
#include <mutex>
#include <thread>
#include <vector>

namespace sudkit {
namespace {

/// One thread for every watch in the process, asleep while there is none.
class Watchdog {
 public:
  static Watchdog& instance() {
    static Watchdog watchdog;
    return watchdog;
  }

  void add(const Watch* watch) {
    const std::scoped_lock lock(mutex_);
    watches_.push_back(watch);
    if (asleep_) wake_.notify_one();
  }

  void remove(const Watch* watch) {
    const std::scoped_lock lock(mutex_);
    std::erase(watches_, watch);
  }

 private:
  void patrol(const std::stop_token& stop) {
    std::unique_lock lock(mutex_);
    while (!stop.stop_requested()) {
      asleep_ = true;
      wake_.wait(lock, stop, [&] { return !watches_.empty(); });
      asleep_ = false;
      wake_.wait_for(lock, stop, std::chrono::milliseconds(10), [] { return false; });
      for (const Watch* watch : watches_) watch->check();
    }
  }

  std::mutex mutex_;
  std::condition_variable_any wake_;
  std::vector<const Watch*> watches_;
  bool asleep_ = false;
  std::jthread thread_{[this](const std::stop_token& stop) { patrol(stop); }};
};

}  // namespace

Watch::Watch(const Budget& budget, std::atomic<bool>& flag) : budget_(budget), flag_(flag) {
  Watchdog::instance().add(this);
}

Watch::~Watch() { Watchdog::instance().remove(this); }

}  // namespace sudkit
