#pragma once

#include "formats/dimacs/model_reader.hpp"

namespace sudkit {

/// The solution that a solver's model spells. The size is inferred unless `options` or `puzzle`
/// give it; a renumbered formula needs its `puzzle`, which may be null. So does a variant, unless
/// `options` has all its rules: the grid is checked by, and comes with, only the rules given here.
/// Throws `ReadError` for a model that is no Sudoku, or no solution of `puzzle`.
Puzzle decode_model(const SolverResult& result, const ReadOptions& options, const Puzzle* puzzle);

}  // namespace sudkit
