#pragma once

#include "engine/board/puzzle.hpp"
#include "engine/run/budget.hpp"

namespace sudkit {

/// What is known of which candidates some solution has. For each cell, `proved` lies within
/// `possible`, and the digits between them are undecided.
struct Survey {
  std::vector<DigitSet> proved;
  Puzzle possible;
};

/// Decides every candidate, on this thread. False if the budget ran out. `possible` must be
/// settled, and fit a `Cover`.
bool complete_survey(Survey& survey, bool advised, const Budget& budget);

}  // namespace sudkit
