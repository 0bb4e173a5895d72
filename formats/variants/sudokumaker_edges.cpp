#include <fmt/format.h>

#include <algorithm>

#include "engine/rules/kinds.hpp"
#include "engine/run/ending.hpp"
#include "formats/variants/json_fields.hpp"
#include "formats/variants/sudokumaker_types.hpp"

namespace sudkit::reading {
namespace maker {
namespace {

constexpr int white_dots = 200;
constexpr int black_dots = 201;
constexpr int sum_marks = 202;

struct EdgeClue {
  Cells cells;
  int value;
};

/// For each row, the edges to the left of its cells are numbered, and then those below them.
Cells cells_at_edge(int edge, const Draft& draft) {
  const int side = draft.side();
  const int place = edge % (2 * side);
  const Spot spot{edge / (2 * side), place % side};
  const Spot other = spot + (place < side ? Spot{0, -1} : Spot{1, 0});
  const auto [first, second] =
      std::minmax({draft.layout.cell_at(spot), draft.layout.cell_at(other)});
  if (edge < 0 || first < 0) throw Refusal(fmt::format("edge {} is not between two cells", edge));
  return {first, second};
}

std::vector<EdgeClue> edge_clues(MakerConstraint constraint, const Draft& draft) {
  const int usual = constraint.type == white_dots ? 1 : constraint.type == black_dots ? 2 : 0;
  std::vector<EdgeClue> clues;
  for (const Value& clue : list_in(field(*constraint.object, "clues"))) {
    clues.push_back({cells_at_edge(number_in(field(clue, "edge")), draft),
                     optional_number(clue, "value").value_or(usual)});
  }
  return clues;
}

/// Whether two digits in this ratio can have one of the differences.
bool ratio_meets(int ratio, const std::vector<int>& differences, int side) {
  for (int smaller = 1; ratio > 0 && smaller <= side / ratio; ++smaller) {
    if (std::ranges::count(differences, smaller * (ratio - 1)) > 0) return true;
  }
  return false;
}

/// Whether a clue of another object frees its two cells from the banned values of a type.
bool lifts_ban(MakerConstraint holder, int value, int type, const std::vector<int>& banned,
               int side) {
  const auto overrides = [&](std::string_view key) {
    return flag_in(field(*holder.object, key), true);
  };
  if (type == black_dots) return holder.type == white_dots && overrides("overrideNegativeRatios");
  if (type != white_dots) return false;
  if (holder.type == white_dots) return value == 1 && std::ranges::count(banned, 1) > 0;
  return holder.type == black_dots && overrides("overrideNegativeDifferences") &&
         ratio_meets(value, banned, side);
}

void add_bans(MakerConstraint banner, const std::vector<int>& banned, MakerPuzzle& puzzle) {
  if (banned.empty()) return;
  Cells spared;
  for (const MakerConstraint holder : puzzle.constraints) {
    if (holder.type < white_dots || holder.type > sum_marks) continue;
    for (const auto& [cells, value] : edge_clues(holder, puzzle.draft)) {
      if (holder.object == banner.object ||
          lifts_ban(holder, value, banner.type, banned, puzzle.draft.side())) {
        spared.insert(spared.end(), cells.begin(), cells.end());
      }
    }
  }
  const RuleKind& ban = banner.type == white_dots   ? rule::banned_difference
                        : banner.type == black_dots ? rule::banned_ratio
                                                    : rule::banned_sum;
  for (const int value : banned) puzzle.draft.add(ban, spared, {value});
}

}  // namespace
}  // namespace maker

void read_maker_edges(const MakerType& row, const Value& object, MakerPuzzle& puzzle) {
  for (const auto& [cells, value] : maker::edge_clues({row.type, &object}, puzzle.draft)) {
    if (row.type != maker::sum_marks || value == 5 || value == 10) {
      puzzle.draft.add(*row.kind, cells, {value});
    } else {
      puzzle.draft.add_note("a sum on an edge that is neither X nor V is no rule, and is left out");
    }
  }
  maker::add_bans({row.type, &object}, numbers_in(field(object, "negative")), puzzle);
}

void read_maker_nonconsecutive(const MakerType&, const Value& object, MakerPuzzle& puzzle) {
  maker::add_bans({maker::white_dots, &object}, {1}, puzzle);
}

}  // namespace sudkit::reading
