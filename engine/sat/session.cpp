#include "engine/sat/session.hpp"

#include <cryptominisat5/cryptominisat.h>

#include <array>
#include <atomic>
#include <future>
#include <vector>

#include "engine/run/thread_start.hpp"
#include "engine/sat/watchdog.hpp"

namespace sudkit {

namespace {

/// With more of either than this, the solver can take a tenth of a second to notice an interrupt,
/// and as long again to free its memory. Neither may hold up an answer that is due.
constexpr std::size_t many_literals = 1'000'000;
constexpr int many_variables = 50'000;

constexpr std::chrono::milliseconds polling_period(10);

}  // namespace

struct Session::Solver {
  std::atomic<bool> interrupt = false;
  CMSat::SATSolver cms{nullptr, &interrupt};
  std::vector<CMSat::Lit> literals;
  int variables = 0;
  std::size_t literals_added = 0;
  /// A call on a thread of its own, which the session has stopped waiting for.
  std::future<CMSat::lbool> abandoned_call;

  ~Solver() {
    while (abandoned_call.valid() &&
           abandoned_call.wait_for(polling_period) != std::future_status::ready) {
      interrupt = true;
    }
  }

  bool is_large() const { return literals_added >= many_literals || variables >= many_variables; }

  CMSat::lbool solve(const Budget& budget) {
    const Watch watch(budget, interrupt);
    if (!is_large()) return cms.solve(&literals);
    std::packaged_task<CMSat::lbool()> task([this] { return cms.solve(&literals); });
    std::future<CMSat::lbool> call = task.get_future();
    start_thread(std::move(task)).detach();
    while (call.wait_for(polling_period) != std::future_status::ready) {
      if (!budget.spent()) continue;
      interrupt = true;
      abandoned_call = std::move(call);
      return CMSat::l_Undef;
    }
    return call.get();
  }

  void declare(int count) {
    if (count <= variables) return;
    cms.new_vars(count - variables);
    variables = count;
  }

  void translate(Clause clause) {
    literals.clear();
    for (const Literal literal : clause) {
      declare(variable_of(literal));
      literals.emplace_back(variable_of(literal) - 1, literal < 0);
    }
  }
};

Session::Session(const Budget& budget, Use use)
    : budget_(budget), solver_(std::make_unique<Solver>()) {
  CMSat::SATSolver& cms = solver_->cms;
  // Inprocessing does not pay on these formulas, and is slow to notice an interrupt.
  cms.set_no_simplify();
  cms.set_sls(0);
  cms.set_intree_probe(0);
  cms.set_distill(0);
  tune_for(use);
}

void Session::tune_for(Use use) {
  if (solver_->abandoned_call.valid()) return;
  using enum CMSat::PolarityMode;
  // A true variable places a digit, which decides far more than a false one.
  solver_->cms.set_polarity_mode(use == Use::digging       ? polarmode_pos
                                 : use == Use::enumerating ? polarmode_saved
                                                           : polarmode_automatic);
}

Session::~Session() {
  if (!solver_->is_large() || !budget_.spent()) return;
  try {
    start_thread([doomed = std::move(solver_)] {}).detach();
  } catch (const std::exception&) {
    // Without a thread for it, the solver has been freed here, which only takes longer.
  }
}

void Session::add(Clause clause) {
  if (solver_->abandoned_call.valid()) return;
  solver_->literals_added += clause.size();
  solver_->translate(clause);
  solver_->cms.add_clause(solver_->literals);
}

bool Session::add_all(const Cnf& cnf) {
  // The solver makes room for variables only when a clause comes, and for a million that takes too
  // long to do at one go.
  for (int some = many_variables; some < cnf.variables(); some += many_variables) {
    if (budget_.spent()) return false;
    add(std::array{some, -some});
  }
  declare(cnf.variables());
  BudgetPoller poller(budget_, 1 << 12);
  for (int clause = 0; clause < cnf.clauses(); ++clause) {
    if (poller.spent()) return false;
    add(cnf[clause]);
  }
  return true;
}

void Session::declare(int variables) {
  if (!solver_->abandoned_call.valid()) solver_->declare(variables);
}

Answer Session::solve(Clause assumptions, std::optional<std::uint64_t> max_conflicts) {
  if (budget_.spent() || solver_->abandoned_call.valid()) return Answer::unknown;
  solver_->translate(assumptions);
  if (max_conflicts) solver_->cms.set_max_confl(*max_conflicts);
  solver_->cms.set_no_confl_needed();
  const CMSat::lbool answer = solver_->solve(budget_);
  if (!solver_->abandoned_call.valid()) conflicts_ = solver_->cms.get_sum_conflicts();
  if (answer == CMSat::l_Undef) return Answer::unknown;
  return answer == CMSat::l_True ? Answer::satisfiable : Answer::unsatisfiable;
}

Model Session::model() const {
  const std::vector<CMSat::lbool>& values = solver_->cms.get_model();
  Model model(solver_->variables + 1);
  for (int variable = 1; variable <= solver_->variables; ++variable) {
    model[variable] = values[variable - 1] == CMSat::l_True;
  }
  return model;
}

std::string sat_solver_version() { return CMSat::SATSolver::get_version(); }

}  // namespace sudkit
