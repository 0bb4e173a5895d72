#pragma once

#include <functional>
#include <vector>

#include "formats/dimacs/word_lines.hpp"

namespace sudkit {

/// What a SAT solver printed for one formula.
struct SolverResult {
  enum class Kind {
    model,
    unsatisfiable,
    unknown,
    no_more_models,  ///< the "unsatisfiable" that ends an enumeration
  };

  struct Value {
    std::string variable;
    bool is_true;
  };

  Kind kind = Kind::model;
  Position position;
  std::vector<Value> values;
  bool is_certain = true;  ///< false if `no_more_models` could be the result of another formula
};

/// Reads MiniSat's result file, competition output (`s` and `v` lines, in either order), the
/// enumerations of PicoSAT, CryptoMiniSat and clasp, and bare lists of literals, any number of them
/// one after another. Throws `ReadError`, also if there is none.
void read_solver_results(Source source, Abandon abandon,
                         const std::function<void(const SolverResult&)>& visit);

}  // namespace sudkit
