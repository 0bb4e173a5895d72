#include "counter/bands/band_count.hpp"

#include <algorithm>
#include <atomic>
#include <functional>
#include <span>
#include <vector>

#include "counter/bands/kernel.hpp"
#include "engine/run/parallel.hpp"

namespace sudkit::bands {
namespace {

/// Runs of outer triples with one weight, each a few milliseconds of work at most.
std::vector<std::span<const Triple>> slice_outer(const Plan& plan) {
  constexpr std::size_t terms_per_slice = 1 << 20;
  const auto longest = static_cast<std::ptrdiff_t>(std::clamp<std::size_t>(
      terms_per_slice / (plan.inner_terms.size() + 1), 1, most_outer_triples));
  std::vector<std::span<const Triple>> slices;
  for (auto first = plan.outer.begin(); first != plan.outer.end();) {
    const auto end =
        std::find_if(first, first + std::min(longest, plan.outer.end() - first),
                     [&](const Triple& triple) { return triple.weight != first->weight; });
    slices.emplace_back(first, end);
    first = end;
  }
  return slices;
}

class BandSum {
 public:
  BandSum(const Plan& plan, const CountJob& job)
      : plan_(plan),
        progress_(job.progress),
        total_(job),
        slices_(slice_outer(plan)),
        width_(pairs_per_block()),
        blocks_((plan.lane_pairs.size() + width_ - 1) / width_) {}

  Count run() {
    // Each thread takes whole blocks while there is one for each; the rest are shared within.
    const auto threads = static_cast<std::size_t>(thread_count());
    const std::size_t unshared = blocks_ - blocks_ % threads;
    std::vector<BandTables> tables(threads);
    std::atomic<std::size_t> next = 0;
    for_each_index(unshared == 0 ? 0 : threads, [&](std::size_t thread) {
      for (std::size_t block = next++; block < unshared; block = next++) {
        add_block(block, tables[thread], in_turn);
      }
    });
    for (std::size_t block = unshared; block < blocks_; ++block) {
      add_block(block, tables.front(), for_each_index);
    }
    return total_.result();
  }

 private:
  using Loop = void(std::size_t, const std::function<void(std::size_t)>&);

  static void in_turn(std::size_t count, const std::function<void(std::size_t)>& work) {
    for (std::size_t index = 0; index < count; ++index) work(index);
  }

  /// Only the whole sum need be a multiple of the plan's copies, so remainders are carried over.
  Natural without_copies(__uint128_t sum) {
    const auto remainder = static_cast<std::uint64_t>(sum % plan_.copies);
    const std::uint64_t carried = remainders_.fetch_add(remainder) % plan_.copies;
    const __uint128_t solutions = (sum + carried) / plan_.copies;
    return Natural::from_wide(solutions);
  }

  void add_block(std::size_t index, BandTables& tables, Loop& loop) {
    if (total_.must_stop()) return;
    const auto rest = std::span(plan_.lane_pairs).subspan(index * width_);
    const auto block = rest.first(std::min(width_, rest.size()));
    loop(3, [&](std::size_t band) {
      band_table(plan_.bands[band], static_cast<int>(band), block, tables[band]);
    });
    loop(slices_.size(), [&](std::size_t slice) {
      if (total_.must_stop()) return;
      total_.add(without_copies(sum_over_stacks(plan_, tables, block, slices_[slice])));
      progress_.fraction =
          static_cast<double>(++slices_done_) / static_cast<double>(blocks_ * slices_.size());
    });
  }

  const Plan& plan_;
  Progress& progress_;
  RunningTotal total_;
  std::vector<std::span<const Triple>> slices_;
  std::size_t width_;
  std::size_t blocks_;
  std::atomic<std::size_t> slices_done_ = 0;
  std::atomic<std::uint64_t> remainders_ = 0;
};

}  // namespace

Count count(const Plan& plan, const CountJob& job) { return BandSum(plan, job).run(); }

}  // namespace sudkit::bands
