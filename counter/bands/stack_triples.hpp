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

/// The first box's sets have six orders, and each leaves at most two ways to order the others'.
inline constexpr std::uint32_t heaviest_triple = 2 * orders_of_a_split;

/// A number for each of three columns. Those with the same number count as alike.
using ColumnKinds = std::array<int, 3>;

/// Columns with the same candidates all the way down. Swapping two turns solutions into solutions.
ColumnKinds alike_columns(const Boxes& boxes, int stack);

/// Which orders of a split's sets share a class.
enum class Grain {
  crossing,     ///< those that cross the same splits, which is all that a count needs
  arrangement,  ///< those that differ by swaps of alike columns, so that digits keep their places
};

struct StackTriples {
  std::array<SplitClasses, 3> boxes;
  std::vector<Triple> triples;
};

/// Every way to give one stack's columns their digits, box by box, that its candidates allow.
/// For the transposed grid, this is the same for a band's rows.
StackTriples stack_triples(const Boxes& boxes, int stack, Grain grain);

/// Triples that share their top class and their weight, shortest list first: the processor then
/// predicts where each loop over a list ends.
std::vector<std::vector<Triple>> by_top_factor(const std::vector<Triple>& triples);

}  // namespace sudkit::bands
