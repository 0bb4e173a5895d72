#include "counter/spare_givens.hpp"

#include <optional>

#include "counter/counter.hpp"
#include "engine/run/parallel.hpp"

namespace sudkit {

/// A second solution would have to differ in the opened cell, so a given is spare exactly when no
/// solution has another digit there.
SpareGivens find_spare_givens(const Puzzle& puzzle, const Puzzle& without_givens,
                              const Budget& budget) {
  std::vector<int> givens;
  for (const int cell : puzzle.rules->every_cell()) {
    if (puzzle.cells[cell] != without_givens.cells[cell]) givens.push_back(cell);
  }
  std::vector<std::optional<Count>> others(givens.size());
  for_each_index(givens.size(), [&](std::size_t index) {
    if (budget.spent()) return;
    const int cell = givens[index];
    Puzzle changed = puzzle;
    changed.cells[cell] = without_givens.cells[cell] & ~puzzle.cells[cell];
    Progress unwatched;
    others[index] = count_solutions(changed, {.limit = 1}, budget, unwatched).count;
  });

  SpareGivens spare;
  for (std::size_t index = 0; index < givens.size(); ++index) {
    if (!others[index] || others[index]->was_cut_short()) {
      spare.ending = budget.ending();
    } else if (others[index]->is_exactly(0)) {
      spare.cells.push_back(givens[index]);
    }
  }
  return spare;
}

}  // namespace sudkit
