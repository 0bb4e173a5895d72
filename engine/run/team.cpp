#include "engine/run/team.hpp"

#include <oneapi/tbb/task_arena.h>
#include <oneapi/tbb/task_group.h>
#include <pthread.h>
#include <sched.h>

#include <algorithm>
#include <atomic>
#include <deque>
#include <mutex>
#include <utility>

#include "engine/run/thread_start.hpp"

namespace sudkit {
namespace {

std::atomic<int> open_arenas = 0;

/// A fork while another thread is inside oneTBB leaves the child with its locks and its sleepers.
/// Such a child does all its work on one thread.
bool onetbb_is_lost = false;

[[maybe_unused]] const int fork_handler =
    ::pthread_atfork(nullptr, nullptr, [] { onetbb_is_lost = open_arenas > 0; });

int usable_cores() {
#ifdef __linux__
  if (cpu_set_t allowed; ::sched_getaffinity(0, sizeof allowed, &allowed) == 0) {
    return CPU_COUNT(&allowed);
  }
#endif
  return std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
}

}  // namespace

class Team::Arena {
 public:
  /// With every slot reserved, oneTBB asks for no worker.
  explicit Arena(int size) : arena_(size, size) {}

  void run(const std::function<void()>& work) { arena_.execute(work); }

 private:
  struct Counted {
    Counted() { ++open_arenas; }
    ~Counted() { --open_arenas; }
  } counted_;
  tbb::task_arena arena_;
};

/// A thread that waits for a task group runs the arena's tasks meanwhile. So each helper waits for
/// a task that is never run, until that task is thrown away.
class Team::Helpers {
 public:
  /// All start before any works, so that a failure to start leaves nothing half done.
  explicit Helpers(Team& team) {
    const std::scoped_lock lock(starting_);
    while (std::ssize(helpers_) < team.size() - 1) {
      Helper& helper = helpers_.emplace_back();
      helper.thread = start_thread([this, &team, &helper] { help(team, helper.group); });
    }
    all_started_ = true;
  }

 private:
  /// The order matters: the task goes first, which lets the thread end.
  struct Helper {
    tbb::task_group group;
    std::jthread thread;
    tbb::task_handle never_run = group.defer([] {});
  };

  void help(Team& team, tbb::task_group& group) {
    if (const std::scoped_lock lock(starting_); !all_started_) return;
    seat_ = {&team, true};
    try {
      team.arena_->run([&] { group.wait(); });
    } catch (const std::bad_alloc&) {
      // There was no memory to join with. The others do this helper's share.
    }
  }

  std::mutex starting_;
  bool all_started_ = false;
  std::deque<Helper> helpers_;
};

thread_local Team::Seat Team::seat_;

Team::Team(int size)
    : size_(onetbb_is_lost ? 1
            : size == 0    ? usable_cores()
                           : size),
      seat_before_(std::exchange(seat_, {this, false})) {}

Team::~Team() { seat_ = seat_before_; }

Team* Team::current() { return seat_.team; }

void Team::enter(const std::function<void()>& work) {
  if (seat_.is_in_arena) return work();  // entering again would end an isolation
  if (!arena_) arena_ = std::make_unique<Arena>(size_);
  struct Inside {
    Inside() { seat_.is_in_arena = true; }
    ~Inside() { seat_.is_in_arena = false; }
  } const inside;
  arena_->run(work);
}

void Team::call_helpers() {
  // Until there are helpers, only one thread can come here.
  if (!helpers_) helpers_ = std::make_unique<Helpers>(*this);
}

}  // namespace sudkit
