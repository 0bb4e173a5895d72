#pragma once

#include "counter/bands/plan.hpp"
#include "counter/running_total.hpp"

// Exact 9x9 counts without visiting the solutions; docs/counting.md derives the sum.

namespace sudkit::bands {

/// On all threads. Every term of the sum is a number of solutions, so an unfinished sum is a true
/// lower bound.
Count count(const Plan& plan, const CountJob& job);

/// Roughly how long `count` will take with the present threads and SIMD level.
double expected_seconds(const Plan& plan);

}  // namespace sudkit::bands
