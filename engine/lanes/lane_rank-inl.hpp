// Ranks the two-candidate cells of all lanes at once. A guess has the most consequences at the one
// with the most open peers.

#if defined(SUDKIT_LANE_RANK_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SUDKIT_LANE_RANK_INL
#undef SUDKIT_LANE_RANK_INL
#else
#define SUDKIT_LANE_RANK_INL
#endif

#include "engine/lanes/lane_words-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sudkit::HWY_NAMESPACE {

/// A number for each bit of a comb. Word k holds the numbers' k-th binary digits.
template <std::size_t Width>
using Counts = std::array<Words, Width>;

HWY_INLINE Counts<2> count_of(const Trio& bits) {
  return {hn::Xor3(bits[0], bits[1], bits[2]), majority(bits)};
}

/// The sum must fit in `Width` binary digits.
template <std::size_t Width, std::size_t Wide, std::size_t Narrow>
HWY_INLINE Counts<Width> add(const Counts<Wide>& one, const Counts<Narrow>& other) {
  Counts<Width> sum;
  Words carry = splat(0);
#pragma GCC unroll 5
  for (std::size_t place = 0; place < Width; ++place) {
    const Words digit = place < Wide ? one[place] : splat(0);
    const Words addend = place < Narrow ? other[place] : splat(0);
    const Words unlike = digit ^ addend;
    sum[place] = unlike ^ carry;
    carry = (digit & addend) | (unlike & carry);
  }
  return sum;
}

/// For each bit, the sum at the other two along the axis.
template <Axis Along>
HWY_INLINE Counts<3> sum_of_others(const Counts<2>& counts) {
  return add<3>(Counts<2>{next<Along>(counts[0]), next<Along>(counts[1])},
                Counts<2>{previous<Along>(counts[0]), previous<Along>(counts[1])});
}

/// Keeps the cells whose number is the greatest among `cells`.
HWY_INLINE void keep_greatest(Trio& cells, const std::array<Counts<5>, 3>& numbers) {
#pragma GCC unroll 5
  for (int place = 4; place >= 0; --place) {
    const Trio ones{numbers[0][place], numbers[1][place], numbers[2][place]};
    const Words all_tied = hn::VecFromMask(Tag(), overlap(cells, ones) == splat(0));
    for (int comb = 0; comb < 3; ++comb) cells[comb] &= ones[comb] | all_tied;
  }
}

/// Two sets of cells, by band as in a `Board9`.
struct RankedPairs {
  std::array<LaneWord, 3> all;
  std::array<LaneWord, 3> best;
};

HWY_INLINE void store_by_band(Trio combs, std::array<LaneWord, 3>& bands) {
  transpose<across_bands>(combs[0], combs[1], combs[2]);
  store_trio(combs, bands.data());
}

HWY_INLINE void rank_pairs(const LaneBoards& boards, RankedPairs& ranked) {
  Trio open = load_trio(&boards.words[Board9::lone(0)]);
  for (Words& comb : open) comb ^= splat(whole_band);
  const Counts<2> in_segment = count_of(open);
  const Counts<4> in_box_or_row = add<4>(
      add<4>(sum_of_others<across_rows>(in_segment), sum_of_others<across_stacks>(in_segment)),
      in_segment);
  std::array<Counts<5>, 3> in_sight;
#pragma GCC unroll 3
  for (int comb = 0; comb < 3; ++comb) {
    const Counts<2> in_box_column =
        count_of({open[comb], next<across_rows>(open[comb]), previous<across_rows>(open[comb])});
    in_sight[comb] = add<5>(in_box_or_row, sum_of_others<across_bands>(in_box_column));
  }

  Trio pairs = load_trio(boards.pairs.data());
  store_by_band(pairs, ranked.all);
  keep_greatest(pairs, in_sight);
  store_by_band(pairs, ranked.best);
}

}  // namespace sudkit::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
