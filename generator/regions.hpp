#pragma once

#include <span>
#include <vector>

#include "engine/board/digits.hpp"
#include "engine/run/random.hpp"
#include "generator/neighbours.hpp"

namespace sudkit {

/// A jigsaw's regions, which change shape by passing cells to one another. Each stays connected and
/// keeps its size. In a samurai each stays in its square, and the shared boxes stay as they are.
class Regions {
 public:
  /// The boxes, or for a prime side the nearest thing to them.
  explicit Regions(Layout layout);

  /// By cell, numbered in reading order.
  std::vector<int> numbers() const;
  /// Whether few of those that can change are rectangles.
  bool are_irregular() const;

  // Each call changes only a little.

  /// Most shapes that come out have no solution above 9x9, or under strong further rules.
  void bend(Random& random);
  /// A region gives up a cell only for one with the same digit, so `grid` stays a solution.
  void bend_around(std::span<const DigitSet> grid, Random& random);

 private:
  template <class Choose>
  void pass_round(int first, Choose leaver_of, Random& random);
  bool holds_without(int cell);
  int random_region_beside(int cell, Random& random) const;

  Layout layout_;
  Neighbours neighbours_;
  std::vector<int> region_of_;
  std::vector<std::vector<int>> members_;
  std::vector<int> path_;
  std::vector<int> reached_;
  int free_regions_;
};

}  // namespace sudkit
