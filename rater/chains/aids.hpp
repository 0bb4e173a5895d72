#pragma once

#include "rater/chains/branch.hpp"

namespace sudkit::rater {

/// Carries a dynamic branch on where singles give out, with the simplest patterns that its false
/// candidates have made: locked candidates, hidden pairs, naked pairs and X-wings.
class Aids {
 public:
  /// The board must have none of those patterns itself.
  Aids(const Board& board, const Wording* wording);

  void extend(Branch& branch);

 private:
  void add_to_branch(const Finding& finding);
  void list_candidates(int cell, DigitSet digits, std::vector<Id>& list) const;

  const Board& origin_;
  Board board_;
  Hunt hunt_;
  Branch* branch_ = nullptr;
};

}  // namespace sudkit::rater
