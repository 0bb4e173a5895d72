#pragma once

#include <optional>
#include <string>
#include <string_view>

// Inputs that were given to the wrong reader.

namespace sudkit {

inline constexpr std::string_view formula_error =
    "this is a CNF formula, not a puzzle; pass --cnf to sudcount or sudsolve";

/// "p cnf 729 11988", or nearly that.
bool is_formula_header(std::string_view line);

/// If the start of an input is that of a formula or of a solver's result: what it is, and what to
/// do with it.
std::optional<std::string> explain_formula(std::string_view head);

/// Whether the start of an input is that of puzzles. Nearly any text is a formula in the classroom
/// dialect, so this asks for what no formula would have.
bool starts_with_puzzles(std::string_view head);

}  // namespace sudkit
