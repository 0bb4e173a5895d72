#include "solver/solver.hpp"

#include <algorithm>
#include <array>
#include <set>
#include <vector>

#include "solver/flip_scores.hpp"
#include "tests/support/cases.hpp"

namespace sudkit::test {
namespace {

constexpr std::array complete_methods{Method::automatic, Method::sat, Method::bt,
                                      Method::mrv,       Method::lcv, Method::mac};
constexpr std::array local_methods{Method::gsat, Method::walksat, Method::walksat_plus};

Searched solve_once(const Puzzle& puzzle, const SolveSettings& settings,
                    const Budget& budget = {}) {
  return find_solutions(puzzle, settings, budget, [](const Puzzle&) { return false; });
}

/// The weight of the satisfied clauses, by rescanning them all.
std::int64_t rescan(const Cnf& cnf, const Model& model, FlipScores::Weights weights) {
  std::int64_t total = 0;
  for (int clause = 0; clause < cnf.clauses(); ++clause) {
    const bool satisfied =
        std::ranges::any_of(cnf[clause], [&](Literal literal) { return holds(model, literal); });
    if (satisfied) {
      total += weights == FlipScores::Weights::equal ? 1 : 232'792'560 / std::ssize(cnf[clause]);
    }
  }
  return total;
}

}  // namespace

TEST_CASE("every complete method finds every solution once") {
  Random random(1);
  for (int round = 0; round < 36; ++round) {
    const Shape shape = std::array{Shape{2, 2}, Shape{2, 3}, classic}[round % 3];
    const int grids = shape == classic ? 1 : 1 + round / 3 % 2;
    const Puzzle puzzle = awkward_puzzle(random, shape, grids * shape.cells() * 9 / 20, grids);
    const std::uint64_t expected = reference_count(puzzle);
    for (const Method method : complete_methods) {
      std::multiset<std::vector<DigitSet>> found;
      const Searched searched =
          find_solutions(puzzle, {.method = method, .all = true}, {}, [&](const Puzzle& solution) {
            found.insert(solution.cells);
            return true;
          });
      CHECK(searched.ending == Ending::finished);
      CHECK(found.size() == expected);
      CHECK(std::ranges::adjacent_find(found) == found.end());
      CHECK(solve_once(puzzle, {method}).ending ==
            (expected == 0 ? Ending::finished : Ending::enough));
    }
  }
}

TEST_CASE("better CSP strategies backtrack less") {
  Random random(2);
  std::array<std::uint64_t, 3> backtracks{};
  for (int round = 0; round < 20; ++round) {
    const Puzzle puzzle = random_puzzle(random, classic, 30);
    std::size_t index = 0;
    for (const Method method : {Method::bt, Method::lcv, Method::mac}) {
      backtracks[index++] += solve_once(puzzle, {method}).effort.amount;
    }
  }
  CHECK(backtracks[0] > backtracks[1]);
  CHECK(backtracks[1] > backtracks[2]);
  CHECK(solve_once(random_puzzle(random, classic, 80), {Method::bt}).effort.amount == 0);
}

TEST_CASE("a spent budget is never taken for no solution") {
  for (std::size_t index = 0; index < method_names.size(); ++index) {
    CHECK(solve_once(Puzzle::blank({5, 5}), {static_cast<Method>(index)}, expiring_at_reading(1))
              .ending == Ending::timeout);
  }
}

TEST_CASE("incremental scores equal a rescan after every flip") {
  Random random(3);
  const Cnf cnf = random_formula(random, 12, 50);
  const ClauseIndex index = *ClauseIndex::build(cnf, {});
  for (const auto weights : {FlipScores::Weights::equal, FlipScores::Weights::inverse_length}) {
    FlipScores scores(index, Model(13), weights, {});
    for (int round = 0; round < 500; ++round) {
      const int variable = 1 + random.below(12);
      const std::int64_t promised = rescan(cnf, scores.model(), weights) + scores.gain(variable);
      scores.flip(variable);
      CHECK(rescan(cnf, scores.model(), weights) == promised);
      CHECK(std::ssize(scores.false_clauses()) ==
            cnf.clauses() - rescan(cnf, scores.model(), FlipScores::Weights::equal));
    }
  }
}

TEST_CASE("local search solves small formulas, and running out of flips proves nothing") {
  Random random(4);
  for (int round = 0; round < 30; ++round) {
    const Cnf cnf = random_formula(random, 10, 20 + round);
    const bool satisfiable = reference_count(cnf) > 0;
    for (const Method method : local_methods) {
      const Searched searched = find_models(cnf, {.method = method, .walk = {.max_flips = 5000}},
                                            {}, [](const Model&) { return false; });
      CHECK(searched.ending == (satisfiable ? Ending::enough : Ending::gave_up));
      CHECK((satisfiable || searched.effort.amount == 5000));
    }
  }
}

TEST_CASE("WalkSAT fills the empty grid, the same way for the same seed") {
  const auto flips = [](std::uint64_t seed) {
    const Searched searched = solve_once(
        Puzzle::blank(classic),
        {.method = Method::walksat, .encoding = Encoding::compact, .walk = {.seed = seed}});
    CHECK(searched.ending == Ending::enough);
    return searched.effort.amount;
  };
  CHECK(flips(1) == flips(1));
  CHECK(flips(1) != flips(2));
}

TEST_CASE("simplifying keeps every model, with the known values put back") {
  Random random(5);
  for (int round = 0; round < 40; ++round) {
    const Cnf cnf = random_formula(random, 9, 10 + round);
    std::set<Model> models;
    find_models(cnf, {.simplify = true, .all = true}, {},
                [&](const Model& model) { return models.insert(model).second; });
    CHECK(models.size() == reference_count(cnf));
  }
}

}  // namespace sudkit::test
