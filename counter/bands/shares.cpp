#include "counter/bands/shares.hpp"

#include "counter/bands/band_count.hpp"

namespace sudkit::bands {

std::optional<Shares> count_shares(const Puzzle& puzzle, const CountJob& job) {
  const CountJob unlimited{std::nullopt, job.budget, job.progress};
  const std::optional<Plan> whole = make_plan(puzzle);
  if (!whole) return std::nullopt;
  Shares shares{count(*whole, unlimited), std::vector<Natural>(81 * 9)};
  for (int candidate = 0; candidate < 81 * 9 && shares.total.is_exact(); ++candidate) {
    Puzzle part = puzzle;
    part.cells[candidate / 9] &= only(candidate % 9);
    if (part.cells[candidate / 9] == 0) continue;
    const std::optional<Plan> plan = make_plan(part);
    if (!plan) return std::nullopt;
    const Count share = count(*plan, unlimited);
    shares.by_candidate[candidate] = share.at_least();
    shares.total = Count(shares.total.at_least(), share.ending());
  }
  return shares;
}

}  // namespace sudkit::bands
