#include "counter/pairs/plan.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "counter/particle_filter.hpp"
#include "engine/search/propagator.hpp"

// Work is counted in solutions of one grid that a search visits.

namespace sudkit::pairs {
namespace {

double rough_count(const Puzzle& settled, const Budget& budget) {
  constexpr int probes = 48;
  constexpr double largest_log = 300;  // so that a product of two is still a double
  const std::optional<double> log_count = sample_log_count(settled, probes, Random(0), budget);
  return log_count ? std::exp(std::min(*log_count, largest_log)) : 0;
}

Puzzle grid_of(const Puzzle& pair, int grid) {
  const auto first = pair.cells.begin() + grid * pair.shape().cells();
  return {Rules::plain(pair.shape()), {first, first + pair.shape().cells()}};
}

}  // namespace

bool Plan::counts_under_each() const {
  constexpr double work_to_start_a_count = 200;
  constexpr double work_of_a_band_count = 1e7;
  const double work_of_searches = pair_solutions + smaller_solutions * work_to_start_a_count;
  return std::min(work_of_searches, smaller_solutions * work_of_a_band_count) < larger_solutions;
}

bool Plan::beats_search() const {
  constexpr double ways_per_unit = 3e4;
  constexpr double work_per_pair_solution = 4;
  // Up to 9x9, one way in a few thousand is a solution, so a join is never far behind.
  return smaller.side() <= 9 || larger_solutions * (1 + smaller_solutions / ways_per_unit) <
                                    work_per_pair_solution * pair_solutions;
}

std::optional<Plan> make_plan(Puzzle pair, const Budget& budget) {
  if (!Propagator(*pair.rules).settle(pair.cells)) return std::nullopt;
  Plan plan{grid_of(pair, 0), grid_of(pair, 1)};
  plan.smaller_solutions = std::max(1.0, rough_count(plan.smaller, budget));
  plan.larger_solutions = std::max(1.0, rough_count(plan.larger, budget));
  plan.pair_solutions = rough_count(pair, budget);
  if (plan.smaller_solutions > plan.larger_solutions) {
    std::swap(plan.smaller, plan.larger);
    std::swap(plan.smaller_solutions, plan.larger_solutions);
  }
  return plan;
}

}  // namespace sudkit::pairs
