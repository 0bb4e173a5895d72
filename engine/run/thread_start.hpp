#pragma once

#include <system_error>
#include <thread>
#include <utility>

namespace sudkit {

/// The system would not give this process another thread.
struct ThreadFailure : std::system_error {
  explicit ThreadFailure(std::error_code cause)
      : std::system_error(cause, "cannot start a thread") {}
};

template <class Work>
std::jthread start_thread(Work work) try {
  return std::jthread(std::move(work));
} catch (const std::system_error& error) {
  throw ThreadFailure(error.code());
}

}  // namespace sudkit
