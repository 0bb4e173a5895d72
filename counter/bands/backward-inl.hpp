// The band sum run backwards. It is linear in each band's table, so the other two bands give each
// entry its number of completions, and these flow back through the crossings to the fillings.

#if defined(SUDKIT_BAND_BACKWARD_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SUDKIT_BAND_BACKWARD_INL
#undef SUDKIT_BAND_BACKWARD_INL
#else
#define SUDKIT_BAND_BACKWARD_INL
#endif

#include <algorithm>

#include "counter/bands/vectors-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sudkit::bands::HWY_NAMESPACE {

/// Here each lane triple needs 32 bits, so an entry is two vectors: the low halves, then the high.
inline constexpr std::size_t entry_words = 2 * lanes;
inline constexpr std::size_t wide_lanes = hn::MaxLanes(WideTag());
/// In 64 bits it is four: the even and the odd lanes of each.
inline constexpr std::size_t wide_entry_words = 4 * wide_lanes;

/// Completions fit in 32 bits, as the empty grid, which has the most, shows. They are sent back
/// this many bits at a time, so that the sum over the 216 splits that cross another fits too.
inline constexpr int limb_bits = 24;

HWY_INLINE void store(Pairs pairs, std::uint32_t* words) { hn::Store(pairs, Tag(), words); }
/// The first addition also clears.
HWY_INLINE void add_to(std::uint32_t* words, Pairs pairs, bool is_first) {
  store(is_first ? pairs : load(words) + pairs, words);
}
HWY_INLINE void add_to(std::uint64_t* words, Wide wide) {
  hn::Store(hn::Load(WideTag(), words) + wide, WideTag(), words);
}

class BackwardPass {
 public:
  BackwardPass(const SharePlan& plan, const Pass& pass, std::span<const Triple> block,
               Workspace& workspace)
      : plan_(plan),
        band_(plan.bands[pass.band]),
        pass_(pass),
        block_(block),
        tables_(workspace.tables),
        tallies_(workspace.tallies[pass.band]),
        outer_classes_(band_.sides[outer_box].columns_of_class.size()),
        inners_(pass.end - pass.first),
        lane_rows_(band_.boxes[lane_box].rows.size()) {
    // Room that is not used is never touched.
    constexpr std::size_t row = split_count * entry_words;
    std::uint32_t* room = workspace.words.reserve(6 * row + 2 * limb_words());
    for (std::uint32_t** part : {&weights_, &paired_[0], &paired_[1], &completions_,
                                 &by_inner_class_, &by_far_row_, &by_outer_class_}) {
      *part = room;
      room += row;
    }
    by_lane_row_ = workspace.wide_words.reserve(split_count * wide_entry_words);
    std::fill_n(by_lane_row_, lane_rows_ * wide_entry_words, 0);
    weigh_lane_crossings();
  }

  __uint128_t run(RunningTotal& total) {
    for (std::size_t outer_class = 0; outer_class < outer_classes_ && !total.must_stop();
         ++outer_class) {
      tally_outer_class(outer_class);
    }
    for (std::size_t inner = 0; inner < inners_ && !total.must_stop(); ++inner) {
      for (int limb = 0; limb < limbs_; ++limb) {
        tally<inner_box>(pass_.first + inner, by_outer_class(limb, inner), limb);
      }
    }
    return tally_lanes();
  }

 private:
  std::size_t limb_words() const { return inners_ * outer_classes_ * entry_words; }
  std::uint32_t* by_outer_class(int limb, std::size_t inner) const {
    return by_outer_class_ + limb * limb_words() + inner * outer_classes_ * entry_words;
  }

  /// For each row arrangement of the lane box, the weights of the lane triples that cross it.
  void weigh_lane_crossings() {
    std::fill_n(weights_, lane_rows_ * entry_words, 0);
    const Lists<std::uint16_t>& crossings = band_.boxes[lane_box].rows_of_column;
    for (std::size_t index = 0; index < block_.size(); ++index) {
      for (const std::size_t row : crossings[block_[index].classes[pass_.band]]) {
        weights_[row * entry_words + index % 2 * lanes + index / 2] = block_[index].weight;
      }
    }
  }

  void tally_outer_class(std::size_t outer_class) {
    const std::span<const std::uint16_t> members =
        band_.sides[outer_box].columns_of_class[outer_class];
    if (members.empty()) {
      for (std::size_t inner = 0; inner < inners_; ++inner) {
        std::fill_n(by_outer_class(0, inner) + outer_class * entry_words, entry_words, 0);
      }
    }
    for (const std::size_t outer : members) {
      count_completions(outer);
      for (int limb = 0; limb < limbs_; ++limb) {
        gather_by_class(outer_class, limb, limb == 0 && outer == members.front());
        tally<outer_box>(outer, by_inner_class_, limb);
      }
    }
  }

  /// For one outer arrangement and each inner one, the ways to fill the other two bands.
  HWY_NOINLINE void count_completions(std::size_t outer) {
    const std::span<const Rest> triples = band_.sides[outer_box].column_triples[outer];
    for (std::size_t first = 0; first < triples.size(); first += 2) {
      const auto two = triples.subspan(first, std::min<std::size_t>(2, triples.size() - first));
      pair_rows(two, 0);
      pair_rows(two, 1);
      add_terms(first == 0);
    }
  }

  /// Puts two outer triples' rows of another band's table into the halves of each lane, so that
  /// one multiply-add serves both.
  HWY_INLINE void pair_rows(std::span<const Rest> two, int other) {
    const int band = (pass_.band + 1 + other) % 3;
    const BandFactors& factors = plan_.bands[band].factors;
    const std::uint32_t* const entries = tables_[band].entries.data();
    const std::uint32_t* const first = entries + two.front()[other] * row_words(factors);
    const std::uint32_t* const second = entries + two.back()[other] * row_words(factors);
    const Pairs low = hn::Set(Tag(), 0xFFFF);
    const Pairs has_second = hn::Set(Tag(), two.size() == 2 ? ~0U : 0U);
    std::uint32_t* const out = paired_[other];
    for (std::size_t at = 0, end = factors.inner_classes * lanes; at < end; at += lanes) {
      const Pairs one = load(first + at);
      const Pairs partner = load(second + at) & has_second;
      store((one & low) | hn::ShiftLeft<16>(partner), out + 2 * at);
      store(hn::ShiftRight<16>(one) | hn::AndNot(low, partner), out + 2 * at + lanes);
    }
  }

  HWY_INLINE void add_terms(bool is_first) {
    const Lists<Rest>& triples = band_.sides[inner_box].column_triples;
    const auto [next_row, last_row] = paired_;
    std::uint32_t* out = completions_;
    for (std::size_t inner = pass_.first, end = pass_.end; inner < end;
         ++inner, out += entry_words) {
      Pairs low = hn::Zero(Tag());
      Pairs high = hn::Zero(Tag());
      for (const Rest& rest : triples[inner]) {
        const std::uint32_t* const next = in_one_register(next_row + rest[0] * entry_words);
        const std::uint32_t* const last = in_one_register(last_row + rest[1] * entry_words);
        low += multiply_pairs(load(next), load(last));
        high += multiply_pairs(load(next + lanes), load(last + lanes));
      }
      add_to(out, low, is_first);
      add_to(out + lanes, high, is_first);
    }
  }

  /// To each box, the far one's arrangements matter only by class.
  HWY_NOINLINE void gather_by_class(std::size_t outer_class, int limb, bool is_first) {
    std::uint32_t* const by_inner_class = by_inner_class_;
    std::fill_n(by_inner_class, band_.factors.inner_classes * entry_words, 0);
    const std::uint32_t* in = completions_;
    std::uint32_t* out = by_outer_class(limb, 0) + outer_class * entry_words;
    const std::size_t stride = outer_classes_ * entry_words;
    const Pairs mask = hn::Set(Tag(), (1U << limb_bits) - 1);
    Pairs higher = hn::Zero(Tag());
    for (const std::size_t inner_class :
         std::span(band_.class_of_column[inner_box]).subspan(pass_.first, inners_)) {
      for (const std::size_t half : {std::size_t{0}, lanes}) {
        const Pairs bits = hn::ShiftRightSame(load(in + half), limb * limb_bits);
        higher |= hn::AndNot(mask, bits);
        add_to(by_inner_class + inner_class * entry_words + half, bits & mask, false);
        add_to(out + half, bits & mask, is_first);
      }
      in += entry_words;
      out += stride;
    }
    if (limbs_ == 1 && !hn::AllTrue(Tag(), higher == hn::Zero(Tag()))) {
      std::fill_n(by_outer_class(limbs_++, 0), limb_words(), 0);
    }
  }

  /// Fills the far box: from completions by its column class to those by its row class.
  HWY_NOINLINE void cross_far_box(const Side& side, const std::uint32_t* by_far_class) {
    std::uint32_t* out = by_far_row_;
    for (std::size_t row = 0; row < side.far_columns_of_row.size(); ++row, out += entry_words) {
      Pairs low = hn::Zero(Tag());
      Pairs high = hn::Zero(Tag());
      for (const std::size_t column : side.far_columns_of_row[row]) {
        low += load(by_far_class + column * entry_words);
        high += load(by_far_class + column * entry_words + lanes);
      }
      store(low, out);
      store(high, out + lanes);
    }
  }

  /// Tallies the fillings with one column arrangement. The outer box meets each solution once, and
  /// so notes the lane box's rows on the way.
  template <Role Own>
  HWY_NOINLINE void tally(std::size_t column, const std::uint32_t* by_far_class, int limb) {
    const Side& side = band_.sides[Own];
    cross_far_box(side, by_far_class);
    const Lists<std::uint16_t>& crossings = band_.boxes[Own].rows_of_column;
    std::uint64_t* filling = tallies_[Own].data() + crossings.start(column);
    const std::uint32_t* const by_far_row = by_far_row_;
    const std::uint32_t* const weights = weights_;
    std::uint64_t* const by_lane_row = by_lane_row_;
    const int shift = limb * limb_bits;
    for (const std::size_t row : crossings[column]) {
      Wide sum = hn::Zero(WideTag());
      for (const auto [far_row, lane_row] : side.row_triples[row]) {
        for (const std::size_t half : {0, 1}) {
          const Pairs ways = load(by_far_row + far_row * entry_words + half * lanes);
          const Pairs weight = load(weights + lane_row * entry_words + half * lanes);
          const Wide even = hn::MulEven(ways, weight);
          const Wide odd = multiply_odd(ways, weight);
          sum += even + odd;
          if constexpr (Own == outer_box) {
            std::uint64_t* const noted =
                by_lane_row + lane_row * wide_entry_words + 2 * half * wide_lanes;
            add_to(noted, hn::ShiftLeftSame(even, shift));
            add_to(noted + wide_lanes, hn::ShiftLeftSame(odd, shift));
          }
        }
      }
      *filling++ += hn::GetLane(hn::SumOfLanes(WideTag(), sum)) << shift;
    }
  }

  __uint128_t tally_lanes() {
    const Lists<std::uint16_t>& crossings = band_.boxes[lane_box].rows_of_column;
    __uint128_t solutions = 0;
    for (std::size_t index = 0; index < block_.size(); ++index) {
      const std::size_t column = block_[index].classes[pass_.band];
      const std::size_t lane = index / 2;
      const std::uint64_t* const noted =
          by_lane_row_ + (2 * (index % 2) + lane % 2) * wide_lanes + lane / 2;
      std::uint64_t* filling = tallies_[lane_box].data() + crossings.start(column);
      for (const std::size_t row : crossings[column]) {
        *filling++ += noted[row * wide_entry_words];
        solutions += noted[row * wide_entry_words];
      }
    }
    return solutions;
  }

  const SharePlan& plan_;
  const BandShares& band_;
  Pass pass_;
  std::span<const Triple> block_;
  const BandTables& tables_;
  std::array<std::vector<std::uint64_t>, 3>& tallies_;
  std::size_t outer_classes_;
  std::size_t inners_;
  std::size_t lane_rows_;
  int limbs_ = 1;  ///< only a nearly empty grid needs a second

  std::uint32_t* weights_ = nullptr;
  std::array<std::uint32_t*, 2> paired_{};
  std::uint32_t* completions_ = nullptr;     ///< of one outer arrangement, by inner arrangement
  std::uint32_t* by_inner_class_ = nullptr;  ///< the same, by inner class
  std::uint32_t* by_outer_class_ = nullptr;  ///< all of them, by inner arrangement and outer class
  std::uint32_t* by_far_row_ = nullptr;
  std::uint64_t* by_lane_row_ = nullptr;
};

inline __uint128_t run_backward(const SharePlan& plan, const Pass& pass,
                                std::span<const Triple> block, RunningTotal& total,
                                Workspace& workspace) {
  return BackwardPass(plan, pass, block, workspace).run(total);
}

}  // namespace sudkit::bands::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
