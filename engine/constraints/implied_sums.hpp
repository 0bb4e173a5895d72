#pragma once

#include <vector>

#include "engine/board/rules.hpp"
#include "engine/constraints/sight.hpp"
#include "engine/rules/primitives.hpp"

namespace sudkit {

/// The rules' sums, and after them some that follow: a killer's "innies and outies", and joined
/// sums.
std::vector<Sum> with_implied_sums(const Rules& rules, const Sight& sight);

}  // namespace sudkit
