// How the lanes hold their boards, and the moves that the sweep and the ranking are made of.
// Highway compiles this once for each instruction set, hence the toggling include guard.

#if defined(SUDKIT_LANE_WORDS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SUDKIT_LANE_WORDS_INL
#undef SUDKIT_LANE_WORDS_INL
#else
#define SUDKIT_LANE_WORDS_INL
#endif

#include <hwy/highway.h>

#include <algorithm>
#include <array>

#include "engine/lanes/combs.hpp"

HWY_BEFORE_NAMESPACE();
namespace sudkit::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

using Tag = hn::CappedTag<std::uint32_t, 16>;
using Words = hn::Vec<Tag>;
using Trio = std::array<Words, 3>;
inline constexpr int lane_count = static_cast<int>(hn::MaxLanes(Tag()));

/// The same word of every lane's board.
struct alignas(sizeof(std::uint32_t) * lane_count) LaneWord {
  std::array<std::uint32_t, lane_count> lanes;

  HWY_INLINE Words load() const { return hn::Load(Tag(), lanes.data()); }
  HWY_INLINE void store(Words words) { hn::Store(words, Tag(), lanes.data()); }
};

struct LaneBoards {
  /// A `CombBoard` in each lane.
  std::array<LaneWord, Board9::word_count> words;
  /// Left by a sweep for the choice of a guess: the cells with exactly two candidates.
  std::array<LaneWord, 3> pairs;
};

HWY_INLINE Trio load_trio(const LaneWord* words) {
  return {words[0].load(), words[1].load(), words[2].load()};
}

HWY_INLINE void store_trio(const Trio& trio, LaneWord* words) {
  words[0].store(trio[0]);
  words[1].store(trio[1]);
  words[2].store(trio[2]);
}

HWY_INLINE Words splat(std::uint32_t bits) { return hn::Set(Tag(), bits); }

template <class Vector>
HWY_INLINE Vector select(Vector mask, Vector where_set, Vector elsewhere) {
#if HWY_TARGET <= HWY_AVX3
  return hn::IfVecThenElse(mask, where_set, elsewhere);  // bitwise only under AVX-512
#else
  return (mask & where_set) | hn::AndNot(mask, elsewhere);
#endif
}

HWY_INLINE Words any_of(const Trio& trio) { return hn::Or3(trio[0], trio[1], trio[2]); }

HWY_INLINE Words majority(const Trio& trio) {
#if HWY_TARGET <= HWY_AVX3
  return select(trio[0] ^ trio[1], trio[2], trio[0]);
#else
  return (trio[0] & trio[1]) | ((trio[0] | trio[1]) & trio[2]);
#endif
}

/// The bits that some word of one trio shares with its counterpart in the other.
HWY_INLINE Words overlap(const Trio& one, const Trio& other) {
  return hn::OrAnd(hn::OrAnd(one[0] & other[0], one[1], other[1]), one[2], other[2]);
}

/// A comb is a 3x3x3 cube of bits. An axis goes by the distance between neighbours along it.
enum Axis { across_bands = 1, across_stacks = 3, across_rows = 9 };

/// The nine bits that come first along an axis.
template <Axis Along>
inline constexpr std::uint32_t first_layer = Along == across_bands    ? 0'111'111'111
                                             : Along == across_stacks ? 0'007'007'007
                                                                      : 0'000'000'777;

/// Each bit takes the value of the next along the axis, cyclically.
template <Axis Along>
HWY_INLINE Words next(Words words) {
  return select(splat(first_layer<Along> << 2 * Along), hn::ShiftLeft<2 * Along>(words),
                hn::ShiftRight<Along>(words));
}

/// Unlike `next`, this may set bits beyond the 27.
template <Axis Along>
HWY_INLINE Words previous(Words words) {
  return select(splat(first_layer<Along>), hn::ShiftRight<2 * Along>(words),
                hn::ShiftLeft<Along>(words));
}

/// Swaps the bits of `low` that are in `mask` with those of `high` that lie `Distance` above.
template <int Distance, class Vector>
HWY_INLINE void exchange(Vector& high, Vector& low, std::uint32_t mask) {
  const hn::DFromV<Vector> tag;
#if HWY_TARGET <= HWY_AVX3
  const Vector lowered = hn::ShiftRight<Distance>(high);
  high = select(hn::Set(tag, mask << Distance), hn::ShiftLeft<Distance>(low), high);
  low = select(hn::Set(tag, mask), lowered, low);
#else
  const Vector difference = (hn::ShiftRight<Distance>(high) ^ low) & hn::Set(tag, mask);
  high ^= hn::ShiftLeft<Distance>(difference);
  low ^= difference;
#endif
}

/// Layer i of word k changes places with layer k of word i.
template <Axis Along, class Vector>
HWY_INLINE void transpose(Vector& first, Vector& second, Vector& third) {
  exchange<Along>(first, second, first_layer<Along>);
  exchange<2 * Along>(first, third, first_layer<Along>);
  exchange<Along>(second, third, first_layer<Along> << Along);
}

/// Turns one board's bands into combs, or its combs into bands.
inline HWY_NOINLINE void swap_bands_and_combs(const BoardWords& from, BoardWords& to) {
  const hn::CappedTag<std::uint32_t, 4> tag;
  constexpr std::size_t step = 3 * hn::MaxLanes(tag);
  for (std::size_t start = 0; start < from.size(); start += step) {
    const std::size_t at = std::min(start, from.size() - step);  // the last step may overlap
    hn::Vec<decltype(tag)> first, second, third;
    hn::LoadInterleaved3(tag, &from[at], first, second, third);
    transpose<across_bands>(first, second, third);
    hn::StoreInterleaved3(first, second, third, tag, &to[at]);
  }
}

}  // namespace sudkit::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
