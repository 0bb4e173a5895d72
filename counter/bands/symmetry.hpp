#pragma once

#include <array>
#include <cstdint>
#include <utility>
#include <vector>

#include "engine/board/puzzle.hpp"

namespace sudkit::bands {

/// Digits with the same candidate cells. Swapping two of them turns solutions into solutions.
class DigitSymmetry {
 public:
  explicit DigitSymmetry(const Puzzle& puzzle);

  /// The digits that `digit` can be swapped with, and itself.
  DigitSet alike(int digit) const { return alike_[digit]; }

  double group_size() const;

  /// Enough swaps to generate the group.
  std::vector<std::pair<int, int>> swaps() const;

 private:
  std::array<DigitSet, 9> alike_{};
};

/// A puzzle with more symmetry than its original, and `copies` times the solutions.
struct Blurred {
  Puzzle puzzle;
  std::uint32_t copies = 1;
  int givens = 0;  ///< how many became pencil marks
};

/// Turns each given of one box into pencil marks: the digits that nothing else tells from it. Every
/// way to fill those cells is a relabelling of the original. The box moves to the top left.
/// The givens must not clash.
Blurred blur_box(const Puzzle& puzzle, int band, int stack);

}  // namespace sudkit::bands
