#pragma once

#include <optional>

#include "engine/board/puzzle.hpp"
#include "engine/run/budget.hpp"
#include "engine/run/random.hpp"

namespace sudkit {

/// One unbiased estimate of the number of solutions, as its natural logarithm: minus infinity if
/// every probe failed, and nothing if the budget ran out. `settled` has been through `Propagator`.
std::optional<double> sample_log_count(const Puzzle& settled, int population, Random random,
                                       const Budget& budget);

}  // namespace sudkit
