#pragma once

#include "engine/lanes/board9.hpp"

namespace sudkit {

/// A candidate to try first and to strike out second.
struct Guess {
  int digit;
  int cell;
};

/// The guess for a stuck board that has no cell with two candidates. Its lone cells must not lag.
Guess guess_without_pairs(const Board9& board);

}  // namespace sudkit
