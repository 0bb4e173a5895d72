#pragma once

#include <vector>

#include "engine/board/puzzle.hpp"
#include "engine/run/budget.hpp"

namespace sudkit {

struct SpareGivens {
  /// In rising order. Each could go alone, and leave the solution unique.
  std::vector<int> cells;
  /// If the work was cut short, there may be more.
  Ending ending = Ending::finished;
};

/// For a puzzle with one solution. `without_givens` has the candidates that each cell gets back
/// when its given goes. On all threads.
SpareGivens find_spare_givens(const Puzzle& puzzle, const Puzzle& without_givens,
                              const Budget& budget);

}  // namespace sudkit
