#pragma once

#include <array>
#include <vector>

#include "counter/bands/box.hpp"

namespace sudkit::bands {

/// The splits of one box that some triple uses, in classes that cross the same splits.
struct SplitClasses {
  std::vector<Split> representatives;
  std::vector<std::int16_t> class_of = std::vector<std::int16_t>(split_count, -1);

  int size() const { return static_cast<int>(representatives.size()); }
};

/// A class for each box of a stack, standing for `weight` ways to deal the digits to its columns.
struct Triple {
  std::array<std::uint16_t, 3> classes;
  std::uint32_t weight;
};

struct StackTriples {
  std::array<SplitClasses, 3> boxes;
  std::vector<Triple> triples;  ///< sorted by classes
};

/// Every way to give one stack's columns their digits, box by box, that its candidates allow.
/// For the transposed grid, this is the same for a band's rows.
StackTriples stack_triples(const Boxes& boxes, int stack);

/// Digits with the same candidate cells. Swapping two of them turns solutions into solutions.
class DigitSymmetry {
 public:
  explicit DigitSymmetry(const Puzzle& puzzle);

  double group_size() const { return group_size_; }

  /// One triple of each orbit, with the weight of the whole orbit. Valid for one stack only.
  std::vector<Triple> orbits(const StackTriples& stack) const;

 private:
  std::vector<std::pair<int, int>> swaps_;
  double group_size_ = 1;
};

}  // namespace sudkit::bands
