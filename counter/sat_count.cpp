#include "counter/sat_count.hpp"

#include <algorithm>
#include <optional>
#include <vector>

#include "counter/cubes.hpp"
#include "engine/sat/enumerator.hpp"

namespace sudkit {
namespace {

/// The same formula with the variables of `shown` in front. Empty if the budget ran out.
std::optional<Cnf> with_shown_first(const Cnf& cnf, std::span<const int> shown,
                                    const Budget& budget) {
  std::vector<int> renumbered(cnf.variables() + 1);
  int taken = 0;
  for (const int variable : shown) renumbered[variable] = ++taken;
  for (int variable = 1; variable <= cnf.variables(); ++variable) {
    if (renumbered[variable] == 0) renumbered[variable] = ++taken;
  }
  Cnf result(cnf.variables());
  BudgetPoller poller(budget, 1 << 16);
  std::vector<Literal> literals;
  for (int clause = 0; clause < cnf.clauses(); ++clause) {
    if (poller.spent()) return std::nullopt;
    literals.clear();
    for (const Literal literal : cnf[clause]) {
      literals.push_back(literal > 0 ? renumbered[literal] : -renumbered[-literal]);
    }
    result.add(literals);
  }
  return result;
}

/// A shard's cubes may fix only shown variables, or two shards would count the same projection. So
/// they are those of the clauses that name no other. Empty if the budget ran out.
std::optional<std::vector<std::vector<Literal>>> shown_cubes(const ClauseIndex& index, int shown,
                                                             Shard shard, const Budget& budget) {
  const Cnf& cnf = index.cnf();
  if (shard.is_whole() || shown == cnf.variables()) return cubes_of_shard(index, shard);
  Cnf part(shown);
  for (int clause = 0; clause < cnf.clauses(); ++clause) {
    const auto is_shown = [&](Literal literal) { return variable_of(literal) <= shown; };
    if (std::ranges::all_of(cnf[clause], is_shown)) part.add(cnf[clause]);
  }
  const std::optional<ClauseIndex> part_index = ClauseIndex::build(part, budget);
  if (!part_index) return std::nullopt;
  return cubes_of_shard(*part_index, shard);
}

/// Models that agree on the first `variables` count as one.
Count count_over_first(int variables, const Cnf& cnf, const CountJob& job, Shard shard) {
  const std::optional<Residual> residual = Residual::of(cnf, Residual::Unused::drop, job.budget);
  const std::optional<ClauseIndex> index =
      residual ? ClauseIndex::build(residual->cnf(), job.budget) : std::nullopt;
  if (!index) return {0, job.budget.ending()};
  const int shown = residual->kept_among_first(variables);
  auto cubes = shown_cubes(*index, shown, shard, job.budget);
  if (!cubes) return {0, job.budget.ending()};

  RunningTotal total(job);
  const Natural weight = Natural(1) << residual->dropped_among_first(variables);
  std::optional<ModelEnumerator> enumerator;
  run_task_tree([&](const Spawn& spawn) {
    enumerator.emplace(
        *index, total.budget(), [&](const Model&) { total.add(weight); }, spawn, shown);
    for (std::vector<Literal>& cube : *cubes) enumerator->enumerate(std::move(cube));
  });
  if (!enumerator->outcome().complete) total.mark_unfinished();
  return total.result();
}

}  // namespace

Count count_by_sat(const Puzzle& puzzle, Encoding encoding, const CountJob& job) {
  const std::optional<Cnf> cnf = Encoder(puzzle, encoding).to_cnf(job.budget);
  return cnf ? count_models(*cnf, job) : Count(0, job.budget.ending());
}

Count count_models(const Cnf& cnf, const CountJob& job, Shard shard) {
  return count_over_first(cnf.variables(), cnf, job, shard);
}

Count count_projections(const Cnf& cnf, std::span<const int> shown, const CountJob& job,
                        Shard shard) {
  const std::optional<Cnf> reordered = with_shown_first(cnf, shown, job.budget);
  if (!reordered) return {0, job.budget.ending()};
  return count_over_first(static_cast<int>(shown.size()), *reordered, job, shard);
}

}  // namespace sudkit
