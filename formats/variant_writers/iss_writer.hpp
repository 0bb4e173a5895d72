#pragma once

#include <span>
#include <string>

#include "engine/rules/rule.hpp"

namespace sudkit::writing {

/// One grid's regions and rules as ISS constraints, and then the cells that are not blank. Throws
/// `Refusal` with what it cannot hold, such as "the killer cage at r1c1".
std::string iss_constraints(const Variant& variant, Layout layout, std::span<const DigitSet> cells);

}  // namespace sudkit::writing
