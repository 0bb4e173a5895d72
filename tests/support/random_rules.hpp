#pragma once

#include <span>

#include "engine/board/puzzle.hpp"
#include "engine/rules/kinds.hpp"
#include "engine/run/random.hpp"

namespace sudkit::test {

std::span<const RuleKind* const> every_rule_kind();

/// A rule as a setter might draw it on a square grid: lines and cages are connected, and dots lie
/// between neighbours. Windoku needs square boxes.
Rule random_rule(const RuleKind& kind, Layout layout, Random& random);

/// The same, but one that the first grid of `solution` keeps, if some tries find one.
Rule random_rule_for(const RuleKind& kind, const Puzzle& solution, Random& random);

/// The same cells under further rules, in each grid.
Puzzle with_rules(const Puzzle& puzzle, const std::vector<Rule>& rules);

/// Lists the solutions under plain rules, and keeps those that the checker passes.
std::vector<Puzzle> brute_force(const Puzzle& variant);

}  // namespace sudkit::test
