#pragma once

#include <memory>
#include <optional>
#include <string>

#include "engine/run/budget.hpp"
#include "engine/sat/cnf.hpp"

namespace sudkit {

enum class Answer { satisfiable, unsatisfiable, unknown };

/// One incremental CryptoMiniSat solver, with a wall-clock budget that holds inside a call.
/// What it learns in one call stays for the next.
class Session final : public ClauseSink {
 public:
  /// What the solver is tuned for.
  enum class Use {
    solving,      ///< few calls, which may be hard
    enumerating,  ///< many easy calls, each model near the last
    digging,      ///< many calls under assumptions, on a formula that is soon thrown away
  };

  /// `budget` must outlive the session.
  Session(const Budget& budget, Use use);
  ~Session() override;

  void tune_for(Use use);

  void add(Clause clause) override;
  /// False if the budget ran out.
  bool add_all(const Cnf& cnf);
  /// Makes sure that models cover this many variables, even if no clause names some of them.
  void declare(int variables);

  /// `unknown` when the budget or `max_conflicts` runs out. Once the budget is spent, a call on a
  /// large formula is left to end by itself, and every later one is `unknown` too.
  Answer solve(Clause assumptions = {}, std::optional<std::uint64_t> max_conflicts = {});

  /// After `satisfiable`.
  Model model() const;
  std::uint64_t conflicts() const { return conflicts_; }

 private:
  struct Solver;

  const Budget& budget_;
  std::unique_ptr<Solver> solver_;
  std::uint64_t conflicts_ = 0;
};

std::string sat_solver_version();

}  // namespace sudkit
