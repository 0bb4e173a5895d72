#include "counter/bands/kernel.hpp"

#include <algorithm>
#include <array>
#include <span>

#include "engine/run/simd.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "counter/bands/kernel.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace sudkit::bands::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

using Tag = hn::CappedTag<std::uint32_t, 16>;
using WideTag = hn::CappedTag<std::uint64_t, 8>;
using Pairs = hn::Vec<Tag>;
constexpr std::size_t lanes = hn::MaxLanes(Tag());

/// Table rows are padded to whole tiles: runs of entries that are summed in registers.
constexpr std::size_t tile = 8;

std::size_t row_words(const BandFactors& factors) {
  return hwy::RoundUpTo(factors.inner_classes, tile) * lanes;
}

HWY_INLINE Pairs load(const std::uint32_t* words) { return hn::Load(Tag(), words); }

/// In each lane, low * low + high * high.
HWY_INLINE Pairs multiply_pairs(Pairs one, Pairs other) {
#if HWY_TARGET == HWY_SCALAR
  const Pairs low = hn::Set(Tag(), 0xFFFF);
  return (one & low) * (other & low) + hn::ShiftRight<16>(one) * hn::ShiftRight<16>(other);
#else
  const hn::Repartition<std::int16_t, Tag> halves;
  const hn::RebindToSigned<Tag> sums;
  auto odd = hn::Zero(sums);
  const auto even = hn::ReorderWidenMulAccumulate(sums, hn::BitCast(halves, one),
                                                  hn::BitCast(halves, other), hn::Zero(sums), odd);
  return hn::BitCast(Tag(), hn::RearrangeToOddPlusEven(even, odd));
#endif
}

/// A 64-bit sum for each 32-bit lane.
class WideSums {
 public:
  HWY_INLINE WideSums() : even_(hn::Zero(WideTag())), odd_(even_) {}

  HWY_INLINE void add_products(Pairs one, Pairs other) {
    even_ += hn::MulEven(one, other);
#if HWY_TARGET != HWY_SCALAR
    odd_ += hn::MulEven(hn::DupOdd(one), hn::DupOdd(other));
#endif
  }

  HWY_INLINE __uint128_t weighted_total(std::span<const LanePair> block) const {
    std::array<std::array<std::uint64_t, 8>, 2> sums;
    hn::StoreU(even_, WideTag(), sums[0].data());
    hn::StoreU(odd_, WideTag(), sums[1].data());
    __uint128_t total = 0;
    for (std::size_t lane = 0; lane < block.size(); ++lane) {
      total += __uint128_t{sums[lane % 2][lane / 2]} * block[lane].weight;
    }
    return total;
  }

 private:
  hn::Vec<WideTag> even_;
  hn::Vec<WideTag> odd_;
};

/// For each row class of the lane box, 1 in every half lane whose column split it crosses.
void mark_lane_crossings(const BandFactors& factors, int band, std::span<const LanePair> block,
                         std::uint32_t* marks) {
  for (std::size_t lane = 0; lane < block.size(); ++lane) {
    for (const int half : {0, 1}) {
      const int column_class = block[lane].classes[band][half];
      if (column_class == LanePair::none) continue;
      for (const std::size_t row_class : factors.rows_of_lane[column_class]) {
        marks[row_class * lanes + lane] |= 1U << 16 * half;
      }
    }
  }
}

/// `half[row class of the outer box][inner class]`: the ways to fill the inner and the lane box.
void fill_half_table(const BandFactors& factors, const std::uint32_t* marks, std::uint32_t* half) {
  for (const Triple& triple : factors.row_triples) {
    const auto [outer, inner, lane] = triple.classes;
    const Pairs ways = load(marks + lane * lanes) * hn::Set(Tag(), triple.weight);
    std::uint32_t* const row = half + outer * row_words(factors);
    for (const std::size_t column_class : factors.inner_of_rows[inner]) {
      std::uint32_t* const entry = row + column_class * lanes;
      hn::Store(load(entry) + ways, Tag(), entry);
    }
  }
}

void build_table(const Plan& plan, int band, std::span<const LanePair> block, BandTable& table) {
  const BandFactors& factors = plan.bands[band];
  const std::size_t stride = row_words(factors);
  const std::size_t half_words = factors.outer_row_classes * stride;
  const std::size_t scratch_words = half_words + factors.lane_row_classes * lanes;
  std::uint32_t* const half = table.scratch.reserve(scratch_words);
  std::fill_n(half, scratch_words, 0);
  mark_lane_crossings(factors, band, block, half + half_words);
  fill_half_table(factors, half + half_words, half);

  std::uint32_t* const entries = table.entries.reserve(factors.rows_of_outer.size() * stride);
  for (std::size_t first = 0; first < stride; first += tile * lanes) {
    for (std::size_t outer = 0; outer < factors.rows_of_outer.size(); ++outer) {
      std::array<Pairs, tile> sums;
      for (Pairs& sum : sums) sum = hn::Zero(Tag());
      for (const std::size_t row_class : factors.rows_of_outer[outer]) {
        for (std::size_t at = 0; at < tile; ++at) {
          sums[at] += load(half + row_class * stride + first + at * lanes);
        }
      }
      for (std::size_t at = 0; at < tile; ++at) {
        hn::Store(sums[at], Tag(), entries + outer * stride + first + at * lanes);
      }
    }
  }
}

/// Adds the terms of the first `Count` outer triples, and returns the rest. They share their middle
/// class and so its loads, which are what limits the speed.
template <std::size_t Count>
HWY_INLINE std::span<const Triple> add_terms(const Plan& plan, const BandTables& tables,
                                             std::span<const Triple> outer, WideSums& sums) {
  const auto row = [&](int band, std::size_t index) {
    return tables[band].entries.data() + outer[index].classes[band] * row_words(plan.bands[band]);
  };
  const std::uint32_t* const middle = row(1, 0);
  std::array<const std::uint32_t*, Count> top;
  std::array<const std::uint32_t*, Count> bottom;
  for (std::size_t index = 0; index < Count; ++index) {
    top[index] = row(0, index);
    bottom[index] = row(2, index);
  }
  const InnerTerm* term = plan.inner_terms.data();
  for (const InnerGroup& group : plan.inner_groups) {
    // At most 336 terms of 2 * 1728 * 1728 each, which fits in 32 bits.
    std::array<Pairs, Count> lower_bands;
    for (Pairs& sum : lower_bands) sum = hn::Zero(Tag());
    for (const InnerTerm* const end = term + group.size; term != end; ++term) {
      const Pairs shared = load(middle + term->middle * lanes);
      for (std::size_t index = 0; index < Count; ++index) {
        lower_bands[index] += multiply_pairs(shared, load(bottom[index] + term->bottom * lanes));
      }
    }
    for (std::size_t index = 0; index < Count; ++index) {
      sums.add_products(lower_bands[index],
                        load(top[index] + group.top * lanes) * hn::Set(Tag(), group.weight));
    }
  }
  return outer.subspan(Count);
}

__uint128_t sum_block(const Plan& plan, const BandTables& tables, std::span<const LanePair> block,
                      std::span<const Triple> outer) {
  WideSums sums;
  for (std::span<const Triple> rest = outer; !rest.empty();) {
    const auto can_take = [&](std::size_t count) {
      return count <= rest.size() && rest[count - 1].classes[1] == rest[0].classes[1];
    };
    rest = can_take(8)   ? add_terms<8>(plan, tables, rest, sums)
           : can_take(3) ? add_terms<3>(plan, tables, rest, sums)
                         : add_terms<1>(plan, tables, rest, sums);
  }
  return sums.weighted_total(block) * outer.front().weight;
}

std::size_t lane_total() { return lanes; }

}  // namespace sudkit::bands::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sudkit::bands {

std::size_t pairs_per_block() { return SUDKIT_DISPATCH(lane_total)(); }

void band_table(const Plan& plan, int band, std::span<const LanePair> block, BandTable& table) {
  SUDKIT_DISPATCH(build_table)(plan, band, block, table);
}

Natural sum_over_stacks(const Plan& plan, const BandTables& tables, std::span<const LanePair> block,
                        std::span<const Triple> outer) {
  const __uint128_t sum = SUDKIT_DISPATCH(sum_block)(plan, tables, block, outer);
  return (Natural(static_cast<std::uint64_t>(sum >> 64)) << 64) + static_cast<std::uint64_t>(sum);
}

}  // namespace sudkit::bands
#endif
