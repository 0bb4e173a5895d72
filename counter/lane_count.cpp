#include "counter/lane_count.hpp"

#include <array>
#include <atomic>
#include <utility>

#include "engine/lanes/lane_search.hpp"
#include "engine/run/parallel.hpp"

namespace sudkit {
namespace {

/// One 9x9 grid over lanes and threads. Each task searches its boards in slices of about half a
/// millisecond, and between slices gives half of them to an idle thread.
class LaneCount {
 public:
  LaneCount(const CountJob& job, RunningTotal& total, const Spawn& spawn)
      : settings_{.max_solutions = most_solutions(job.limit), .max_sweeps = 1000},
        total_(total),
        spawn_(spawn) {}

  void search(std::vector<Board9> pending) {
    while (!pending.empty() && !total_.must_stop()) {
      LaneTally tally;
      search_lanes(pending, {&tally, 1}, settings_);
      total_.add(tally.solutions, settings_.max_sweeps);
      if (pending.size() > 1 && tasks_ < thread_count()) share(pending);
    }
    --tasks_;
  }

 private:
  void share(std::vector<Board9>& pending) {
    std::array<std::vector<Board9>, 2> halves;
    for (std::size_t index = 0; index < pending.size(); ++index) {
      halves[index % 2].push_back(pending[index]);
    }
    pending = std::move(halves[0]);
    ++tasks_;
    spawn_([this, given = std::move(halves[1])] { search(given); });
  }

  LaneSettings settings_;
  RunningTotal& total_;
  const Spawn& spawn_;
  std::atomic<int> tasks_ = 1;
};

}  // namespace

Count count_in_lanes(const Puzzle& puzzle, const CountJob& job, std::uint64_t max_sweeps) {
  RunningTotal total(job, max_sweeps);
  std::optional<LaneCount> count;
  run_task_tree(
      [&](const Spawn& spawn) { count.emplace(job, total, spawn).search({to_board(puzzle)}); });
  return total.result();
}

}  // namespace sudkit
