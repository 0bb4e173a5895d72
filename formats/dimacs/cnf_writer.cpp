#include "formats/dimacs/cnf_writer.hpp"

#include <fmt/format.h>

#include <optional>
#include <vector>

#include "formats/dimacs/variable_names.hpp"

namespace sudkit {
namespace {

struct ClauseCounter final : ClauseSink {
  void add(Clause /*clause*/) override { ++clauses; }

  std::size_t clauses = 0;
};

/// Writes a clause a line. `names[v]` spells variable v.
class ClausePrinter final : public ClauseSink {
 public:
  ClausePrinter(std::vector<std::string> names, std::string_view ending, const WriteText& write)
      : names_(std::move(names)), ending_(ending), write_(write) {}

  void add(Clause clause) override {
    // Without a closing 0 an empty clause would be an empty line, which says nothing.
    if (clause.empty() && ending_.empty()) {
      for (const Literal literal : {1, -1}) add({&literal, 1});
      return;
    }
    line_.clear();
    for (const Literal literal : clause) {
      if (literal < 0) line_ += '-';
      line_ += names_[variable_of(literal)];
      line_ += ' ';
    }
    if (ending_.empty()) line_.pop_back();
    line_ += ending_;
    line_ += '\n';
    write_(line_);
  }

 private:
  std::vector<std::string> names_;
  std::string_view ending_;
  const WriteText& write_;
  std::string line_;
};

}  // namespace

std::optional<FormulaSize> measure_formula(const Encoder& encoder, const Budget& budget) {
  ClauseCounter counter;
  const std::optional<int> variables = encoder.emit(counter, budget);
  if (!variables) return std::nullopt;
  return FormulaSize{*variables, counter.clauses};
}

bool write_dimacs(const Encoder& encoder, const Budget& budget, const WriteText& write) {
  const std::optional<FormulaSize> size = measure_formula(encoder, budget);
  if (!size) return false;
  write(fmt::format("p cnf {} {}\n", size->variables, size->clauses));
  std::vector<std::string> names;
  for (int variable = 0; variable <= size->variables; ++variable) {
    names.push_back(std::to_string(variable));
  }
  ClausePrinter printer(std::move(names), "0", write);
  return encoder.emit(printer, budget).has_value();
}

bool write_named(const Encoder& encoder, const Puzzle& puzzle, const Budget& budget,
                 const WriteText& write) {
  const std::optional<FormulaSize> size = measure_formula(encoder, budget);
  if (!size) return false;
  std::vector<std::string> names(1);
  for (int cell = 0; cell < puzzle.size(); ++cell) {
    for (int digit = 0; digit < puzzle.side(); ++digit) {
      names.push_back(name_variable(puzzle, cell, digit));
    }
  }
  for (int name = first_auxiliary_name; std::ssize(names) <= size->variables; ++name) {
    names.push_back(std::to_string(name));
  }
  ClausePrinter printer(std::move(names), "", write);
  return encoder.emit(printer, budget).has_value();
}

}  // namespace sudkit
