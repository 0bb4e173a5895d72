#include "formats/dimacs/cnf_reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <unordered_map>
#include <utility>
#include <vector>

#include "formats/characters.hpp"
#include "formats/dimacs/look_alikes.hpp"
#include "formats/dimacs/projection.hpp"

namespace sudkit {
namespace {

using Words = std::vector<std::string_view>;

bool is_header(const Words& words) {
  return words.size() >= 2 && words[0] == "p" && lower_case(words[1]) == "cnf";
}

/// Collects a formula's clauses within the limits, without repeated literals or tautologies.
class ClauseCollector {
 public:
  void add_literal(Literal literal, Position position) {
    if (++literals_ > max_cnf_literals) {
      throw ReadError(position, fmt::format("the formula has more literals than the limit of {}",
                                            max_cnf_literals));
    }
    const auto variable = static_cast<std::size_t>(variable_of(literal));
    if (variable >= in_clause_.size()) in_clause_.resize(variable + 1);
    always_true_ = always_true_ || in_clause_[variable] == -literal;
    if (std::exchange(in_clause_[variable], literal) == 0) clause_.push_back(literal);
  }

  void end_clause() {
    if (!std::exchange(always_true_, false)) cnf_.add(clause_);
    for (const Literal literal : clause_) in_clause_[variable_of(literal)] = 0;
    clause_.clear();
    ++clauses_;
  }

  std::size_t clauses() const { return clauses_; }
  bool is_inside_clause() const { return !clause_.empty(); }

  Cnf finish(int variables) {
    cnf_.set_variables(variables);
    return std::move(cnf_);
  }

 private:
  Cnf cnf_;
  std::vector<Literal> clause_;
  std::vector<Literal> in_clause_;
  bool always_true_ = false;
  std::size_t clauses_ = 0;
  std::size_t literals_ = 0;
};

std::size_t header_number(const WordLines& lines, std::size_t index, std::string_view what,
                          std::size_t limit) {
  const std::string_view word = lines.words()[index];
  if (!is_number(word)) {
    throw ReadError(lines.position_of(word),
                    fmt::format("found {}, expected the number of {}", quoted_excerpt(word), what));
  }
  const std::size_t number = parse_number<std::size_t>(word).value_or(SIZE_MAX);
  if (number > limit) {
    throw ReadError(lines.position_of(word),
                    fmt::format("the header claims {} {}, more than the limit of {}",
                                quoted_excerpt(word), what, limit));
  }
  return number;
}

/// `lines` stands at the header.
Formula read_dimacs(WordLines& lines, ProjectionLines& projection) {
  if (lines.words().size() != 4) {
    throw ReadError(lines.position(), "expected a header such as 'p cnf 729 11988'");
  }
  const auto variables = static_cast<int>(header_number(lines, 2, "variables", max_cnf_variables));
  const std::size_t clauses = header_number(lines, 3, "clauses", max_cnf_clauses);
  ClauseCollector collector;
  // The benchmark files of SATLIB end in a line with "%".
  while (lines.next() && lines.words() != Words{"%"}) {
    projection.add(lines);
    if (lines.words().empty() || contains("c#", lines.words().front()[0])) continue;
    for (const std::string_view word : lines.words()) {
      const std::optional<Literal> literal = parse_number<Literal>(word);
      if (!literal || *literal > variables || *literal < -variables) {
        throw ReadError(lines.position_of(word),
                        fmt::format("found {0}, expected a literal from -{1} to {1}",
                                    quoted_excerpt(word), variables));
      }
      if (collector.clauses() == clauses) {
        throw ReadError(lines.position_of(word),
                        fmt::format("found more clauses than the header's {}", clauses));
      }
      if (*literal == 0) {
        collector.end_clause();
      } else {
        collector.add_literal(*literal, lines.position_of(word));
      }
    }
  }
  if (collector.is_inside_clause()) {
    throw ReadError(lines.position(), "the last clause has no closing 0");
  }
  if (collector.clauses() < clauses) {
    throw ReadError(lines.position(), fmt::format("found {} clauses, expected the header's {}",
                                                  collector.clauses(), clauses));
  }
  Formula formula{collector.finish(variables)};
  projection.apply_to(formula);
  return formula;
}

class DialectReader {
 public:
  void add_line(const WordLines& lines) {
    const Words& words = lines.words();
    if (words.size() > 1 && words.back() == "0" &&
        std::ranges::all_of(words, [](auto word) { return parse_number<int>(word).has_value(); })) {
      throw ReadError(lines.position_of(words.back()),
                      "this clause ends in 0 as in DIMACS, but no 'p cnf' header came before it");
    }
    for (const std::string_view word : words) {
      if (word[0] == '#') break;
      const std::string name(word.substr(word[0] == '-' ? 1 : 0));
      if (name.empty() || name[0] == '-' || name.size() > longest_name) {
        throw ReadError(
            lines.position_of(word),
            fmt::format(
                "found {}, expected a name of up to {} bytes with at most one '-' before it",
                quoted_excerpt(word), longest_name));
      }
      const auto [known, is_new] = numbers_.try_emplace(name, static_cast<int>(names_.size()) + 1);
      if (known->second > max_cnf_variables) {
        throw ReadError(
            lines.position_of(word),
            fmt::format("the formula has more variables than the limit of {}", max_cnf_variables));
      }
      if (is_new) names_.push_back(name);
      collector_.add_literal(word[0] == '-' ? -known->second : known->second,
                             lines.position_of(word));
    }
    collector_.end_clause();
  }

  Formula finish() {
    if (names_.empty()) throw ReadError({}, "found no formula in this input");
    Cnf cnf = collector_.finish(static_cast<int>(names_.size()));
    return {std::move(cnf), std::move(names_)};
  }

 private:
  static constexpr std::size_t longest_name = 255;

  ClauseCollector collector_;
  std::unordered_map<std::string, int> numbers_;
  std::vector<std::string> names_;
};

}  // namespace

Formula read_cnf(Source source, Abandon abandon) {
  WordLines lines(std::move(source), std::move(abandon));
  DialectReader dialect;
  ProjectionLines projection;
  // Lines that begin with c are comments if a header follows them, and clauses if none does.
  bool may_be_dimacs = true;
  std::optional<ReadError> fault_if_dialect;
  while (lines.next()) {
    if (lines.words().empty() || lines.words().front()[0] == '#') continue;
    if (is_header(lines.words())) {
      if (may_be_dimacs) return read_dimacs(lines, projection);
      throw ReadError(
          lines.position(),
          "found a 'p cnf' header after a line that is no comment; comments begin with c");
    }
    if (may_be_dimacs && is_formula_header(lines.line())) {
      throw ReadError(lines.position(), "expected a header such as 'p cnf 729 11988'");
    }
    may_be_dimacs = may_be_dimacs && lines.words().front()[0] == 'c';
    if (may_be_dimacs) projection.add(lines);
    try {
      if (!fault_if_dialect) dialect.add_line(lines);
    } catch (const ReadError& error) {
      fault_if_dialect = error;
    }
    if (fault_if_dialect && !may_be_dimacs) break;
  }
  if (starts_with_puzzles(lines.head())) {
    throw ReadError(
        {},
        "this input holds puzzles, not a formula; leave out --cnf, or convert one with sud2sat");
  }
  if (fault_if_dialect) throw ReadError(*fault_if_dialect);
  return dialect.finish();
}

}  // namespace sudkit
