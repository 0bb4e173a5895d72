// Sets of digits, one board to a lane. This is included once for each instruction set, so it has
// no include guard.

#include <hwy/highway.h>

#include <algorithm>
#include <array>

#include "engine/run/aligned_array.hpp"
#include "engine/swarm/program.hpp"

HWY_BEFORE_NAMESPACE();
namespace sudkit::swarm::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

using Tag = hn::CappedTag<Digits, 32>;
using Lanes = hn::Vec<Tag>;
using Where = hn::Mask<Tag>;
inline constexpr int lane_count = static_cast<int>(hn::MaxLanes(Tag()));

HWY_INLINE Lanes splat(int value) { return hn::Set(Tag(), static_cast<Digits>(value)); }
HWY_INLINE Lanes zeros() { return hn::Zero(Tag()); }
HWY_INLINE Where is_empty(Lanes sets) { return sets == zeros(); }
HWY_INLINE Where are_disjoint(Lanes one, Lanes other) {
#if HWY_TARGET == HWY_AVX3
  return Where{_mm512_testn_epi16_mask(one.raw, other.raw)};  // Highway has no such test
#else
  return is_empty(one & other);
#endif
}
HWY_INLINE Where is_filled(Lanes sets) { return are_disjoint(sets, sets - splat(1)); }
/// The digits that are also `preferred`, or all if there are none.
HWY_INLINE Lanes rather(Lanes preferred, Lanes sets) {
  return hn::IfThenElse(are_disjoint(sets, preferred), sets, sets & preferred);
}
HWY_INLINE Lanes lowest_of(Lanes sets) { return sets & (zeros() - sets); }
/// The set, or none if it has two digits.
HWY_INLINE Lanes if_single(Lanes sets) { return hn::IfThenElseZero(is_filled(sets), sets); }
HWY_INLINE Lanes ones_unless_empty(Lanes sets) { return hn::VecFromMask(Tag(), sets != zeros()); }

/// Compares as signed numbers, which is one instruction everywhere.
HWY_INLINE Where is_below(Lanes one, Lanes other) {
  const hn::RebindToSigned<Tag> tag;
  return hn::RebindMask(Tag(), hn::BitCast(tag, one) < hn::BitCast(tag, other));
}

HWY_INLINE DigitSet lanes_where(Where where) {
  std::array<std::uint8_t, 8> bytes{};
  hn::StoreMaskBits(Tag(), where, bytes.data());
  return bytes[0] | bytes[1] << 8 | bytes[2] << 16 | DigitSet{bytes[3]} << 24;
}

/// A view of vectors in memory. It is copied into each loop, or every store would reload it.
struct Vectors {
  Digits* lanes;

  HWY_INLINE Lanes operator[](int index) const { return hn::Load(Tag(), at(index)); }
  HWY_INLINE void set(int index, Lanes value) const { hn::Store(value, Tag(), at(index)); }
  HWY_INLINE void keep(int index, Lanes allowed) const { set(index, (*this)[index] & allowed); }
  HWY_INLINE void add(int index, Lanes more) const { set(index, (*this)[index] | more); }
  HWY_INLINE Digits* at(int index) const { return lanes + std::ptrdiff_t{index} * lane_count; }
};

class VectorArray {
 public:
  explicit VectorArray(std::size_t size) : lanes_(size * lane_count) {
    std::fill_n(lanes_.data(), lanes_.size(), 0);
  }

  Vectors view() { return {lanes_.data()}; }

 private:
  AlignedArray<Digits> lanes_;
};

/// Sets, ready to be looked up in tables of so many parts.
template <int Parts>
class Keys {
 public:
  HWY_INLINE explicit Keys(Lanes sets) {
    for (Lanes& bytes : bytes_) {
      bytes = splat(0x0100) | (sets & splat(7)) * splat(0x0202);
      sets = hn::ShiftRight<3>(sets);
    }
  }

  HWY_INLINE Lanes united(const Table& table) const {
    Lanes result = look_up(table, 0);
    for (int part = 1; part < Parts; ++part) result |= look_up(table, part);
    return result;
  }
  HWY_INLINE Lanes added(const Table& table) const {
    Lanes result = look_up(table, 0);
    for (int part = 1; part < Parts; ++part) result += look_up(table, part);
    return result;
  }
  HWY_INLINE Lanes least(const Table& table) const {
    Lanes result = look_up(table, 0);
    for (int part = 1; part < Parts; ++part) result = hn::Min(result, look_up(table, part));
    return result;
  }

 private:
  HWY_INLINE Lanes look_up(const Table& table, int part) const {
    return hn::TableLookupBytes(hn::LoadDup128(Tag(), table.parts[part].data()), bytes_[part]);
  }

  std::array<Lanes, Parts> bytes_;
};

}  // namespace sudkit::swarm::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
