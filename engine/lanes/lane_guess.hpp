#pragma once

#include "engine/lanes/board9.hpp"

namespace sudkit {

/// What to try first and to strike out second, on a stuck board that has no cell with two
/// candidates. Its lone cells must not lag.
Candidate guess_without_pairs(const Board9& board);

}  // namespace sudkit
