#include "formats/dimacs/model_reader.hpp"

#include <optional>
#include <span>
#include <utility>

#include "formats/characters.hpp"
#include "formats/dimacs/cnf_reader.hpp"
#include "formats/dimacs/look_alikes.hpp"

namespace sudkit {
namespace {

using Kind = SolverResult::Kind;
using WordSpan = std::span<const std::string_view>;

std::optional<Kind> status_of(std::string_view word) {
  const std::string status = lower_case(word);
  if (is_one_of("sat satisfiable", status)) return Kind::model;
  if (is_one_of("unsat unsatisfiable none", status)) return Kind::unsatisfiable;
  if (is_one_of("indet indeterminate unknown", status)) return Kind::unknown;
  return std::nullopt;
}

class ResultReader {
 public:
  ResultReader(const WordLines& lines, const std::function<void(const SolverResult&)>& visit)
      : lines_(lines), visit_(visit) {}

  void add_line() {
    WordSpan words = lines_.words();
    if (words.empty() || words[0][0] == '#') return;
    if (words[0] == "c") return add_comment(words);
    if (is_formula_header(lines_.line())) {
      throw ReadError(lines_.position(),
                      "this is a formula, not a result; give it to a SAT solver first");
    }
    // CryptoMiniSat alone leaves a space where it breaks a model's line.
    if (words[0] == "v" && lines_.line().ends_with(' ')) may_enumerate_ = true;
    if (words[0] == "s" || words[0] == "v") words = words.subspan(1);
    if (words.size() == 2 && words[0] == "SOLUTIONS") return add_total(words[1]);
    if (const auto status = words.empty() ? std::nullopt : status_of(trim(words[0], "'\""))) {
      add_status(*status);
      words = words.subspan(1);
    }
    for (const std::string_view word : words) {
      for (const std::string_view literal : split(word, "[](){},")) add_literal(literal);
      if (word.find_first_of("])}") != word.npos) close();
    }
  }

  void finish() {
    close();
    if (!found_any_) throw ReadError({}, "found no solver result in this input");
  }

 private:
  void add_comment(WordSpan words) {
    if (words.size() == 2 && words[1] == "UNKNOWN") return add_status(Kind::unknown);
    if (lines_.line().starts_with("c Number of solutions found until now")) enumerates_ = true;
    if (!current_ || current_->values.empty()) may_enumerate_ = false;
  }

  /// The last line of `picosat --all`.
  void add_total(std::string_view total) {
    close();
    if (total == "0") add_status(Kind::unsatisfiable);
  }

  void add_status(Kind kind) {
    const bool repeats = current_ && kind == Kind::unknown && current_->kind == kind &&
                         std::exchange(from_comment_, false);
    from_comment_ = lines_.words()[0] == "c";
    if (repeats) return;
    close();
    // clasp gives its status after its models.
    const bool follows_models = std::exchange(awaits_status_, false);
    // An enumeration ends by saying that there is no further model.
    if (kind == Kind::unsatisfiable && (enumerates_ || may_enumerate_)) {
      current_ = SolverResult{Kind::no_more_models, lines_.position(), {}, enumerates_};
    } else {
      current_ = SolverResult{kind, lines_.position(), {}};
    }
    may_be_late_status_ = follows_models && kind == Kind::model;
    if (kind != Kind::model) enumerates_ = false;
    may_enumerate_ = false;
  }

  void add_literal(std::string_view word) {
    if (word == "0") return close();
    // A .sol file has no mark between two models, but the second begins as the first did.
    const bool starts_again = current_ && !current_->values.empty() &&
                              trim(word, "-") == current_->values.front().variable;
    if (starts_again || (current_ && current_->kind != Kind::model)) close();
    if (!current_) {
      current_ = SolverResult{Kind::model, lines_.position(), {}};
      awaits_status_ = true;
    }
    // In the output of two runs of clasp, the second model follows the first status.
    if (std::exchange(may_be_late_status_, false)) awaits_status_ = true;

    const std::string_view name = word.substr(word[0] == '-' ? 1 : 0);
    if (name.empty() || name.size() > 16 || name.find_first_not_of("0123456789_") != name.npos) {
      throw ReadError(lines_.position_of(word),
                      "found " + quoted_excerpt(word) + ", expected a literal of a Sudoku formula");
    }
    if (std::ssize(current_->values) == max_cnf_variables) {
      throw ReadError(lines_.position_of(word), "the model has more variables than any Sudoku");
    }
    current_->values.push_back({std::string(name), word[0] != '-'});
  }

  void close() {
    if (current_ && !std::exchange(may_be_late_status_, false)) {
      visit_(*current_);
      found_any_ = true;
    }
    current_.reset();
  }

  const WordLines& lines_;
  const std::function<void(const SolverResult&)>& visit_;
  std::optional<SolverResult> current_;
  bool found_any_ = false;
  bool awaits_status_ = false;
  bool may_be_late_status_ = false;
  bool from_comment_ = false;
  bool enumerates_ = false;
  bool may_enumerate_ = false;
};

}  // namespace

void read_solver_results(Source source, Abandon abandon,
                         const std::function<void(const SolverResult&)>& visit) {
  WordLines lines(std::move(source), std::move(abandon));
  ResultReader reader(lines, visit);
  while (lines.next()) reader.add_line();
  reader.finish();
}

}  // namespace sudkit
