#pragma once

#include "counter/pairs/plan.hpp"
#include "counter/running_total.hpp"

namespace sudkit::pairs {

/// Counts the larger grid once for each solution of the smaller, with that solution's digits
/// struck.
Count count_under_each(const Plan& plan, const CountJob& job);

}  // namespace sudkit::pairs
