#include "solver/local_search.hpp"

#include <numeric>
#include <vector>

#include "engine/run/random.hpp"
#include "solver/flip_scores.hpp"

namespace sudkit {
namespace {

Model random_model(int variables, Random& random) {
  Model model(variables + 1);
  for (int variable = 1; variable <= variables; ++variable) model[variable] = random.chance(0.5);
  return model;
}

void find_best(Clause candidates, const FlipScores& scores, std::vector<int>& best) {
  std::int64_t most = INT64_MIN;
  for (const Literal literal : candidates) most = std::max(most, scores.gain(variable_of(literal)));
  best.clear();
  for (const Literal literal : candidates) {
    if (scores.gain(variable_of(literal)) == most) best.push_back(variable_of(literal));
  }
}

}  // namespace

WalkResult search_locally(const Cnf& cnf, Walk walk, const WalkSettings& settings,
                          const Budget& budget) {
  const std::optional<ClauseIndex> index = ClauseIndex::build(cnf, budget);
  if (!index) return {};
  Random random(settings.seed);
  FlipScores scores(
      *index, random_model(cnf.variables(), random),
      walk == Walk::walksat_plus ? FlipScores::Weights::inverse_length : FlipScores::Weights::equal,
      budget);
  if (budget.spent()) return {};
  std::vector<Literal> every_variable(cnf.variables());
  std::iota(every_variable.begin(), every_variable.end(), 1);

  std::uint64_t flips = 0;
  const auto may_flip = [&] {
    return flips < settings.max_flips && !scores.false_clauses().empty();
  };
  const auto flip = [&](Literal literal) {
    scores.flip(variable_of(literal));
    ++flips;
  };
  BudgetPoller poller(budget, walk == Walk::gsat ? 1 + 1'000'000 / (cnf.variables() + 1) : 1024);
  std::vector<int> best;
  while (may_flip() && !poller.spent()) {
    const Clause candidates =
        walk == Walk::gsat ? Clause(every_variable) : cnf[random.pick(scores.false_clauses())];
    if (random.chance(settings.noise)) {
      flip(random.pick(candidates));
      continue;
    }
    find_best(candidates, scores, best);
    std::swap(best[random.below(static_cast<int>(best.size()))], best.back());
    flip(best.back());
    best.pop_back();
    if (walk == Walk::walksat_plus && !best.empty() && may_flip() &&
        random.chance(settings.extra_flip)) {
      flip(random.pick(best));
    }
  }
  return {scores.false_clauses().empty() ? std::optional(scores.model()) : std::nullopt, flips};
}

}  // namespace sudkit
