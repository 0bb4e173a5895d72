#pragma once

#include <limits>
#include <optional>
#include <span>
#include <vector>

#include "engine/run/budget.hpp"
#include "generator/walk/neighbourhood.hpp"

// What a walk asks about puzzles. The classic 9x9 is answered in lanes and other rules one puzzle
// at a time, and no answer depends on the SIMD level.

namespace sudkit {

/// The slack of a puzzle that is seen to have no solution.
inline constexpr int refuted_slack = std::numeric_limits<int>::max();

/// For each neighbour, the candidates beyond one a cell that are left after propagation.
std::vector<int> slack_of_each(const Neighbourhood& near);

/// Neither is set for a puzzle with several solutions, or one that a short search does not decide.
struct Appraisal {
  bool has_no_solution = false;
  std::optional<Puzzle> only_solution;
};

std::vector<Appraisal> appraise_each(std::span<const Puzzle> puzzles, const Budget& budget);

inline Appraisal appraise(const Puzzle& puzzle, const Budget& budget) {
  return std::move(appraise_each({&puzzle, 1}, budget).front());
}

}  // namespace sudkit
