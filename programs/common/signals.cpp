#include "programs/common/signals.hpp"

#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <ctime>

namespace sudkit {
namespace {

/// Some wrappers send a signal twice at once, which must not count as insisting.
constexpr time_t seconds_to_insist = 2;
/// A run can be stuck in a write to a pipe that nobody reads.
constexpr unsigned seconds_of_grace = 5;

// Signal handlers can reach nothing but globals.
std::atomic<bool> stopping = false;
std::atomic<time_t> first_signal_time = 0;
std::atomic<int> terminating_signal = 0;
std::atomic<const Output*> guarded_output = nullptr;
std::atomic<pid_t> awaited_child = 0;

/// Without SA_RESTART, so that a call which waits gives way.
void set_handler(int signal, void (*handler)(int)) {
  struct sigaction action {};
  action.sa_handler = handler;
  ::sigaction(signal, &action, nullptr);
}

[[noreturn]] void end_by(int signal) {
  set_handler(signal, SIG_DFL);
  sigset_t only;
  sigemptyset(&only);
  sigaddset(&only, signal);
  ::pthread_sigmask(SIG_UNBLOCK, &only, nullptr);
  std::raise(signal);
  ::_exit(128 + signal);  // the first process of a container survives its own signals
}

void end_outright(int signal) {
  if (const Output* output = guarded_output) output->put_draft_aside();
  end_by(signal);
}

void on_stop_signal(int signal) {
  const int errno_before = errno;
  stopping = true;
  if (const pid_t child = awaited_child) ::kill(child, signal);
  const time_t now = ::time(nullptr);
  time_t first = 0;
  if (!first_signal_time.compare_exchange_strong(first, now) && now - first >= seconds_to_insist) {
    end_outright(signal);
  }
  if (signal != SIGINT && terminating_signal.exchange(signal) == 0) {
    set_handler(SIGALRM, [](int) { end_outright(terminating_signal); });
    ::alarm(seconds_of_grace);
  }
  errno = errno_before;
}

}  // namespace

void handle_signals() {
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
    struct sigaction inherited {};
    ::sigaction(signal, nullptr, &inherited);
    if (inherited.sa_handler != SIG_IGN) set_handler(signal, on_stop_signal);
  }
  set_handler(SIGPIPE, SIG_DFL);  // a closed pipe ends the run quietly
  set_handler(SIGXFSZ, SIG_IGN);  // a file that may not grow is an error like a full disk
}

std::atomic<bool>& stop_requested() { return stopping; }

void end_if_terminated() {
  if (const int signal = terminating_signal) end_by(signal);
}

DraftGuard::DraftGuard(const Output& output) {
  if (!output.has_draft()) return;
  guarded_output = &output;
  // Only standard error can be a pipe now, and the answers are worth more than the notes. Unlike
  // "ignore", a handler is not handed down to children.
  set_handler(SIGPIPE, [](int) {});
}

DraftGuard::~DraftGuard() { guarded_output = nullptr; }

void pass_signals_to(pid_t child) { awaited_child = child; }

}  // namespace sudkit
