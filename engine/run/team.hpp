#pragma once

#include <functional>
#include <memory>

namespace sudkit {

/// The threads behind one `with_threads`: the caller, and helpers that live no longer than the
/// team.
///
/// oneTBB shares out the work, but starts no thread. Its own workers belong to the whole process:
/// they are lost in a fork, abort if they cannot start, and have one limit for all callers.
class Team {
 public:
  /// Becomes this thread's team for as long as it lives. 0 is for every core.
  explicit Team(int size);
  ~Team();
  Team(const Team&) = delete;
  Team& operator=(const Team&) = delete;

  /// The team that this thread works for, if any.
  static Team* current();

  int size() const { return size_; }

  /// Runs `work` in the team's arena, outside which oneTBB must not be called. Starting oneTBB
  /// takes a millisecond, a third of a short run, so that is put off until now.
  void enter(const std::function<void()>& work);

  /// To be called in the arena, before a task is offered to others. Throws `ThreadFailure`.
  void call_helpers();

 private:
  class Arena;
  class Helpers;

  /// Where a thread is at the moment.
  struct Seat {
    Team* team = nullptr;
    bool is_in_arena = false;
  };
  static thread_local Seat seat_;

  int size_;
  Seat seat_before_;
  std::unique_ptr<Arena> arena_;
  std::unique_ptr<Helpers> helpers_;
};

}  // namespace sudkit
