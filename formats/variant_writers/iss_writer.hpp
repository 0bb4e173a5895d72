#pragma once

#include <span>
#include <string>

#include "engine/rules/rule.hpp"

namespace sudkit::writing {

/// Cell names go no further, but for a samurai's.
inline constexpr int largest_iss_side = 16;

/// One grid's regions and rules as ISS constraints, and then the cells that are not blank. Throws
/// `Refusal` with what it cannot hold, such as "the killer cage at r1c1".
std::string iss_constraints(const Variant& variant, Layout layout, std::span<const DigitSet> cells);

}  // namespace sudkit::writing
