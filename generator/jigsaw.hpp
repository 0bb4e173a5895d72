#pragma once

#include <optional>

#include "engine/board/puzzle.hpp"
#include "engine/run/budget.hpp"
#include "engine/run/random.hpp"

namespace sudkit {

/// A filled grid under `rules`, but with random connected regions in place of the boxes. A pair
/// shares them. Empty if the budget is spent; throws `Refusal` if no regions are found to fit.
std::optional<Puzzle> random_jigsaw(const Rules& rules, Random& random, const Budget& budget);

}  // namespace sudkit
