#pragma once

#include <array>
#include <span>

#include "counter/bands/plan.hpp"
#include "counter/bands/share_plan.hpp"
#include "counter/running_total.hpp"
#include "engine/run/aligned_array.hpp"

// The vectorised part of band counting. A block is as many lane pairs as a vector has lanes.

namespace sudkit::bands {

std::size_t pairs_per_block();

/// `entries[outer class][inner class]` holds, in each 16-bit half of each lane, the number of ways
/// to fill the band given those two boxes' column splits and that half's. It is at most 1,728,
/// or twelve times that for the top band's blends.
struct BandTable {
  AlignedArray<std::uint32_t> entries;
  AlignedArray<std::uint32_t> scratch;
};

using BandTables = std::array<BandTable, 3>;

void band_table(const BandFactors& factors, int band, std::span<const LanePair> block,
                BandTable& table);

/// The most outer triples for which the 64-bit sums of one call cannot overflow.
inline constexpr std::size_t most_outer_triples = 1024;

/// The number of grids that have one of `outer`, which share a weight, any inner triple, and one
/// of the block's lane triples.
__uint128_t sum_over_stacks(const Plan& plan, const BandTables& tables,
                            std::span<const LanePair> block, std::span<const Triple> outer);

/// What one thread keeps from one backward pass to the next.
struct Workspace {
  BandTables tables;
  Tallies tallies;
  AlignedArray<std::uint32_t> words;
  AlignedArray<std::uint64_t> wide_words;
};

/// Adds one pass's solutions to the tallies of its band, and returns their number. The workspace
/// must hold the block's tables: lane n of them has the triples 2n and 2n + 1.
__uint128_t tally_fillings(const SharePlan& plan, const Pass& pass, std::span<const Triple> block,
                           RunningTotal& total, Workspace& workspace);

}  // namespace sudkit::bands
