#pragma once

#include <array>
#include <functional>
#include <optional>

#include "engine/run/batch.hpp"
#include "engine/sat/encoding.hpp"
#include "solver/effort.hpp"
#include "solver/local_search.hpp"

// Solving: the one entry point, and the choice between the methods. Every answer is checked before
// it is handed over.

namespace sudkit {

enum class Method { automatic, sat, bt, mrv, lcv, mac, gsat, walksat, walksat_plus };

inline constexpr std::array<std::string_view, 9> method_names = {
    "auto", "sat", "bt", "mrv", "lcv", "mac", "gsat", "walksat", "walksat-plus"};

constexpr std::string_view name_of(Method method) {
  return method_names[static_cast<std::size_t>(method)];
}
constexpr bool is_csp(Method method) { return method >= Method::bt && method <= Method::mac; }
constexpr bool is_local(Method method) { return method >= Method::gsat; }

struct SolveSettings {
  Method method = Method::automatic;
  /// By default the fastest for the session, and `optimized` for local search.
  std::optional<Encoding> encoding;
  /// Propagate a formula's unit clauses first.
  bool simplify = false;
  /// Whether more than the first solution may be wanted. Not for local search.
  bool all = false;
  WalkSettings walk;
};

/// On this thread. Solutions come in the same order on every run. Throws `Refusal`, before any
/// solution, if the method cannot take one of the rules.
Searched find_solutions(const Puzzle& puzzle, const SolveSettings& settings, const Budget& budget,
                        const TakeSolution& take);

using TakeModel = std::function<bool(const Model&)>;

/// Not for the CSP methods.
Searched find_models(const Cnf& cnf, const SolveSettings& settings, const Budget& budget,
                     const TakeModel& take);

struct FirstSolution {
  const Puzzle* solution;  ///< null if none was found; valid only during the call
  Searched searched;
};

/// For each puzzle, the first solution that `find_solutions` would give.
void solve_batch(Batch& batch, const SolveSettings& settings, Supervisor& supervisor,
                 const TakeAnswer<FirstSolution>& take);

}  // namespace sudkit
