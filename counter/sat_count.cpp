#include "counter/sat_count.hpp"

#include <optional>
#include <vector>

#include "counter/cubes.hpp"
#include "engine/sat/enumerator.hpp"

namespace sudkit {

Count count_by_sat(const Puzzle& puzzle, Encoding encoding, const CountJob& job) {
  const std::optional<Cnf> cnf = Encoder(puzzle, encoding).to_cnf(job.budget);
  return cnf ? count_models(*cnf, job) : Count(0, job.budget.ending());
}

Count count_models(const Cnf& cnf, const CountJob& job, Shard shard) {
  const std::optional<Residual> residual = Residual::of(cnf, Residual::Unused::drop, job.budget);
  const std::optional<ClauseIndex> index =
      residual ? ClauseIndex::build(residual->cnf(), job.budget) : std::nullopt;
  if (!index) return {0, job.budget.ending()};

  RunningTotal total(job);
  const Natural weight = Natural(1) << residual->dropped_variables();
  std::optional<ModelEnumerator> enumerator;
  run_task_tree([&](const Spawn& spawn) {
    enumerator.emplace(
        *index, total.budget(), [&](const Model&) { total.add(weight); }, spawn);
    for (std::vector<Literal>& cube : cubes_of_shard(*index, shard)) {
      enumerator->enumerate(std::move(cube));
    }
  });
  if (!enumerator->outcome().complete) total.mark_unfinished();
  return total.result();
}

}  // namespace sudkit
