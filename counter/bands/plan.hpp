#pragma once

#include <array>
#include <optional>
#include <vector>

#include "counter/bands/roles.hpp"

namespace sudkit::bands {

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
