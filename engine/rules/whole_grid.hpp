#pragma once

#include <vector>

#include "engine/rules/rule.hpp"

// Where the rules that name no cells apply.

namespace sudkit::rule {

using Groups = std::vector<std::vector<int>>;

Groups rising_diagonals(Layout layout);
Groups falling_diagonals(Layout layout);
/// Windoku's, and none unless the boxes are square.
Groups windows(Layout layout);
Groups side_by_side_pairs(Layout layout);

}  // namespace sudkit::rule
