#include "engine/sat/session.hpp"

#include <cryptominisat5/cryptominisat.h>

#include <atomic>
#include <vector>

#include "engine/sat/watchdog.hpp"

namespace sudkit {

struct Session::Solver {
  std::atomic<bool> interrupt = false;
  CMSat::SATSolver cms{nullptr, &interrupt};
  std::vector<CMSat::Lit> literals;
  int variables = 0;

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
    : budget_(budget), solver_(std::make_shared<Solver>()) {
  CMSat::SATSolver& cms = solver_->cms;
  // Inprocessing does not pay on these formulas, and is slow to notice an interrupt.
  cms.set_no_simplify();
  cms.set_sls(0);
  cms.set_intree_probe(0);
  cms.set_distill(0);
  // A true variable places a digit, which decides far more than a false one.
  if (use == Use::digging) cms.set_polarity_mode(CMSat::PolarityMode::polarmode_pos);
  if (use == Use::enumerating) cms.set_polarity_mode(CMSat::PolarityMode::polarmode_saved);
}

Session::~Session() = default;

void Session::add(Clause clause) {
  solver_->translate(clause);
  solver_->cms.add_clause(solver_->literals);
}

bool Session::add_all(const Cnf& cnf) {
  declare(cnf.variables());
  BudgetPoller poller(budget_, 1 << 14);
  for (int clause = 0; clause < cnf.clauses(); ++clause) {
    if (poller.spent()) return false;
    add(cnf[clause]);
  }
  return true;
}

void Session::declare(int variables) { solver_->declare(variables); }

Answer Session::solve(Clause assumptions, std::optional<std::uint64_t> max_conflicts) {
  if (budget_.spent()) return Answer::unknown;
  solver_->translate(assumptions);
  if (max_conflicts) solver_->cms.set_max_confl(*max_conflicts);
  solver_->cms.set_no_confl_needed();
  const Watch watch(budget_, solver_->interrupt);
  const CMSat::lbool answer = solver_->cms.solve(&solver_->literals);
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

std::uint64_t Session::conflicts() const { return solver_->cms.get_sum_conflicts(); }

std::string sat_solver_version() { return CMSat::SATSolver::get_version(); }

}  // namespace sudkit
