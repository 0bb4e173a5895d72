#pragma once

#include <array>
#include <vector>

#include "counter/bands/lane_pairs.hpp"

// The parts that the stacks play in the sum, and the bands' tables that follow from that choice.

namespace sudkit::bands {

/// The grid or its transpose, with the column triples of its stacks.
struct View {
  View(const Puzzle& puzzle, bool transpose, Grain grain);

  bool is_transposed;
  Boxes boxes;
  std::array<StackTriples, 3> stacks;
};

inline double length(const StackTriples& stack) {
  return static_cast<double>(stack.triples.size());
}

/// The share of a box's row splits that cross a given column split.
inline constexpr double crossing_share = 36.0 / 280;
/// A table entry's share of a page fault, in vector operations.
inline constexpr double first_touch = 30;

/// A choice of view and of each stack's role. The other view's stacks are this one's bands.
struct Roles {
  const View* view;
  const View* across;
  int outer;
  int inner;
  int lane;

  const StackTriples& stack(int index) const { return view->stacks[index]; }
  const StackTriples& band(int index) const { return across->stacks[index]; }

  /// The vectors in one block's tables, and the vector operations that fill them.
  double table_entries() const;
  double table_work() const;
  bool tables_fit() const;
};

class Views {
 public:
  Views(const Puzzle& settled, Grain grain)
      : views_{View(settled, false, grain), View(settled, true, grain)} {}
  Views(const Views&) = delete;
  Views& operator=(const Views&) = delete;

  /// The twelve choices, always in the same order. They point into this object.
  std::vector<Roles> all_roles() const;

 private:
  std::array<View, 2> views_;
};

/// For each class of one kind of split in a box, the classes of the other kind that fill it.
using Crossings = std::vector<std::vector<std::uint16_t>>;

/// One box of the grid, with its classes of both kinds.
struct BoxClasses {
  BoxClasses(const Roles& roles, int band, int stack)
      : box(roles.view->boxes[band][stack]),
        columns(roles.stack(stack).boxes[band]),
        rows(roles.band(band).boxes[stack]) {}

  std::vector<std::uint16_t> rows_crossing(Split column_split) const;
  Crossings rows_by_column() const;
  Crossings columns_by_row() const;
  Crossings rows_by_blend(const std::vector<Blend>& blends) const;

  const Box& box;
  const SplitClasses& columns;
  const SplitClasses& rows;
};

/// All that is needed to build one band's table. The stacks play three roles: the sum runs over
/// the `outer` and the `inner` one in loops, and over the `lane` one in vector lanes.
struct BandFactors {
  /// The band's row triples, sorted, with their classes in the order outer, inner, lane.
  std::vector<Triple> row_triples;
  Crossings rows_of_outer;  ///< by column class of the outer box
  Crossings inner_of_rows;  ///< by row class of the inner box
  Crossings rows_of_lane;   ///< by class or blend of the lane box; a weight repeats a row class
  int outer_row_classes = 0;
  int lane_row_classes = 0;
  int inner_classes = 0;
};

/// Without `blends`, the lanes hold plain classes.
BandFactors band_factors(const Roles& roles, int band, const std::vector<Blend>& blends = {});

}  // namespace sudkit::bands
