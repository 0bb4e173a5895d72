#pragma once

#include <optional>
#include <span>
#include <vector>

#include "engine/constraints/narrower.hpp"
#include "engine/search/singles.hpp"

namespace sudkit {

/// Holds the states of a search to a variant's constraints. For each depth it keeps the candidates
/// of the cells that they involve, and passes changes to and fro between those and the bits.
class Enforcer {
 public:
  /// The cover's rules must have constraints.
  explicit Enforcer(const Cover& cover);

  /// Alternates constraints and singles until neither finds more. `state` has had its singles
  /// placed, and comes from `parent`, the state one level up. False on a contradiction.
  bool settle(int depth, const Word* parent, Word* state, int*& trail);
  /// After a contradiction, the fields that had a part in it.
  std::span<const int> culprits() const { return culprits_; }

  /// The state's cell words, less the filled cells that no longer matter to the open ones.
  std::span<const Word> key_of(int depth, const Word* state);

 private:
  DigitSet* digits_at(int depth) { return digits_.data() + (depth + 1) * cover_.puzzle().size(); }
  bool read_changes(const Word* before, const Word* state, DigitSet* digits);
  void write_changes(const DigitSet* digits, Word* state);

  const Cover& cover_;
  const Constraints& constraints_;
  Narrower narrower_;
  PlaceSingles* place_singles_ = place_singles_function();
  AlignedArray<DigitSet> digits_;  ///< the puzzle's own come before those of depth 0
  std::vector<Word> seen_;
  std::vector<Word> key_;
  std::vector<int> culprits_;
};

}  // namespace sudkit
