#include "counter/lane_count.hpp"

#include <array>
#include <utility>

#include "counter/tally.hpp"
#include "counter/work_sharing.hpp"
#include "engine/lanes/lane_search.hpp"

namespace sudkit {
namespace {

/// One 9x9 grid over lanes and threads. Each task searches its boards in slices of about half a
/// millisecond, and between slices gives half of them to an idle thread.
class LaneCount {
 public:
  LaneCount(const CountJob& job, RunningTotal& total, Tally* tally)
      : settings_{.max_solutions = most_solutions(job.limit), .max_sweeps = 1000},
        total_(total),
        tally_(tally) {}

  void run(const Board9& board) {
    sharing_.run([&] { search({board}); });
  }

 private:
  void search(std::vector<Board9> pending) {
    while (!pending.empty() && !total_.must_stop()) {
      LaneTally tally;
      std::vector<Board9> solved;
      LaneSettings settings = settings_;
      if (tally_ != nullptr) settings.solutions = &solved;
      search_lanes(pending, {&tally, 1}, settings);
      if (tally_ != nullptr) credit(solved);
      total_.add(tally.solutions, settings_.max_sweeps);
      if (pending.size() > 1 && sharing_.has_idle_thread()) share(pending);
    }
  }

  void credit(std::span<const Board9> solved) {
    std::array<std::array<std::uint64_t, 9>, 81> shares{};
    Puzzle solution;
    for (const Board9& board : solved) {
      read_solution(board, solution);
      for (int cell = 0; cell < 81; ++cell) ++shares[cell][lowest(solution.cells[cell])];
    }
    tally_->add(Puzzle::blank(Rules::classic()), 0,
                [&](Candidate candidate) { return shares[candidate.cell][candidate.digit]; });
  }

  void share(std::vector<Board9>& pending) {
    std::array<std::vector<Board9>, 2> halves;
    for (std::size_t index = 0; index < pending.size(); ++index) {
      halves[index % 2].push_back(pending[index]);
    }
    pending = std::move(halves[0]);
    sharing_.hand_over([this, given = std::move(halves[1])] { search(given); });
  }

  LaneSettings settings_;
  RunningTotal& total_;
  Tally* tally_;
  WorkSharing sharing_;
};

}  // namespace

Count count_in_lanes(const Puzzle& puzzle, const CountJob& job, std::uint64_t max_sweeps,
                     Tally* tally) {
  RunningTotal total(job, max_sweeps);
  LaneCount(job, total, tally).run(to_board(puzzle));
  return total.result();
}

}  // namespace sudkit
