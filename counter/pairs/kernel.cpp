// Walks the diagram with a bit for each solution of the block that is still alive. An edge ANDs in
// its columns, an empty set prunes, and at a solution the living are counted.

#include "counter/pairs/kernel.hpp"

#include <array>

#include "engine/run/simd.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "counter/pairs/kernel.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace sudkit::pairs::HWY_NAMESPACE {
namespace {
namespace hn = hwy::HWY_NAMESPACE;

using Tag = hn::CappedTag<Word, 8>;
using Bits = hn::Vec<Tag>;
constexpr int lanes = static_cast<int>(hn::MaxLanes(Tag()));

/// The part of a block that is walked at once, in registers.
constexpr int strip_vectors = 8;
constexpr int strip_words = strip_vectors * lanes;
using Strip = std::array<Bits, strip_vectors>;

/// Counts bits in carry-save adders, so that only one vector in eight needs a population count.
class BitCounter {
 public:
  HWY_INLINE BitCounter()
      : ones_(hn::Zero(Tag())), twos_(ones_), fours_(ones_), eights_counted_(ones_) {}

  HWY_INLINE void add(const Strip& bits) {
    const Bits low = carry(twos_, carry(ones_, bits[0], bits[1]), carry(ones_, bits[2], bits[3]));
    const Bits high = carry(twos_, carry(ones_, bits[4], bits[5]), carry(ones_, bits[6], bits[7]));
    eights_counted_ += hn::PopulationCount(carry(fours_, low, high));
  }

  HWY_INLINE std::uint64_t total() const {
    return hn::GetLane(hn::SumOfLanes(Tag(), hn::PopulationCount(ones_) +
                                                 hn::ShiftLeft<1>(hn::PopulationCount(twos_)) +
                                                 hn::ShiftLeft<2>(hn::PopulationCount(fours_)) +
                                                 hn::ShiftLeft<3>(eights_counted_)));
  }

 private:
  /// Adds two bits to `sum` in every position, and returns what carries.
  static HWY_INLINE Bits carry(Bits& sum, Bits one, Bits other) {
    const Bits carried = hn::OrAnd(one & other, sum, one ^ other);
    sum = hn::Xor3(sum, one, other);
    return carried;
  }

  Bits ones_;
  Bits twos_;
  Bits fours_;
  Bits eights_counted_;
};

class StripWalk {
 public:
  HWY_INLINE StripWalk(const Diagram& diagram, const Block& block, int first_word)
      : edges_(diagram.edges.data()),
        labels_(diagram.labels.data()),
        columns_(block.column(0) + first_word) {}

  void walk(std::int32_t node, const Word* alive) {
    for (const Diagram::Edge* edge = edges_ + node;; ++edge) {
      const Strip left = survivors(*edge, alive);
      if (edge->target == Diagram::solution) {
        counter_.add(left);
      } else if (any(left)) {
        alignas(64) std::array<Word, strip_words> stored;
        for (int at = 0; at < strip_vectors; ++at) hn::Store(left[at], Tag(), &stored[at * lanes]);
        walk(edge->target, stored.data());
      }
      if (edge->is_last) return;
    }
  }

  HWY_INLINE std::uint64_t total() const { return counter_.total(); }

 private:
  HWY_INLINE Strip survivors(const Diagram::Edge& edge, const Word* alive) const {
    Strip left;
    for (int at = 0; at < strip_vectors; ++at) left[at] = hn::Load(Tag(), alive + at * lanes);
    for (const Column label : std::span(labels_ + edge.first_label, edge.labels)) {
      const Word* const column = columns_ + label * Block::column_words;
      for (int at = 0; at < strip_vectors; ++at) left[at] &= hn::Load(Tag(), column + at * lanes);
    }
    return left;
  }

  static HWY_INLINE bool any(const Strip& bits) {
    const Bits all = hn::Or3(hn::Or3(bits[0], bits[1], bits[2]), hn::Or3(bits[3], bits[4], bits[5]),
                             bits[6] | bits[7]);
    return !hn::AllTrue(Tag(), all == hn::Zero(Tag()));
  }

  const Diagram::Edge* edges_;
  const Column* labels_;
  const Word* columns_;
  BitCounter counter_;
};

}  // namespace

std::uint64_t walk_strips(const Diagram& diagram, const Block& block) {
  std::uint64_t total = 0;
  for (int word = 0; 64 * word < block.size(); word += strip_words) {
    StripWalk strip(diagram, block, word);
    strip.walk(diagram.root, block.members() + word);
    total += strip.total();
  }
  return total;
}

}  // namespace sudkit::pairs::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sudkit::pairs {

std::uint64_t count_disjoint(const Diagram& diagram, const Block& block) {
  return SUDKIT_DISPATCH(walk_strips)(diagram, block);
}

}  // namespace sudkit::pairs
#endif
