#pragma once

#include <optional>
#include <span>

#include "formats/json/value.hpp"
#include "formats/text/raw_grid.hpp"

namespace sudkit {

/// What a record says about the puzzles within it.
struct RecordFacts {
  const Value* id = nullptr;
  std::optional<Shape> shape;
  std::optional<bool> pair;
  /// Why they cannot be answered.
  std::optional<RawGrid> failure;

  void refuse_rule(const Value& member);
};

RecordFacts read_facts(const Value& record);

/// Gives the grids from `first` on their box, partner and error, and their id if they are one
/// puzzle and `with_id`.
void apply_facts(const RecordFacts& facts, const FoldedOptions& options, bool with_id,
                 std::vector<RawGrid>& grids, std::size_t first);

/// The member, or one within it, whose name or text tells of a rule; or null.
const Value* find_rule(const Value& member);

/// Whether the member lists numbers or cells, as a rule would, under a name that explains nothing.
bool is_unexplained(const Value& member);

/// Whether a member of this record is named as its puzzle.
bool names_its_puzzle(const Value& record);

}  // namespace sudkit
