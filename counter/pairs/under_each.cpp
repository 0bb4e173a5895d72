#include "counter/pairs/under_each.hpp"

#include <vector>

#include "counter/bands/band_count.hpp"
#include "counter/search_count.hpp"
#include "engine/run/parallel.hpp"
#include "engine/search/solutions.hpp"

namespace sudkit::pairs {
namespace {

/// Search first, for about the work that it takes to plan a band count of such pencil marks.
Count count_grid(const Puzzle& grid, const CountJob& job) {
  constexpr std::uint64_t guesses_before_bands = 100'000;
  if (!grid.rules->is_classic()) return count_by_search(grid, job);
  const Count searched = count_by_search(grid, job, {.max_guesses = guesses_before_bands});
  if (searched.ending() != Ending::gave_up) return searched;
  const std::optional<bands::Plan> plan = bands::make_plan(grid);
  return searched.or_better(plan ? bands::count(*plan, job) : count_by_search(grid, job));
}

}  // namespace

Count count_under_each(const Plan& plan, const CountJob& job) {
  constexpr std::size_t grids_at_once = 256;
  RunningTotal total(job);
  std::vector<Puzzle> grids;
  const auto count_grids = [&] {
    for_each_index(grids.size(), [&](std::size_t index) {
      if (total.must_stop()) return;
      Progress unwatched;
      const Count part = count_grid(grids[index], {job.limit, total.budget(), unwatched});
      if (!part.is_exact()) total.mark_unfinished();
      total.add(part.at_least());
    });
    grids.clear();
  };
  const Listing listing = list_solutions(plan.smaller, total.budget(), [&](const Puzzle& solution) {
    Puzzle& grid = grids.emplace_back(plan.larger);
    for (int cell = 0; cell < grid.size(); ++cell) grid.cells[cell] &= ~solution.cells[cell];
    if (grids.size() == grids_at_once) count_grids();
    return true;
  });
  count_grids();
  if (listing.ending != Ending::finished) total.mark_unfinished();
  return total.result();
}

}  // namespace sudkit::pairs
