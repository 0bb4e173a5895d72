#include "library/python/stream.hpp"

#include <unistd.h>

#include <chrono>
#include <condition_variable>
#include <mutex>
#include <stdexcept>
#include <thread>

namespace sudkit::python {

struct SolutionStream::Search {
  static constexpr std::size_t most_ahead = 256;

  void run(const api::Board& puzzle, std::uint64_t limit) {
    std::exception_ptr thrown;
    try {
      std::uint64_t found = 0;
      api::each_solution(
          puzzle, [&](const api::Board& solution) { return offer(solution) && ++found != limit; },
          {.seconds = 0, .threads = 1, .cancel = &closed});
    } catch (...) {
      thrown = std::current_exception();
    }
    const std::scoped_lock lock(mutex);
    failure = thrown;
    has_ended = true;
    changed.notify_all();
  }

  bool offer(const api::Board& solution) {
    std::unique_lock lock(mutex);
    changed.wait(lock, [&] { return ready.size() < most_ahead || closed; });
    ready.push_back(solution);
    changed.notify_all();
    return !closed;
  }

  std::mutex mutex;
  std::condition_variable changed;
  std::vector<api::Board> ready;
  std::exception_ptr failure;
  bool has_ended = false;
  std::atomic<bool> closed = false;
  std::jthread thread;  ///< last, so that it ends first
};

SolutionStream::SolutionStream(const api::Board& puzzle, std::uint64_t limit)
    : search_(std::make_unique<Search>()), process_(::getpid()) {
  search_->thread =
      std::jthread([search = search_.get(), puzzle, limit] { search->run(puzzle, limit); });
}

SolutionStream::~SolutionStream() {
  if (::getpid() != process_) {
    // The thread stayed with the parent, perhaps with the lock, so nothing here can be undone.
    [[maybe_unused]] const Search* const abandoned = search_.release();
    return;
  }
  const std::scoped_lock lock(search_->mutex);
  search_->closed = true;
  search_->changed.notify_all();
}

std::optional<std::vector<api::Board>> SolutionStream::next(const api::Control& control) {
  if (::getpid() != process_) {
    throw std::runtime_error("an iterator of solutions cannot go on after a fork");
  }
  using Seconds = std::chrono::duration<double>;
  const auto start = std::chrono::steady_clock::now();
  Search& search = *search_;
  while (control.seconds == 0 ||
         std::chrono::steady_clock::now() - start < Seconds(control.seconds)) {
    std::unique_lock lock(search.mutex);
    if (search.changed.wait_for(lock, std::chrono::milliseconds(50),
                                [&] { return !search.ready.empty() || search.has_ended; })) {
      if (search.ready.empty() && search.failure) std::rethrow_exception(search.failure);
      search.changed.notify_all();
      return std::exchange(search.ready, {});
    }
    lock.unlock();
    control.progress({});
  }
  return std::nullopt;
}

}  // namespace sudkit::python
