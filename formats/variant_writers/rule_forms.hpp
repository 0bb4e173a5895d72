#pragma once

#include <optional>
#include <set>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "engine/rules/rule.hpp"

// Our kinds are more general than those of other tools. These tell whether a rule has the customary
// form, for which a format has a name or a drawing has a sign.

namespace sudkit::writing {

using Cells = std::span<const int>;
using CellPairs = std::set<std::pair<int, int>>;

/// "killer cage at r1c2", for messages.
std::string name_and_place(const Rule& rule, Layout layout);

/// Whether the regions are those that a reader assumes for the side.
bool has_usual_boxes(const Variant& variant, Layout layout);

/// The regions, parted by whether they hold every digit.
struct Regions {
  /// By cell, numbered from 0 in reading order; -1 outside the full regions.
  std::vector<int> full;
  std::vector<std::vector<int>> smaller;

  Regions(const Variant& variant, Layout layout);
  /// Whether a region sum line has a new piece just where it enters another region.
  bool cut(const Rule& line) const;
};

/// The cells in groups that are joined side by side, each led by its first in reading order.
std::vector<std::vector<int>> parts_of(Cells cells, Layout layout);
/// Whether it marks the edge between two cells.
bool is_on_edge(const Rule& rule, Layout layout);
/// The top left cell, if the cells are a 2x2 block.
std::optional<int> block_corner(Cells cells, Layout layout);
/// Whether an arrow's bulb runs from left to right, or downwards.
bool has_straight_bulb(const Rule& arrow, Layout layout);

/// The step of an outside clue, if its cells run straight from one edge to another.
std::optional<Spot> step_across(const Rule& clue, Layout layout);

/// M, if a group line's groups are the remainders by M, and M cells in a row differ in them.
std::optional<int> modulus_of(const Rule& line);
/// Whether its groups are the low, the middle and the high third of the digits.
bool is_entropic(const Rule& line);

/// The side-by-side pairs that are exempt from a negative rule. Nothing if there is no such rule.
std::optional<CellPairs> spared_pairs(const Variant& variant, const RuleKind& ban, int value,
                                      Layout layout);

}  // namespace sudkit::writing
