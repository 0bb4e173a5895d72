#pragma once

#include <optional>
#include <vector>

#include "engine/run/budget.hpp"
#include "rater/board/wording.hpp"
#include "rater/grader.hpp"

// Solving as a player would: always by the first technique of a fixed list that has a step.
// Ratings and grades both come from here. Prices are in tenths.

namespace sudkit::rater {

/// The price of the dearest technique of each grade but expert.
inline constexpr std::array grade_ceilings{23, 28, 40};

struct Climb {
  /// No dearer step is taken.
  int ceiling = RatingRange::top;
  /// For the classic 9x9 alone. Otherwise the ceiling must be that of a grade, and the techniques
  /// that only make a placement cheaper are left out.
  bool on_the_scale = true;
  /// With words, steps are taken one at a time, and listed.
  const Wording* wording = nullptr;
};

struct Ascent {
  /// The dearest step of all, the first step, and the dearest up to the first placement.
  int hardest = 0;
  std::optional<int> diamond;
  std::optional<int> pearl;
  bool was_cut_short = false;
  std::vector<Step> steps;
};

/// Goes on until the board is solved, or has no step within the ceiling.
Ascent climb(Board& board, const Climb& how, const Budget& budget);

/// From a climb that was not on the scale.
Difficulty grade_of(const Board& board, const Ascent& ascent);

}  // namespace sudkit::rater
