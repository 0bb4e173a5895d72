#pragma once

#include <array>
#include <optional>
#include <vector>

#include "counter/bands/lane_pairs.hpp"

namespace sudkit::bands {

/// For each class of one kind of split in a box, the classes of the other kind that fill it.
using Crossings = std::vector<std::vector<std::uint16_t>>;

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

/// Inner triples that share their top class and their weight, and so their top factor.
struct InnerGroup {
  std::uint32_t top;
  std::uint32_t weight;
  std::uint32_t size;
};

struct InnerTerm {
  std::uint32_t middle;
  std::uint32_t bottom;
};

struct Plan {
  std::array<BandFactors, 3> bands;
  std::vector<Triple> outer;  ///< sorted by weight, then by middle class
  std::vector<InnerGroup> inner_groups;
  std::vector<InnerTerm> inner_terms;  ///< group after group
  std::vector<LanePair> lane_pairs;
  /// The sum counts each solution this many times.
  std::uint32_t copies = 1;
  /// The vector operations needed with 16 lanes, each of which takes about a nanosecond.
  double work = 0;
};

/// The cheapest of the two transpositions and the six ways to give the stacks their roles, with
/// or without a blurred box.
/// Nothing if pencil marks would make the tables too large.
std::optional<Plan> make_plan(const Puzzle& puzzle);

}  // namespace sudkit::bands
