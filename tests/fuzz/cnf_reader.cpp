// Any bytes must give a well-formed formula or a ReadError, and likewise as a solver's result.

#include "formats/dimacs/cnf_reader.hpp"

#include <cstdint>
#include <cstdlib>
#include <set>

#include "formats/dimacs/model_decoder.hpp"

namespace sudkit {
namespace {

void check_formula(const std::string& text) try {
  const Cnf cnf = read_cnf(Source::text(text)).cnf;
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
