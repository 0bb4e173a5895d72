#include "counter/search_count.hpp"

#include <array>
#include <atomic>
#include <utility>

#include "counter/cubes.hpp"
#include "engine/lanes/lane_search.hpp"
#include "engine/run/parallel.hpp"
#include "engine/search/propagator.hpp"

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

class Backtracker {
 public:
  Backtracker(const Rules& rules, const CountJob& job, RunningTotal& total)
      : every_cell_(rules.every_cell()),
        propagator_(rules),
        boards_(rules.cells() + 1),
        limit_(most_solutions(job.limit)),
        total_(total) {}

  void count(const Puzzle& puzzle) {
    boards_[0] = puzzle.cells;
    if (report() && propagator_.settle(boards_[0])) descend(0);
    total_.add(found_);
  }

 private:
  bool report() {
    total_.add(std::exchange(found_, 0));
    return !total_.must_stop();
  }

  /// False once the search must stop.
  bool descend(std::size_t depth) {
    if (++nodes_ % 4096 == 0 && !report()) return false;
    const int cell = narrowest_open_cell(boards_[depth], every_cell_);
    if (cell < 0) return ++found_ < limit_ || report();
    for (const int digit : Members(boards_[depth][cell])) {
      boards_[depth + 1] = boards_[depth];
      if (propagator_.narrow(boards_[depth + 1], cell, only(digit)) && !descend(depth + 1)) {
        return false;
      }
    }
    return true;
  }

  std::span<const int> every_cell_;
  Propagator propagator_;
  std::vector<std::vector<DigitSet>> boards_;
  std::uint64_t limit_;
  RunningTotal& total_;
  std::uint64_t nodes_ = 0;
  std::uint64_t found_ = 0;
};

}  // namespace

Count count_in_lanes(const Puzzle& puzzle, const CountJob& job, std::uint64_t max_sweeps) {
  RunningTotal total(job, max_sweeps);
  std::optional<LaneCount> count;
  run_task_tree(
      [&](const Spawn& spawn) { count.emplace(job, total, spawn).search({to_board(puzzle)}); });
  return total.result();
}

Count count_by_search(const Puzzle& puzzle, const CountJob& job) {
  if (puzzle.rules->is_classic()) return count_in_lanes(puzzle, job, unlimited);
  RunningTotal total(job);
  const std::vector<Puzzle> cubes = split_into_cubes(puzzle, std::size_t{8} * (thread_count() - 1));
  for_each_index(cubes.size(), [&](std::size_t index) {
    Backtracker(*puzzle.rules, job, total).count(cubes[index]);
  });
  return total.result();
}

}  // namespace sudkit
