#pragma once

#include <span>
#include <vector>

#include "engine/constraints/sight.hpp"
#include "engine/rules/primitives.hpp"

namespace sudkit {

/// Totals of two or more of the sums that are tighter than their parts.
std::vector<Sum> joined_sums(std::span<const Sum> sums, const Sight& sight, int side);

}  // namespace sudkit
