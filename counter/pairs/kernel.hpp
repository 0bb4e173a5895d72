#pragma once

#include "counter/pairs/block.hpp"

namespace sudkit::pairs {

/// The ways to take a solution from each that agree in no cell.
std::uint64_t count_disjoint(const Diagram& diagram, const Block& block);

}  // namespace sudkit::pairs
