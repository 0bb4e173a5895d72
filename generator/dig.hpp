#pragma once

#include <vector>

#include "engine/run/random.hpp"
#include "generator/symmetry.hpp"

namespace sudkit {

/// One puzzle being dug. `puzzle` has `solution` as its only solution at every moment, so digging
/// may stop anywhere.
///
/// Dropping clue x keeps it so exactly when "the other clues, and not x" has no solution. An orbit
/// can go if its clues can go one after another.
struct Dig {
  Puzzle solution;
  Puzzle puzzle;
  /// The orbits that are all clues, in the order in which to try them.
  std::vector<Orbit> orbits;
  /// Digging stops once there are no more clues than this...
  int enough_clues = 0;
  /// ...and passes over an orbit that would leave fewer than this.
  int fewest_clues = 0;

  enum class State {
    stopped,    ///< by a wish of the caller's, not for lack of clues to remove
    minimal,    ///< every orbit that is left was proved necessary
    cut_short,  ///< by the budget
  };
  State state = State::stopped;

  /// By cell, the pencil marks that come back when its clue goes. Empty if there are none.
  std::vector<DigitSet> marks;

  /// Takes the orbit's clues out of `puzzle`, or of a copy of it.
  void open(const Orbit& orbit, Puzzle& dug) const {
    for (const int cell : orbit) dug.cells[cell] = marks.empty() ? dug.all_digits() : marks[cell];
  }
};

/// Brings the orbits of some rows, columns and digits forward, if the dig is too deep to go evenly.
void lean_where_needed(Dig& dig, Random& random);

}  // namespace sudkit
