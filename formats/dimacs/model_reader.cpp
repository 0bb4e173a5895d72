#include "formats/dimacs/model_reader.hpp"

#include <optional>
#include <span>

#include "formats/characters.hpp"
#include "formats/dimacs/cnf_reader.hpp"

namespace sudkit {
namespace {

std::optional<SolverResult::Kind> status_of(std::string_view word) {
  const std::string status = lower_case(word);
  if (status == "sat" || status == "satisfiable") return SolverResult::Kind::model;
  if (status == "unsat" || status == "unsatisfiable" || status == "none") {
    return SolverResult::Kind::unsatisfiable;
  }
  if (status == "indet" || status == "indeterminate" || status == "unknown") {
    return SolverResult::Kind::unknown;
  }
  return std::nullopt;
}

void add_value(const WordLines& lines, std::string_view word, SolverResult& result) {
  const std::string_view name = word.substr(word[0] == '-' ? 1 : 0);
  const bool is_variable =
      !name.empty() && name.size() <= 16 && name.find_first_not_of("0123456789_") == name.npos;
  if (!is_variable) {
    throw ReadError(lines.position_of(word),
                    "found " + quoted_excerpt(word) + ", expected a literal of a Sudoku formula");
  }
  if (std::ssize(result.values) == max_cnf_variables) {
    throw ReadError(lines.position_of(word), "the model has more variables than any Sudoku");
  }
  result.values.push_back({std::string(name), word[0] != '-'});
}

}  // namespace

void read_solver_results(Source source, Abandon abandon,
                         const std::function<void(const SolverResult&)>& visit) {
  WordLines lines(std::move(source), std::move(abandon));
  std::optional<SolverResult> current;
  bool found_any = false;
  const auto close = [&] {
    if (current) visit(*current);
    found_any = found_any || current;
    current.reset();
  };
  while (lines.next()) {
    std::span<const std::string_view> words = lines.words();
    if (words.empty() || words[0] == "c" || words[0][0] == '#') continue;
    if (words[0] == "s" || words[0] == "v") words = words.subspan(1);
    if (const auto status = words.empty() ? std::nullopt : status_of(words[0])) {
      close();
      current = SolverResult{*status, lines.position(), {}};
      words = words.subspan(1);
    }
    for (const std::string_view word : words) {
      if (word == "0") {
        close();
        continue;
      }
      // A .sol file has no mark between two models, but the second begins as the first did.
      const bool starts_again = current && !current->values.empty() &&
                                trim(word, "-") == current->values.front().variable;
      if (starts_again || (current && current->kind != SolverResult::Kind::model)) close();
      if (!current) current = SolverResult{SolverResult::Kind::model, lines.position(), {}};
      add_value(lines, word, *current);
    }
  }
  close();
  if (!found_any) throw ReadError({}, "found no solver result in this input");
}

}  // namespace sudkit
