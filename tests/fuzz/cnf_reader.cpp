// Any bytes must give a well-formed formula or a ReadError, and likewise as a solver's result.

#include "formats/dimacs/cnf_reader.hpp"

#include <cstdint>
#include <cstdlib>
#include <set>

#include "formats/dimacs/model_decoder.hpp"

namespace sudkit {
namespace {

void check_formula(const std::string& text) try {
  const Formula formula = read_cnf(Source::text(text));
  const Cnf& cnf = formula.cnf;
  for (const int variable : formula.projection.value_or(std::vector<int>())) {
    if (variable < 1 || variable > cnf.variables()) std::abort();
  }
  for (int clause = 0; clause < cnf.clauses(); ++clause) {
    std::set<int> seen;
    for (const Literal literal : cnf[clause]) {
      const int variable = variable_of(literal);
      if (variable == 0 || variable > cnf.variables() || !seen.insert(variable).second) {
        std::abort();
      }
    }
  }
} catch (const ReadError&) {
}

void check_models(const std::string& text) try {
  read_solver_results(Source::text(text), {}, [](const SolverResult& result) {
    if (result.kind != SolverResult::Kind::model) return;
    const Puzzle solution = decode_model(result, {}, nullptr);
    if (solution.clues() != solution.size()) std::abort();
  });
} catch (const ReadError&) {
}

}  // namespace
}  // namespace sudkit

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string text(data, data + size);
  sudkit::check_formula(text);
  sudkit::check_models(text);
  return 0;
}
