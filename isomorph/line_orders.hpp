#pragma once

#include <array>
#include <cstdint>
#include <vector>

namespace sudkit::minlex {

inline constexpr int largest_side = 9;

/// The digits of a row or a column, counting from 1, with 0 for a blank.
using Line = std::array<std::uint8_t, largest_side>;

/// For each place, the column that goes there.
using Order = std::array<std::uint8_t, largest_side>;

/// Every order of the columns that keeps each stack together.
std::vector<Order> line_orders(int stacks, int stack_width);

}  // namespace sudkit::minlex
