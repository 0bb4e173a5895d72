#pragma once

#include <functional>
#include <optional>

#include "engine/sat/encoding.hpp"

namespace sudkit {

struct FormulaSize {
  int variables = 0;
  std::size_t clauses = 0;
};

/// Runs through the clauses without keeping them. Nothing if the budget ran out.
std::optional<FormulaSize> measure_formula(const Encoder& encoder, const Budget& budget = {});

using WriteText = std::function<void(std::string_view)>;

/// These stream the formula in pieces, and return false if the budget ran out. A `Refusal` of the
/// encoder comes before any text.
bool write_dimacs(const Encoder& encoder, const Budget& budget, const WriteText& write);
/// The classroom dialect, for an encoding that does not renumber.
bool write_named(const Encoder& encoder, const Puzzle& puzzle, const Budget& budget,
                 const WriteText& write);

}  // namespace sudkit
