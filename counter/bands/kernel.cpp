#include "counter/bands/kernel.hpp"

#include <algorithm>
#include <array>
#include <span>

#include "engine/run/simd.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "counter/bands/kernel.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "counter/bands/backward-inl.hpp"
#include "counter/bands/vectors-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sudkit::bands::HWY_NAMESPACE {

/// A 64-bit sum for each 32-bit lane.
class WideSums {
 public:
  /// Braces alone would not do: NEON's vectors have a constructor that leaves them unset.
  WideSums() : even_(hn::Zero(WideTag())), odd_(hn::Zero(WideTag())) {}

  HWY_INLINE void add_products(Pairs one, Pairs other) {
    even_ += hn::MulEven(one, other);
    odd_ += multiply_odd(one, other);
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
  Wide even_;
  Wide odd_;
};

/// For each row class of the lane box, how many of each half lane's column splits it crosses.
void mark_lane_crossings(const BandFactors& factors, int band, std::span<const LanePair> block,
                         std::uint32_t* marks) {
  std::fill_n(marks, factors.lane_row_classes * lanes, 0);
  for (std::size_t lane = 0; lane < block.size(); ++lane) {
    for (const int half : {0, 1}) {
      const int column_class = block[lane].classes[band][half];
      if (column_class == LanePair::none) continue;
      for (const std::size_t row_class : factors.rows_of_lane[column_class]) {
        marks[row_class * lanes + lane] += 1U << 16 * half;
      }
    }
  }
}

/// `half[row class of the outer box][inner class]`: the ways to fill the inner and the lane box.
void fill_half_table(const BandFactors& factors, const std::uint32_t* marks, std::uint32_t* half) {
  const std::size_t stride = row_words(factors);
  auto triple = factors.row_triples.begin();
  const auto end = factors.row_triples.end();
  for (int outer = 0; outer < factors.outer_row_classes; ++outer) {
    // Cleared only now, the row is in the cache for the additions.
    std::uint32_t* const row = half + outer * stride;
    std::fill_n(row, stride, 0);
    while (triple != end && triple->classes[0] == outer) {
      const int inner = triple->classes[1];
      Pairs ways = hn::Zero(Tag());
      for (; triple != end && triple->classes[0] == outer && triple->classes[1] == inner;
           ++triple) {
        ways += load(marks + triple->classes[2] * lanes) * hn::Set(Tag(), triple->weight);
      }
      for (const std::size_t column_class : factors.inner_of_rows[inner]) {
        std::uint32_t* const entry = row + column_class * lanes;
        hn::Store(load(entry) + ways, Tag(), entry);
      }
    }
  }
}

void build_table(const BandFactors& factors, int band, std::span<const LanePair> block,
                 BandTable& table) {
  const std::size_t stride = row_words(factors);
  const std::size_t half_words = factors.outer_row_classes * stride;
  const std::size_t scratch_words = half_words + factors.lane_row_classes * lanes;
  std::uint32_t* const half = table.scratch.reserve(scratch_words);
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

/// The sum over some outer triples and all inner ones, for one block.
class BlockSum {
 public:
  BlockSum(const Plan& plan, const BandTables& tables)
      : plan_(plan),
        tables_(tables),
        bottoms_(room_.reserve(most_together * row_words(plan.bands[2]))) {}

  /// Takes as many of the first outer triples as can go together, and returns the rest.
  std::span<const Triple> add_some(std::span<const Triple> outer) {
    const auto can_take = [&](std::size_t count) {
      return count <= outer.size() && outer[count - 1].classes[1] == outer[0].classes[1];
    };
    return can_take(most_together) ? add<most_together>(outer)
           : can_take(4)           ? add<4>(outer)
           : can_take(3)           ? add<3>(outer)
           : can_take(2)           ? add<2>(outer)
                                   : add<1>(outer);
  }

  __uint128_t total(std::span<const LanePair> block) const {
    __uint128_t sum = 0;
    for (std::size_t weight = 1; weight < by_inner_weight_.size(); ++weight) {
      sum += by_inner_weight_[weight].weighted_total(block) * weight;
    }
    return sum;
  }

 private:
  static constexpr std::size_t most_together = 8;

  template <std::size_t Count>
  using Rows = std::array<const std::uint32_t*, Count>;

  template <std::size_t Count>
  HWY_INLINE Rows<Count> rows_of(std::span<const Triple> outer, int band) const {
    Rows<Count> rows;
    for (std::size_t index = 0; index < Count; ++index) {
      rows[index] =
          tables_[band].entries.data() + outer[index].classes[band] * row_words(plan_.bands[band]);
    }
    return rows;
  }

  /// The terms visit each entry many times, in no order. Interleaved, a term's lie side by side.
  template <std::size_t Count>
  HWY_INLINE void interleave_bottoms(const Rows<Count>& rows) {
    std::uint32_t* const bottoms = bottoms_;
    const std::size_t words = plan_.bands[2].inner_classes * lanes;
    for (std::size_t at = 0; at < words; at += lanes) {
      for (std::size_t index = 0; index < Count; ++index) {
        hn::Store(load(rows[index] + at), Tag(), bottoms + at * Count + index * lanes);
      }
    }
  }

  /// The first `Count` outer triples share their middle class and so its loads.
  template <std::size_t Count>
  HWY_NOINLINE std::span<const Triple> add(std::span<const Triple> outer) {
    const Rows<Count> tops = rows_of<Count>(outer, 0);
    const std::uint32_t* const middle = rows_of<1>(outer, 1)[0];
    interleave_bottoms(rows_of<Count>(outer, 2));

    const InnerTerm* term = plan_.inner_terms.data();
    for (const InnerGroup& group : plan_.inner_groups) {
      for (const std::uint32_t* top : tops) __builtin_prefetch(top + group.top * lanes);
      // At most 336 terms of 2 * 1728 * 1728 each, which fits in 32 bits.
      std::array<Pairs, Count> lower_bands;
      for (Pairs& sum : lower_bands) sum = hn::Zero(Tag());
      for (const InnerTerm* const end = term + group.size; term != end; ++term) {
        const Pairs shared = load(middle + term->middle * lanes);
        const std::uint32_t* const bottoms =
            in_one_register(bottoms_ + term->bottom * lanes * Count);
        for (std::size_t index = 0; index < Count; ++index) {
          lower_bands[index] += multiply_pairs(shared, load(bottoms + index * lanes));
        }
      }
      WideSums sums = by_inner_weight_[group.weight];
      for (std::size_t index = 0; index < Count; ++index) {
        sums.add_products(lower_bands[index], load(tops[index] + group.top * lanes));
      }
      by_inner_weight_[group.weight] = sums;
    }
    return outer.subspan(Count);
  }

  std::array<WideSums, heaviest_triple + 1> by_inner_weight_{};
  const Plan& plan_;
  const BandTables& tables_;
  AlignedArray<std::uint32_t> room_;
  std::uint32_t* bottoms_;
};

__uint128_t sum_block(const Plan& plan, const BandTables& tables, std::span<const LanePair> block,
                      std::span<const Triple> outer) {
  BlockSum sum(plan, tables);
  for (std::span<const Triple> rest = outer; !rest.empty();) rest = sum.add_some(rest);
  return sum.total(block) * outer.front().weight;
}

std::size_t lane_total() { return lanes; }

}  // namespace sudkit::bands::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sudkit::bands {

std::size_t pairs_per_block() { return SUDKIT_DISPATCH(lane_total)(); }

void band_table(const BandFactors& factors, int band, std::span<const LanePair> block,
                BandTable& table) {
  SUDKIT_DISPATCH(build_table)(factors, band, block, table);
}

__uint128_t sum_over_stacks(const Plan& plan, const BandTables& tables,
                            std::span<const LanePair> block, std::span<const Triple> outer) {
  return SUDKIT_DISPATCH(sum_block)(plan, tables, block, outer);
}

__uint128_t tally_fillings(const SharePlan& plan, const Pass& pass, std::span<const Triple> block,
                           RunningTotal& total, Workspace& workspace) {
  return SUDKIT_DISPATCH(run_backward)(plan, pass, block, total, workspace);
}

}  // namespace sudkit::bands
#endif
