#pragma once

#include <condition_variable>
#include <mutex>
#include <string>
#include <thread>

#include "engine/run/supervisor.hpp"

namespace sudkit {

/// What a program's numbers count, for its line of progress.
struct ProgressWords {
  std::string found = "found";  ///< after `Progress::found`; empty to leave that out
  bool shows_rate = true;
  std::string items = "puzzles";
  std::uint64_t total_items = 0;  ///< 0 if unknown
};

/// Standard error: messages, and on a terminal one line of progress below them.
class Console {
 public:
  ~Console();

  void print(std::string_view line);

  /// Nothing shows for the first second.
  void show_progress(const Supervisor& supervisor, ProgressWords words);

  /// Clears the line of progress, and keeps it away for as long as the lock is held.
  std::unique_lock<std::mutex> hide_progress();

 private:
  std::mutex mutex_;
  std::condition_variable_any tick_;
  bool progress_visible_ = false;
  std::jthread painter_;
};

}  // namespace sudkit
