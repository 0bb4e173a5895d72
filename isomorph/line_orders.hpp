#pragma once

#include <array>
#include <cstdint>
#include <vector>

namespace sudkit::minlex {

inline constexpr int largest_side = 9;

/// As many as one vector instruction looks up.
using Bytes = std::array<std::uint8_t, 16>;

/// For each place, the column that goes there.
using Order = std::array<std::uint8_t, largest_side>;

/// Every order of the columns that keeps each stack together.
std::vector<Order> line_orders(int stacks, int stack_width);

}  // namespace sudkit::minlex
