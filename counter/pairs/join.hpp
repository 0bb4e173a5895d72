#pragma once

#include "counter/pairs/plan.hpp"
#include "counter/running_total.hpp"

// A pair's count is the number of ways to take a solution of each grid that agree in no cell. The
// join counts those ways thousands at a time; docs/counting.md describes it.

namespace sudkit::pairs {

/// Beyond this side, hardly any of the ways is a solution, and a block would be too large.
inline constexpr int largest_side = 16;

/// On all threads. An unfinished count is a true lower bound. `most_listed` bounds the memory:
/// about so many solutions of the smaller grid are held at once.
Count count(const Plan& plan, const CountJob& job, std::uint64_t most_listed = 1 << 20);

}  // namespace sudkit::pairs
