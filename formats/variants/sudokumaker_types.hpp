#pragma once

#include "formats/json/value.hpp"
#include "formats/variants/draft.hpp"

namespace sudkit::reading {

/// One enabled constraint of a SudokuMaker puzzle.
struct MakerConstraint {
  int type;
  const Value* object;
};

/// A SudokuMaker puzzle that is being read.
struct MakerPuzzle {
  Draft draft;
  std::vector<MakerConstraint> constraints;
  /// The first version wrote 0 for a clue without a value.
  bool zero_is_none = false;

  Cells cells_in(const Value& list) const;
};

/// How one type of constraint becomes rules.
struct MakerType {
  int type;
  void (*read)(const MakerType&, const Value& object, MakerPuzzle&);
  const RuleKind* kind = nullptr;
};

/// Null for a type that is not known.
const MakerType* find_maker_type(int type);

// Dots, X and V, whose negative rules depend on one another.
void read_maker_edges(const MakerType& row, const Value& object, MakerPuzzle& puzzle);
void read_maker_nonconsecutive(const MakerType& row, const Value& object, MakerPuzzle& puzzle);

}  // namespace sudkit::reading
