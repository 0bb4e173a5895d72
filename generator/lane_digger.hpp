#pragma once

#include <span>

#include "engine/run/budget.hpp"
#include "generator/dig.hpp"

namespace sudkit {

/// Digs single 9x9 grids side by side on this thread, each asking the vectorised search about its
/// next clue. A few hundred at a time keep the lanes full.
void dig_in_lanes(std::span<Dig> digs, const Budget& budget);

}  // namespace sudkit
