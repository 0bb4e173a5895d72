#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "engine/board/digits.hpp"
#include "engine/board/layout.hpp"

// A rule is what the setter wrote. Its kind says whether a full grid keeps it, which is all that
// the checker uses, and lowers it to the primitives that are all that the engines see. Here, as in
// text, digits count from 1.

namespace sudkit {

struct RuleKind;
class Lowering;

/// Far above any real puzzle. They bound the work of setting one up.
inline constexpr int most_rules = 2000;
inline constexpr int most_cells_of_rule = 1024;
inline constexpr int largest_rule_value = 1'000'000;

/// `kinds.hpp` says what the cells and the values mean. Cells are numbered within one grid.
struct Rule {
  const RuleKind* kind;
  std::vector<int> cells;
  std::vector<int> values;

  bool operator==(const Rule&) const = default;
};

/// What a setter adds to one grid, whose rows and columns always hold each digit once.
struct Variant {
  /// In place of the boxes: for each cell a number from 0, or -1. Digits differ within a region.
  std::optional<std::vector<int>> regions;
  std::vector<Rule> rules;

  bool operator==(const Variant&) const = default;
};

/// One full grid, as the definitions read it.
struct Filling {
  Layout layout;
  std::span<const DigitSet> cells;

  int operator[](int cell) const { return lowest(cells[cell]) + 1; }
  std::vector<int> on(std::span<const int> some) const {
    std::vector<int> digits;
    digits.reserve(some.size());
    for (const int cell : some) digits.push_back((*this)[cell]);
    return digits;
  }
};

/// How a rule is drawn, unless its kind has a sign of its own.
enum class Mark {
  caption,  ///< it holds everywhere, and is only named
  outline,  ///< round its cells
  shading,  ///< of each cell
  dot,      ///< between two cells
  line,     ///< through its cells, in order
  outside,  ///< a number before its first cell
};

struct RuleKind {
  std::string_view name;
  Mark mark;
  int fewest_cells = 0;
  int fewest_values = 0;
  int largest_side = max_side;
  bool (*holds)(const Rule&, const Filling&);
  /// Throws `Refusal` if the rule makes no sense.
  void (*lower)(const Rule&, Lowering&);
};

}  // namespace sudkit
