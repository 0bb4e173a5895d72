#pragma once

#include <array>
#include <vector>

#include "counter/bands/stack_triples.hpp"
#include "counter/bands/symmetry.hpp"

// Packs the triples of the lane stack into as few vector lanes as it can.

namespace sudkit::bands {

/// Classes of the top box, each with a weight. The sum is linear in the top band's factor, so
/// triples that differ only there share a lane, whose top class is a blend of theirs.
using Blend = std::vector<std::pair<std::uint16_t, std::uint32_t>>;

/// One 32-bit lane holds two lane triples with the same blend and weight, so that one
/// multiply-add instruction serves both. Where there is no second, its classes are `none`.
struct LanePair {
  static constexpr int none = -1;

  std::array<std::array<int, 2>, 3> classes;  ///< by band; for the top one, the number of a blend
  std::uint32_t weight;
};

struct LanePairs {
  std::vector<Blend> blends;
  std::vector<LanePair> pairs;
};

/// Keeps one blended triple of each orbit, with the weight of the whole orbit.
LanePairs pack_lanes(const StackTriples& stack, const DigitSymmetry& symmetry);

/// The same without blends or pairs, for a stack of arrangements.
std::vector<Triple> unblended_orbits(const StackTriples& stack, const DigitSymmetry& symmetry);

/// How many triples are left after blending, before symmetry.
std::size_t blended_length(const StackTriples& stack);

}  // namespace sudkit::bands
