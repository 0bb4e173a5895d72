#pragma once

#include <vector>

#include "engine/board/rules.hpp"
#include "engine/rules/primitives.hpp"

namespace sudkit {

/// The rules' sums, and after them short ones that follow: the "innies and outies" of a killer.
std::vector<Sum> with_implied_sums(const Rules& rules);

}  // namespace sudkit
