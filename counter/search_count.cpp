#include "counter/search_count.hpp"

#include <utility>
#include <vector>

#include "counter/cubes.hpp"
#include "counter/shared_search.hpp"
#include "counter/subtree_cache.hpp"
#include "counter/tally.hpp"
#include "engine/search/adviser.hpp"

namespace sudkit {
namespace {

/// One thread's part of a count.
class TreeCount {
 public:
  TreeCount(Search& search, SharedSearch& shared, const CountJob& job, SearchEffort effort,
            RunningTotal& total)
      : search_(search),
        shared_(shared),
        total_(total),
        limit_(most_solutions(job.limit)),
        solutions_before_caching_(search.cover().wide_words() > 0 ? 100 : 0),
        found_on_entry_(search.cover().open_cells()) {
    if (effort.tally != nullptr) ledger_.emplace(search, *effort.tally);
    if (!effort.advised) return;
    Adviser::Settings settings{.wants_several = limit_ > 1};
    if (effort.max_guesses != UINT64_MAX) {
      settings.max_conflicts = effort.max_guesses / effort.guesses_for_a_conflict;
    }
    adviser_.emplace(search, total.budget(), settings);
  }

  void run() {
    while (step()) {
    }
    report();
    if (ledger_) ledger_->finish();
  }

 private:
  using Sum = SubtreeCache::Value;

  /// A puzzle that takes less than this is not worth waking another thread for.
  static constexpr std::uint64_t guesses_before_sharing = 2048;
  static constexpr std::uint64_t guesses_between_reports = 512;

  /// False once there is no more to do.
  bool step() {
    switch (search_.next()) {
      case Search::Event::enter:
        return enter();
      case Search::Event::solution:
        if (ledger_) ledger_->note_solution();
        return add(1);
      case Search::Event::leave:
        leave();
        return true;
      case Search::Event::pause:
        return pause();
      case Search::Event::end:
        break;
    }
    return false;
  }

  bool enter() {
    found_on_entry_[search_.depth()] = found_;
    const std::optional<Sum> known = is_caching() ? cache_.find(search_.key()) : std::nullopt;
    if (!known) return true;
    search_.skip(*known > 0);
    return add(ledger_ ? ledger_->note_repeat(*known) : *known);
  }

  void leave() {
    const std::optional<Sum>& before = found_on_entry_[search_.depth()];
    const Ledger::Receipt receipt = ledger_ ? ledger_->note_leaving() : 0;
    if (!before || !search_.is_whole() || !is_caching()) return;
    if (!ledger_) return cache_.store(search_.key(), found_ - *before);
    if (ledger_->may_repeat(receipt)) cache_.store(search_.key(), receipt);
  }

  /// Under constraints a key takes work, which pays only where there are solutions to count.
  bool is_caching() const { return found_ >= solutions_before_caching_; }

  bool add(Sum solutions) {
    found_ += solutions;
    if (found_ - reported_ < limit_) return true;
    report();
    return !total_.must_stop();
  }

  bool pause() {
    if (search_.guesses() - reported_guesses_ >= guesses_between_reports) report();
    if (total_.must_stop()) return false;
    if (ledger_ && ledger_->is_full()) {
      ledger_->settle();
      cache_ = {};
      std::ranges::fill(found_on_entry_, std::nullopt);
    }
    if (adviser_ && !adviser_->advise()) {
      total_.mark_unfinished();
      return false;
    }
    if (search_.guesses() >= guesses_before_sharing) shared_.share(search_);
    return true;
  }

  void report() {
    total_.add(Natural::from_wide(found_ - std::exchange(reported_, found_)),
               search_.guesses() - std::exchange(reported_guesses_, search_.guesses()));
    // Long before the sum could wrap it starts afresh, and the open nodes go without a count.
    if (found_ >> 120 == 0) return;
    found_ = reported_ = 0;
    std::ranges::fill(found_on_entry_, std::nullopt);
  }

  Search& search_;
  SharedSearch& shared_;
  RunningTotal& total_;
  std::uint64_t limit_;
  std::uint64_t solutions_before_caching_;
  std::optional<Adviser> adviser_;
  std::optional<Ledger> ledger_;
  SubtreeCache cache_;  ///< of counts, or with a ledger of its receipts
  Sum found_ = 0;
  Sum reported_ = 0;
  std::uint64_t reported_guesses_ = 0;
  std::vector<std::optional<Sum>> found_on_entry_;  ///< by depth
};

}  // namespace

Count count_by_search(const Puzzle& puzzle, const CountJob& job, SearchEffort effort) {
  RunningTotal total(job, effort.max_guesses);
  const SharedSearch::Member count = [&](Search& search, SharedSearch& shared) {
    TreeCount(search, shared, job, effort, total).run();
  };
  for_each_cube_that_fits(puzzle, total,
                          [&](Puzzle cube) { SharedSearch::run({std::move(cube)}, count); });
  return total.result();
}

}  // namespace sudkit
