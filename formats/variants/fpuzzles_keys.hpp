#pragma once

#include "formats/json/value.hpp"
#include "formats/variants/draft.hpp"

namespace sudkit::reading {

/// How one key of f-puzzles' JSON becomes rules.
struct FpuzzlesKey {
  enum class Holds {
    flag,
    objects,  ///< each is read by itself
    cells,    ///< objects of one cell each, which make one rule together
  };

  std::string_view name;
  Holds holds;
  const RuleKind* kind;
  void (*read)(const FpuzzlesKey&, const Value& object, Draft&) = nullptr;
  /// For a rule that takes a `value`, and lacks it.
  int (*usual_value)(int side) = nullptr;
};

/// All but the grid and the negative rules.
std::span<const FpuzzlesKey> fpuzzles_keys();

/// "R3C7", which may lie outside the grid.
std::optional<Spot> fpuzzles_spot(std::string_view name);
int fpuzzles_cell(const Value& name, const Draft& draft);

}  // namespace sudkit::reading
