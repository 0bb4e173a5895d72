#pragma once

#include <memory>
#include <span>
#include <vector>

#include "engine/board/puzzle.hpp"

namespace sudkit {

class Narrower;

/// Naked and hidden singles, and a variant's constraints. It keeps only scratch space, so one
/// propagator serves any number of boards on one thread.
///
/// Each call returns false on a contradiction, and then leaves the cells in no useful state.
class Propagator {
 public:
  explicit Propagator(const Rules& rules);
  ~Propagator();

  /// Draws every consequence of the cells as they stand.
  bool settle(std::span<DigitSet> cells);

  /// Narrows one cell of a settled board to `allowed`, and settles the board again.
  bool narrow(std::span<DigitSet> cells, int cell, DigitSet allowed);

 private:
  bool strike_givens(std::span<DigitSet> cells);
  bool shrink(std::span<DigitSet> cells, int cell, DigitSet remaining);
  void note_change(int cell, DigitSet remaining);
  bool place_hidden_singles(std::span<DigitSet> cells, int house);
  bool run_singles(std::span<DigitSet> cells);
  bool run(std::span<DigitSet> cells);
  void reset();

  const Rules& rules_;
  std::unique_ptr<Narrower> narrower_;  ///< null without constraints
  DigitSet all_digits_;
  std::vector<int> new_singles_;
  std::vector<int> changed_houses_;
  std::vector<int> is_changed_;
  std::vector<DigitSet> given_in_house_;
};

/// Of the cells `among`, an open one with the fewest candidates, the first among equals; -1 if none
/// is open.
inline int narrowest_open_cell(std::span<const DigitSet> cells, std::span<const int> among) {
  int narrowest = -1;
  int fewest = max_side + 1;
  for (const int cell : among) {
    if (is_single(cells[cell])) continue;
    if (const int options = size_of(cells[cell]); options < fewest) {
      fewest = options;
      narrowest = cell;
    }
    if (fewest == 2) break;
  }
  return narrowest;
}

inline int narrowest_open_cell(const Puzzle& puzzle) {
  return narrowest_open_cell(puzzle.cells, puzzle.rules->every_cell());
}

}  // namespace sudkit
