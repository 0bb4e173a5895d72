#include "counter/swarm_count.hpp"

#include <atomic>
#include <memory>
#include <mutex>
#include <optional>
#include <utility>

#include "counter/tally.hpp"
#include "counter/work_sharing.hpp"
#include "engine/search/propagator.hpp"
#include "engine/swarm/swarm.hpp"

namespace sudkit {
namespace {

class SwarmCount {
 public:
  SwarmCount(const Puzzle& settled, const CountJob& job, SearchEffort effort)
      : puzzle_(settled),
        program_(settled),
        job_(job),
        effort_(effort),
        budget_(job.budget.until(is_outdone_)),
        own_job_{job.limit, budget_, job.progress},
        total_(own_job_) {}

  Count run() {
    sharing_.run([&] { search(*swarm::Swarm::launch(program_)); });
    Count own = total_.result();
    if (!is_outdone_ || !own.was_cut_short()) return own;
    if (!trial_->was_cut_short() && effort_.tally == nullptr) return *trial_;
    job_.progress.found = 0;
    if (effort_.tally != nullptr) std::ranges::fill(effort_.tally->solutions, 0);
    const Count again = count_by_search(puzzle_, job_, effort_);
    return effort_.tally != nullptr ? again : own.or_better(again);
  }

 private:
  /// Few enough for a limit of two, and for a puzzle that takes only that long to stay on one
  /// thread.
  static constexpr int sweeps_at_a_time = 8;
  static constexpr std::uint64_t guesses_before_sharing = 1000;
  static constexpr std::uint64_t guesses_before_first_trial = 15'000;
  /// Without many solutions only advice could help, which takes long to pay.
  static constexpr std::uint64_t guesses_before_barren_trial = 400'000;
  static constexpr int guesses_for_a_conflict = 8;

  void search(swarm::Swarm& swarm) {
    std::vector<std::uint64_t> shares(puzzle_.cells.size() * program_.side);
    const swarm::Swarm::Visit credit = [&](std::span<const swarm::Digits> digits) {
      for (std::size_t rank = 0; rank < digits.size(); ++rank) {
        ++shares[program_.open_cells[rank] * program_.side + lowest(digits[rank])];
      }
    };
    const swarm::Swarm::Visit ignore;
    std::uint64_t solutions = 0;
    while (!swarm.is_done() && !total_.must_stop()) {
      const std::uint64_t guesses_before = swarm.guesses();
      const std::uint64_t found =
          swarm.run(sweeps_at_a_time, effort_.tally != nullptr ? credit : ignore);
      solutions += found;
      if (found > 0) total_.add(found);
      if ((guesses_ += swarm.guesses() - guesses_before) >= next_trial_) hold_trial();
      if (guesses_ < guesses_before_sharing || !sharing_.has_idle_thread()) continue;
      if (const std::shared_ptr<swarm::Swarm> other = swarm.split()) {
        sharing_.hand_over([this, other] { search(*other); });
      }
    }
    if (effort_.tally == nullptr) return;
    effort_.tally->add(puzzle_, solutions, [&](Candidate candidate) {
      return shares[candidate.cell * program_.side + candidate.digit];
    });
  }

  void hold_trial() {
    const std::unique_lock lock(trial_mutex_, std::try_to_lock);
    if (!lock || guesses_ < next_trial_ || is_outdone_) return;
    const std::uint64_t so_far = next_trial_.exchange(3 * next_trial_);
    const Natural own = total_.result().at_least();
    if (so_far < guesses_before_barren_trial && own < so_far / 2) return;
    // Either takes about a twentieth of the time so far.
    const std::uint64_t guesses = so_far / (puzzle_.rules->constraints() == nullptr ? 16 : 64);
    Progress unwatched;
    trial_ = count_by_search(puzzle_, {job_.limit, job_.budget, unwatched},
                             {effort_.advised, guesses, guesses_for_a_conflict});
    is_outdone_ = !trial_->was_cut_short() || (trial_->at_least() << 2) > own + 1000;
  }

  const Puzzle& puzzle_;
  swarm::Program program_;
  const CountJob& job_;
  SearchEffort effort_;
  std::atomic<bool> is_outdone_ = false;
  Budget budget_;
  CountJob own_job_;
  RunningTotal total_;
  WorkSharing sharing_;
  std::atomic<std::uint64_t> guesses_ = 0;
  std::atomic<std::uint64_t> next_trial_ = guesses_before_first_trial;
  std::mutex trial_mutex_;
  std::optional<Count> trial_;
};

}  // namespace

Count count_in_swarms(const Puzzle& puzzle, const CountJob& job, SearchEffort effort) {
  Puzzle settled = puzzle;
  if (!Propagator(*puzzle.rules).settle(settled.cells)) return Count::exact(0);
  if (settled.clues() == settled.size()) return count_by_search(settled, job, effort);
  return SwarmCount(settled, job, effort).run();
}

}  // namespace sudkit
