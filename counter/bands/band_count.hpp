#pragma once

#include "counter/bands/plan.hpp"
#include "counter/running_total.hpp"

// Exact 9x9 counts without visiting the solutions; docs/counting.md derives the sum.

namespace sudkit::bands {

/// On all threads. Every term of the sum is a number of solutions, so an unfinished sum is a true
/// lower bound.
Count count(const Plan& plan, const CountJob& job);

}  // namespace sudkit::bands
