#include "engine/sat/enumerator.hpp"

#include <algorithm>
#include <memory>
#include <optional>
#include <vector>

#include "engine/sat/session.hpp"

namespace sudkit {
namespace {

constexpr std::size_t models_per_session = 512;

/// Forbids what a model says of the first `shown` variables. Literals that the others imply are
/// left out, which makes the clause short.
void block(const Model& model, int shown, Assignment& assignment, Session& session) {
  std::vector<Literal> literals(shown);
  for (int variable = 1; variable <= shown; ++variable) {
    literals[variable - 1] = model[variable] ? variable : -variable;
  }
  std::vector<Literal> clause = assignment.decisions_among(literals);
  for (Literal& literal : clause) literal = -literal;
  session.add(clause);
}

}  // namespace

void ModelEnumerator::spawn_cube(Cube cube) {
  spawn_([this, shared = std::make_shared<Cube>(std::move(cube))] {
    if (budget_.spent() || !search(*shared)) complete_ = false;
  });
}

/// For each i from `first` to before `end`, the cube that keeps the fence's first i literals and
/// breaks the next. There can be a million of them, so each is spelt out only when its turn comes.
void ModelEnumerator::spawn_outside(std::shared_ptr<const std::vector<Literal>> fence,
                                    std::size_t first, std::size_t end) {
  if (first == end) return;
  spawn_([this, fence = std::move(fence), first, end] {
    if (budget_.spent()) {
      complete_ = false;
    } else if (const std::size_t middle = (first + end) / 2; middle > first) {
      spawn_outside(fence, first, middle);
      spawn_outside(fence, middle, end);
    } else {
      Cube cube{{fence->data(), fence->data() + end}, {}};
      cube.literals.back() *= -1;
      if (!search(cube)) complete_ = false;
    }
  });
}

bool ModelEnumerator::search(Cube& cube) {
  Assignment assignment = start_;
  for (const Literal literal : cube.literals) assignment.assume(literal);
  if (assignment.is_contradictory()) return true;
  const std::optional<Residual> residual =
      Residual::of(assignment, Residual::Unused::keep, budget_);
  if (!residual) return false;
  const std::optional<ClauseIndex> index = ClauseIndex::build(residual->cnf(), budget_);
  Session session(budget_,
                  cube.literals.empty() ? Session::Use::solving : Session::Use::enumerating);
  if (!index || !session.add_all(residual->cnf())) return false;

  const int shown = residual->kept_among_first(shown_);
  Assignment implications(*index);
  for (const Model& model : cube.visited) {
    if (budget_.spent()) return false;
    block(residual->project(model), shown, implications, session);
  }
  const std::size_t enough = std::max(models_per_session, cube.visited.size() + 1);
  while (cube.visited.size() < enough) {
    const std::uint64_t conflicts_before = session.conflicts();
    const Answer answer = session.solve();
    conflicts_ += session.conflicts() - conflicts_before;
    if (answer != Answer::satisfiable) return answer == Answer::unsatisfiable;
    const Model model = session.model();
    visit_(cube.visited.emplace_back(residual->restore(model)));
    if (budget_.spent()) return false;
    block(model, shown, implications, session);
  }
  return split(std::move(cube), std::move(assignment));
}

bool ModelEnumerator::split(Cube cube, Assignment assignment) {
  const int models = static_cast<int>(cube.visited.size());
  std::vector<int> times_true(shown_ + 1);
  for (const Model& model : cube.visited) {
    if (budget_.spent()) return false;
    for (int variable = 1; variable <= shown_; ++variable) {
      times_true[variable] += model[variable] ? 1 : 0;
    }
  }

  // The models found lie close together. Fence them in: each cube outside the fence starts with
  // no models to remember, so what waits its turn takes almost no memory.
  std::vector<Literal> agreed;
  int divider = 0;
  for (int variable = 1; variable < std::ssize(times_true); ++variable) {
    const int count = times_true[variable];
    if (count == 0 || count == models) agreed.push_back(count == 0 ? -variable : variable);
    if (std::abs(2 * count - models) < std::abs(2 * times_true[divider] - models)) {
      divider = variable;
    }
  }
  const std::size_t fixed = cube.literals.size();
  std::ranges::copy(assignment.decisions_among(agreed), std::back_inserter(cube.literals));
  spawn_outside(std::make_shared<const std::vector<Literal>>(cube.literals), fixed,
                cube.literals.size());

  for (const Literal literal : {divider, -divider}) {
    Cube half{cube.literals, {}};
    half.literals.push_back(literal);
    std::ranges::copy_if(cube.visited, std::back_inserter(half.visited),
                         [&](const Model& model) { return holds(model, literal); });
    spawn_cube(std::move(half));
  }
  return true;
}

Enumeration enumerate_models(const Cnf& cnf, const Budget& budget,
                             const ModelEnumerator::Visit& visit) {
  const std::optional<ClauseIndex> index = ClauseIndex::build(cnf, budget);
  if (!index) return {};
  std::optional<ModelEnumerator> enumerator;
  with_threads(1, [&] {
    run_task_tree([&](const Spawn& spawn) {
      enumerator.emplace(*index, budget, visit, spawn).enumerate({});
    });
  });
  return enumerator->outcome();
}

}  // namespace sudkit
