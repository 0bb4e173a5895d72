#pragma once

#include <optional>
#include <vector>

#include "engine/sat/cnf.hpp"
#include "formats/dimacs/word_lines.hpp"

namespace sudkit {

/// Room for any 64x64 pair that sud2sat writes.
inline constexpr int max_cnf_variables = 1'000'000;
inline constexpr std::size_t max_cnf_clauses = 100'000'000;
inline constexpr std::size_t max_cnf_literals = 200'000'000;

struct Formula {
  Cnf cnf;
  /// For variable v, `names[v - 1]`. Empty for DIMACS, where a variable's name is its number.
  std::vector<std::string> names;
  /// The variables of all `c p show` and `c ind` lines, in rising order and each once.
  std::optional<std::vector<int>> projection;
  Position projection_position;  ///< of the first such line
  /// Those lines are comments to whoever does not project, so a fault in them is not thrown.
  std::optional<ReadError> projection_fault;

  std::string spell(Literal literal) const {
    if (names.empty()) return std::to_string(literal);
    return (literal < 0 ? "-" : "") + names[variable_of(literal) - 1];
  }
};

/// DIMACS if there is a `p cnf` header, and otherwise the classroom dialect: one clause a line,
/// and any word as a variable. Throws `ReadError`.
Formula read_cnf(Source source, Abandon abandon = {});

}  // namespace sudkit
