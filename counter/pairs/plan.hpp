#pragma once

#include <optional>

#include "engine/board/puzzle.hpp"
#include "engine/run/budget.hpp"

namespace sudkit::pairs {

/// A plain pair taken apart, with rough numbers of solutions from a few seeded probes.
struct Plan {
  /// Each grid by itself, after propagation in both.
  Puzzle smaller;
  Puzzle larger;
  double smaller_solutions;
  double larger_solutions;
  /// 0 if no probe got through.
  double pair_solutions;

  /// Whether the smaller grid has so few solutions that the larger is better counted under each.
  bool counts_under_each() const;
  /// Whether a join should beat one search of both grids.
  bool beats_search() const;
};

/// Nothing if propagation shows that there is no solution.
std::optional<Plan> make_plan(Puzzle pair, const Budget& budget);

}  // namespace sudkit::pairs
