#pragma once

#include <span>

#include "formats/json/kinship.hpp"
#include "formats/json/list_rows.hpp"

namespace sudkit {

struct FindContext {
  const FoldedOptions* options;
  int depth;                 ///< of strings within strings
  bool is_expected = false;  ///< the value's name says that it is a puzzle
};

/// Appends the grids of the puzzles in a value of any layout, and an error for each faulty one.
void find_puzzles(const Value& value, const FindContext& context, Grids& grids);

/// The same for the values that are still open, outermost first. It takes out the items that it
/// reads, and leaves those that later text might yet change.
void release_puzzles(std::span<Value> open, const FindContext& context, Grids& grids);

/// The error for a value that should hold a puzzle and has none.
RawGrid missing_puzzle(const Value& value, const FoldedOptions& options);

// The parts of `find_puzzles`.
void find_in_list(const Value& list, const FindContext& context, Grids& grids);
void find_in_record(const Value& record, const FindContext& context, Grids& grids);
void release_from_record(std::span<Value> open, const FindContext& context, Grids& grids);

}  // namespace sudkit
