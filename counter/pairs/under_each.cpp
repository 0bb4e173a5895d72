#include "counter/pairs/under_each.hpp"

#include <optional>
#include <utility>
#include <vector>

#include "counter/bands/band_count.hpp"
#include "counter/search_count.hpp"
#include "engine/run/parallel.hpp"
#include "engine/search/solutions.hpp"

namespace sudkit::pairs {
namespace {

constexpr std::size_t grids_at_once = 256;

Count count_at_length(const Puzzle& grid, const CountJob& job) {
  const std::optional<bands::Plan> plan = bands::make_plan(grid);
  return plan ? bands::count(*plan, job) : count_by_search(grid, job);
}

/// Searches side by side, each for about the work that it takes to plan a band count of such pencil
/// marks. Band counts follow one at a time, as each fills all threads and takes much memory.
void count_grids(const std::vector<Puzzle>& grids, const CountJob& job, RunningTotal& total) {
  constexpr std::uint64_t guesses_before_bands = 100'000;
  Progress unwatched;
  const CountJob part{job.limit, total.budget(), unwatched};
  const auto add = [&](const Count& count) {
    if (!count.is_exact()) total.mark_unfinished();
    total.add(count.at_least());
  };
  std::vector<std::optional<Count>> given_up(grids.size());
  for_each_index(grids.size(), [&](std::size_t index) {
    if (total.must_stop()) return;
    const bool may_use_bands = grids[index].rules->is_classic();
    const Count searched = count_by_search(
        grids[index], part, {.max_guesses = may_use_bands ? guesses_before_bands : UINT64_MAX});
    if (searched.ending() != Ending::gave_up) return add(searched);
    given_up[index] = searched;
  });
  for (std::size_t index = 0; index < grids.size(); ++index) {
    if (const std::optional<Count>& searched = given_up[index]) {
      add(total.must_stop() ? *searched : searched->or_better(count_at_length(grids[index], part)));
    }
  }
}

}  // namespace

Count count_under_each(const Plan& plan, const CountJob& job) {
  RunningTotal total(job);
  std::vector<Puzzle> grids;
  const Listing listing = list_solutions(plan.smaller, total.budget(), [&](const Puzzle& solution) {
    Puzzle& grid = grids.emplace_back(plan.larger);
    for (int cell = 0; cell < grid.size(); ++cell) grid.cells[cell] &= ~solution.cells[cell];
    if (grids.size() == grids_at_once) count_grids(std::exchange(grids, {}), job, total);
    return true;
  });
  count_grids(grids, job, total);
  if (listing.ending != Ending::finished) total.mark_unfinished();
  return total.result();
}

}  // namespace sudkit::pairs
