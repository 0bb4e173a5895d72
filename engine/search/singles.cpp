// With a field's guard forced on, subtracting its foot leaves the guard standing unless the field
// is empty. ANDing with that difference drops the lowest candidate, so a second subtraction shows
// whether there was only one.

#include "engine/search/singles.hpp"

#include <algorithm>
#include <array>
#include <bit>

#include "engine/run/simd.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/search/singles.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace sudkit::HWY_NAMESPACE {
namespace {
namespace hn = hwy::HWY_NAMESPACE;

using Tag = hn::CappedTag<Word, BitRows::widest_vector>;
constexpr int lanes = static_cast<int>(hn::MaxLanes(Tag()));

/// What a pass over the state found.
struct Findings {
  bool has_empty_field;
  /// The first and the last word that has a single; -1 if none has.
  int first_word = -1;
  int last_word = -1;
};

HWY_INLINE Word lanes_with_bits(hn::Vec<Tag> words) {
  std::array<std::uint8_t, 8> bits{};
  hn::StoreMaskBits(Tag(), words != hn::Zero(Tag()), bits.data());
  return bits[0];
}

HWY_INLINE hn::Vec<Tag> load(Rivals rivals, int at) {
  return hn::Load(Tag(), rivals.in_cell + at) ^
         (hn::Load(Tag(), rivals.in_peers + at) & hn::Load(Tag(), rivals.with_digit + at));
}

HWY_INLINE Findings narrow(const Cover& cover, const Word* from, Rivals one, Rivals other,
                           Word* to) {
  const Word* const guards = cover.guards();
  const Word* const feet = cover.feet();
  const int words = cover.words();
  Findings found;
  auto empty = hn::Zero(Tag());
  for (int start = 0; start < words; start += 64) {
    Word with_singles = 0;
    for (int at = start, end = std::min(start + 64, words); at < end; at += lanes) {
      const auto state = hn::AndNot(load(one, at) | load(other, at), hn::Load(Tag(), from + at));
      const auto guard = hn::Load(Tag(), guards + at);
      const auto foot = hn::Load(Tag(), feet + at);
      hn::Store(state, Tag(), to + at);
      const auto open = state & guard;
      const auto less_one = (state | guard) - foot;
      const auto less_two = hn::OrAnd(guard, state, less_one) - foot;
      empty |= hn::AndNot(less_one, open);
      with_singles |= lanes_with_bits(hn::AndNot(less_two, open)) << at % 64;
    }
    if (with_singles == 0) continue;
    if (found.first_word < 0) found.first_word = start + lowest(with_singles);
    found.last_word = start + 63 - std::countl_zero(with_singles);
  }
  found.has_empty_field = lanes_with_bits(empty) != 0;
  return found;
}

HWY_INLINE int an_empty_field(const Cover& cover, const Word* state) {
  for (int word = cover.words() - 1;; --word) {
    const Word guard = cover.guards()[word];
    const Word empty = state[word] & guard & ~((state[word] | guard) - cover.feet()[word]);
    if (empty != 0) return cover.field_at(64 * word + lowest(empty));
  }
}

/// The bit of the first single in a word that has one.
HWY_INLINE int a_single(const Cover& cover, const Word* state, int word) {
  const Word bits = state[word];
  const Word guard = cover.guards()[word];
  const Word foot = cover.feet()[word];
  const Word singles = bits & guard & ~(((bits & ((bits | guard) - foot)) | guard) - foot);
  return 64 * word + 63 - std::countl_zero(bits & (singles - 1) & ~singles);
}

}  // namespace

// Each pass waits for the one before, so it places two singles, from opposite ends of the state.
int place_singles(const Cover& cover, const Word* from, const Rivals& rivals, Word* to,
                  int*& trail) {
  int* end = trail;
  for (Rivals one = rivals, other = rivals;; from = to) {
    const Findings found = narrow(cover, from, one, other, to);
    if (found.has_empty_field) return an_empty_field(cover, to);
    if (found.last_word < 0) break;
    const unsigned first = a_single(cover, to, found.first_word);
    end[0] = cover.candidate_at(a_single(cover, to, found.last_word));
    end[1] = cover.candidate_at(first);
    one = cover.rivals_of(end[0]);
    // The two may be one candidate, or rivals; the next pass then finds the other's field empty.
    end += (int{has(one.at(first / 64), first % 64)} | int{end[0] == end[1]}) != 0 ? 1 : 2;
    other = cover.rivals_of(end[-1]);
  }
  trail = end;
  return no_field;
}

}  // namespace sudkit::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sudkit {

PlaceSingles* place_singles_function() { return SUDKIT_DISPATCH(place_singles); }

}  // namespace sudkit
#endif
