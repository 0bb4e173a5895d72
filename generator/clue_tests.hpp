#pragma once

#include <span>
#include <vector>

#include "engine/sat/encoding.hpp"
#include "engine/sat/session.hpp"
#include "engine/search/propagator.hpp"
#include "generator/dig.hpp"

// Ways to ask whether an orbit of a dig's clues can go, for any size and for pairs.

namespace sudkit {

enum class Verdict { removable, necessary, undecided };

/// Tests that need no solver. They settle most clues, each in microseconds.
class QuickTests {
 public:
  explicit QuickTests(const Dig& dig) : dig_(dig), propagator_(*dig.puzzle.rules) {}

  /// Singles rule out every other digit.
  bool is_plainly_removable(const Orbit& orbit);

  /// A short search that stays close to the known solution finds another.
  bool is_plainly_necessary(const Orbit& orbit);

 private:
  bool settle_without(const Orbit& orbit, int changed);
  bool dive(std::vector<DigitSet> cells, int& failures_left);

  const Dig& dig_;
  Propagator propagator_;
  std::vector<DigitSet> cells_;
};

/// A SAT session for a few orbits, the window, which are tested in order. Their clues are
/// assumptions; every other clue is built into the formula, which keeps that small.
class WindowSession {
 public:
  /// The window and the budget must outlive the session.
  WindowSession(const Dig& dig, std::span<const Orbit> window, const Budget& budget);

  /// Tests the first orbit that `pass` has not yet gone by.
  Verdict test(std::uint64_t max_conflicts);

  /// Goes on to the next orbit. If this one is kept, its clues become unit clauses.
  void pass(bool kept);

 private:
  /// 0 if the clues outside the window imply the cell.
  Literal clue_literal(int cell) const {
    return encoder_.variable(cell, lowest(solution_.cells[cell]));
  }

  const Puzzle& solution_;
  std::span<const Orbit> window_;
  Encoder encoder_;
  Session session_;
  bool loaded_;
};

}  // namespace sudkit
