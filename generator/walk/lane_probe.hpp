#pragma once

#include <span>

#include "generator/walk/neighbourhood.hpp"

namespace sudkit {

/// `slack_of_each` for the classic 9x9, with a neighbour in each lane and no guesses. It leaves
/// alone the entries of those that it refutes.
void probe_in_lanes(const Neighbourhood& near, std::span<int> slack);

}  // namespace sudkit
