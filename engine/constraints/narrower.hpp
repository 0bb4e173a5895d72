#pragma once

#include <span>
#include <vector>

#include "engine/constraints/constraints.hpp"

namespace sudkit {

/// Strikes the candidates that the constraints rule out. It keeps only scratch space, so one serves
/// any number of boards on one thread.
class Narrower {
 public:
  explicit Narrower(const Constraints& constraints);

  /// Notes that a cell has lost candidates.
  void touch(int cell) {
    const std::uint64_t* const watchers = constraints_.watchers_of(cell);
    for (int word = 0; word < words_; ++word) pending_[word] |= watchers[word];
  }
  void touch_all();

  /// Works until the constraints have nothing more to strike. False on a contradiction.
  bool run(DigitSet* cells);
  /// The cells that the last run narrowed, some more than once.
  std::span<const int> narrowed() const { return {narrowed_.data(), narrowed_end_}; }
  /// After a run that failed.
  int broken_constraint() const { return current_; }
  void forget_touches() { std::ranges::fill(pending_, 0); }

  // For the constraints, during a run.

  DigitSet operator[](int cell) const { return cells_[cell]; }
  /// False if that leaves the cell none.
  bool keep(int cell, DigitSet digits) {
    if ((cells_[cell] & ~digits) == 0) return true;
    *narrowed_end_++ = cell;
    touch(cell);
    return (cells_[cell] &= digits) != 0;
  }

 private:
  bool apply(int constraint);
  bool follow_arcs(const Constraints::Arcs& arcs);
  bool follow_automaton(const Constraints::Walk& walk);

  const Constraints& constraints_;
  int words_;
  std::vector<std::uint64_t> pending_;
  std::vector<int> narrowed_;
  int* narrowed_end_;
  std::vector<std::uint8_t> reached_;  ///< by state of an automaton
  std::vector<const Automaton::Edge*> taken_;
  DigitSet* cells_ = nullptr;
  int current_ = 0;
};

}  // namespace sudkit
