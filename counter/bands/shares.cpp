#include "counter/bands/shares.hpp"

#include <algorithm>
#include <atomic>
#include <numeric>
#include <span>
#include <utility>

#include "counter/bands/kernel.hpp"
#include "engine/run/parallel.hpp"

namespace sudkit::bands {
namespace {

/// By cell and digit.
using ShareGrid = std::array<std::array<__uint128_t, 9>, 81>;

/// The block's triples by class, two to a lane, as the tables want them.
std::vector<LanePair> lane_classes(const SharePlan& plan, std::span<const Triple> block) {
  std::vector<LanePair> pairs((block.size() + 1) / 2);
  for (int band = 0; band < 3; ++band) {
    pairs.back().classes[band][1] = LanePair::none;
    for (std::size_t index = 0; index < block.size(); ++index) {
      pairs[index / 2].classes[band][index % 2] =
          plan.bands[band].class_of_column[lane_box][block[index].classes[band]];
    }
  }
  return pairs;
}

/// Adds each filling's solutions to its nine digits.
void deal_to_cells(const Fillings& box, const std::vector<std::uint64_t>& tallies,
                   std::uint32_t copies, ShareGrid& grid) {
  const Splits& splits = Splits::table();
  auto tally = tallies.begin();
  for (std::size_t column = 0; column < box.columns.size(); ++column) {
    const SplitSets& columns = splits.sets(box.columns[column]);
    for (const std::size_t row : box.rows_of_column[column]) {
      const SplitSets& rows = splits.sets(box.rows[row]);
      const __uint128_t solutions = __uint128_t{*tally++} * copies;
      for (int cell = 0; cell < 9 && solutions != 0; ++cell) {
        grid[box.cells[cell]][lowest(rows[cell / 3] & columns[cell % 3])] += solutions;
      }
    }
  }
}

/// For each of the nine columns, or rows, those that are alike, itself among them.
std::array<DigitSet, 9> alike_lines(const Puzzle& puzzle, bool rows) {
  const Boxes boxes = boxes_of(puzzle, rows);
  std::array<DigitSet, 9> alike{};
  for (int line = 0; line < 9; ++line) {
    const ColumnKinds kinds = alike_columns(boxes, line / 3);
    for (int other = 0; other < 3; ++other) {
      if (kinds[other] == kinds[line % 3]) alike[line] |= only(line / 3 * 3 + other);
    }
  }
  return alike;
}

/// One solution was tallied for all its images under swaps of alike rows, columns and digits.
ShareGrid averaged(const ShareGrid& tallied, const Puzzle& settled) {
  const std::array<DigitSet, 9> alike_rows = alike_lines(settled, true);
  const std::array<DigitSet, 9> alike_files = alike_lines(settled, false);
  const DigitSymmetry symmetry(settled);
  ShareGrid grid{};
  for (int candidate = 0; candidate < 81 * 9; ++candidate) {
    const DigitSet rows = alike_rows[candidate / 81];
    const DigitSet columns = alike_files[candidate / 9 % 9];
    const DigitSet digits = symmetry.alike(candidate % 9);
    __uint128_t sum = 0;
    for (const int row : Members(rows)) {
      for (const int column : Members(columns)) {
        for (const int digit : Members(digits)) sum += tallied[9 * row + column][digit];
      }
    }
    grid[candidate / 9][candidate % 9] = sum / (size_of(rows) * size_of(columns) * size_of(digits));
  }
  return grid;
}

class ShareSum {
 public:
  ShareSum(const SharePlan& plan, const CountJob& job)
      : plan_(plan),
        job_{std::nullopt, job.budget, job.progress},
        total_(job_),
        width_(2 * pairs_per_block()),
        blocks_((plan.lane_triples.size() + width_ - 1) / width_),
        steps_(blocks_ * plan.passes.size()) {}

  Shares run() {
    constexpr double most_bytes = 400e6;
    const auto fitting = static_cast<std::size_t>(most_bytes / (plan_.bytes_per_thread + 1));
    const std::size_t threads = std::clamp<std::size_t>(fitting, 1, thread_count());
    // Threads that share a block each build its tables, so they do that only if blocks are few.
    const std::size_t steps_at_once = blocks_ >= 4 * threads ? plan_.passes.size() : 1;
    for_each_index(std::min(threads, steps_), [&](std::size_t) { work(steps_at_once); });
    return result();
  }

 private:
  void work(std::size_t steps_at_once) {
    Workspace workspace;
    for_each_box([&](int band, int role, const Fillings& box) {
      workspace.tallies[band][role].resize(box.rows_of_column.start(box.columns.size()));
    });
    std::size_t tabled = blocks_;
    for (std::size_t first = 0;
         (first = next_step_.fetch_add(steps_at_once)) < steps_ && !total_.must_stop();) {
      const std::size_t index = first / plan_.passes.size();
      const auto rest = std::span(plan_.lane_triples).subspan(index * width_);
      const auto block = rest.first(std::min(width_, rest.size()));
      if (std::exchange(tabled, index) != index && !build_tables(block, workspace.tables)) break;
      for (const Pass& pass :
           std::span(plan_.passes).subspan(first % plan_.passes.size(), steps_at_once)) {
        const __uint128_t solutions = tally_fillings(plan_, pass, block, total_, workspace);
        // Each band meets every solution.
        if (pass.band == 0) total_.add(Natural::from_wide(solutions * plan_.bands[0].copies));
        job_.progress.fraction = static_cast<double>(++steps_done_) / static_cast<double>(steps_);
      }
    }
    const std::scoped_lock lock(mutex_);
    for_each_box([&](int band, int role, const Fillings& box) {
      deal_to_cells(box, workspace.tallies[band][role], plan_.bands[band].copies, tallied_);
    });
  }

  /// False if the budget ran out first.
  bool build_tables(std::span<const Triple> block, BandTables& tables) {
    const std::vector<LanePair> pairs = lane_classes(plan_, block);
    for (int band = 0; band < 3; ++band) {
      if (total_.must_stop()) return false;
      band_table(plan_.bands[band].factors, band, pairs, tables[band]);
    }
    return true;
  }

  template <class Visit>
  void for_each_box(Visit visit) const {
    for (int box = 0; box < 9; ++box) visit(box / 3, box % 3, plan_.bands[box / 3].boxes[box % 3]);
  }

  /// In an unfinished sum, some cells are further on than others.
  Shares result() const {
    const ShareGrid grid = averaged(tallied_, plan_.settled);
    const Count counted = total_.result();
    Natural total = counted.at_least();
    for (const auto& cell : grid) {
      const __uint128_t sum = std::accumulate(cell.begin(), cell.end(), __uint128_t{0});
      if (!counted.is_exact()) total = std::max(total, Natural::from_wide(sum));
    }
    Shares shares{Count(total, counted.ending()), {}};
    for (int candidate = 0; candidate < 81 * 9; ++candidate) {
      const bool is_given = plan_.settled.cells[candidate / 9] == only(candidate % 9);
      shares.by_candidate.push_back(
          is_given ? total : Natural::from_wide(grid[candidate / 9][candidate % 9]));
    }
    return shares;
  }

  const SharePlan& plan_;
  CountJob job_;
  RunningTotal total_;
  std::size_t width_;
  std::size_t blocks_;
  std::size_t steps_;  ///< each is one pass of one block
  std::atomic<std::size_t> next_step_ = 0;
  std::atomic<std::size_t> steps_done_ = 0;
  std::mutex mutex_;
  ShareGrid tallied_{};
};

}  // namespace

Shares count_shares(const SharePlan& plan, const CountJob& job) {
  return ShareSum(plan, job).run();
}

std::optional<Shares> count_shares(const Puzzle& puzzle, const CountJob& job) {
  const std::optional<SharePlan> plan = make_share_plan(puzzle);
  if (!plan) return std::nullopt;
  return count_shares(*plan, job);
}

}  // namespace sudkit::bands
