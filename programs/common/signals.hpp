#pragma once

#include <sys/types.h>

#include <atomic>

#include "programs/common/output.hpp"

// SIGINT, SIGTERM and SIGHUP ask a run to stop and give the answers that it has. It ends outright
// at a second signal a good while later, or if it is stuck some seconds after SIGTERM or SIGHUP.

namespace sudkit {

/// A signal that the parent process ignores stays ignored, as `nohup` expects.
void handle_signals();

/// Raised by those signals.
std::atomic<bool>& stop_requested();

/// After SIGTERM or SIGHUP, ends the process by that signal, so that its parent sees why.
void end_if_terminated();

/// For as long as it lives, a run that ends outright still puts aside the draft of `output`.
class DraftGuard {
 public:
  explicit DraftGuard(const Output& output);
  ~DraftGuard();
  DraftGuard(const DraftGuard&) = delete;
  DraftGuard& operator=(const DraftGuard&) = delete;
};

/// Passes the signals on to the child that this process is waiting for; 0 for none.
void pass_signals_to(pid_t child);

}  // namespace sudkit
