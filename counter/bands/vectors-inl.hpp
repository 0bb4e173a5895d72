// The vectors that the forward and the backward kernel share.
// Highway compiles this once for each instruction set, hence the toggling include guard.

#if defined(SUDKIT_BAND_VECTORS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SUDKIT_BAND_VECTORS_INL
#undef SUDKIT_BAND_VECTORS_INL
#else
#define SUDKIT_BAND_VECTORS_INL
#endif

#include <hwy/highway.h>

#include "counter/bands/kernel.hpp"

HWY_BEFORE_NAMESPACE();
namespace sudkit::bands::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

using Tag = hn::CappedTag<std::uint32_t, 16>;
using WideTag = hn::CappedTag<std::uint64_t, 8>;
using Pairs = hn::Vec<Tag>;
using Wide = hn::Vec<WideTag>;
inline constexpr std::size_t lanes = hn::MaxLanes(Tag());

/// Table rows are padded to whole tiles: runs of entries that are summed in registers.
inline constexpr std::size_t tile = 8;

inline std::size_t row_words(const BandFactors& factors) {
  return hwy::RoundUpTo(factors.inner_classes, tile) * lanes;
}

HWY_INLINE Pairs load(const std::uint32_t* words) { return hn::Load(Tag(), words); }

/// Keeps the compiler from folding the pointer's arithmetic into each load that uses it. Intel's
/// processors split an instruction with such an indexed address in two.
HWY_INLINE const std::uint32_t* in_one_register(const std::uint32_t* pointer) {
  asm("" : "+r"(pointer));
  return pointer;
}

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

/// As `MulEven`, for the other lanes.
HWY_INLINE Wide multiply_odd([[maybe_unused]] Pairs one, [[maybe_unused]] Pairs other) {
#if HWY_TARGET == HWY_SCALAR
  return hn::Zero(WideTag());
#else
  return hn::MulEven(hn::DupOdd(one), hn::DupOdd(other));
#endif
}

}  // namespace sudkit::bands::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
