// One round of propagation on a vector of boards, in shifts and masks alone.
// Highway compiles this once for each instruction set, hence the toggling include guard.

#if defined(SUDKIT_LANE_SWEEP_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SUDKIT_LANE_SWEEP_INL
#undef SUDKIT_LANE_SWEEP_INL
#else
#define SUDKIT_LANE_SWEEP_INL
#endif

#include <hwy/highway.h>

#include <array>

#include "engine/lanes/board9.hpp"

HWY_BEFORE_NAMESPACE();
namespace sudkit::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

using Tag = hn::CappedTag<std::uint32_t, 16>;
using Words = hn::Vec<Tag>;
inline constexpr int lane_count = static_cast<int>(hn::MaxLanes(Tag()));

/// The same word of every lane's board.
struct alignas(sizeof(BandCells) * lane_count) LaneWord {
  std::array<BandCells, lane_count> lanes;

  HWY_INLINE Words load() const { return hn::Load(Tag(), lanes.data()); }
  HWY_INLINE void store(Words words) { hn::Store(words, Tag(), lanes.data()); }
};

struct LaneBoards {
  std::array<LaneWord, Board9::word_count> words;
  /// Left by a sweep for the choice of a guess: each band's cells with exactly two candidates.
  std::array<LaneWord, 3> pairs;
};

/// One bit a lane. A lane in none of these is still making progress.
struct SweepResult {
  std::uint32_t dead;
  std::uint32_t solved;
  std::uint32_t stuck;
};

/// A word for each band.
struct Bands {
  Words top, middle, bottom;
};

// In octal, each digit of a mask is the three cells that a row shares with a box.
inline constexpr BandCells row_starts = 0'001'001'001;
inline constexpr BandCells segment_starts = 0'111'111'111;
inline constexpr BandCells first_row = 0'000'000'777;

HWY_INLINE Words splat(BandCells bits) { return hn::Set(Tag(), bits); }

HWY_INLINE Words select(BandCells mask, Words where_set, Words elsewhere) {
#if HWY_TARGET <= HWY_AVX3
  return hn::IfVecThenElse(splat(mask), where_set, elsewhere);  // bitwise only under AVX-512
#else
  return (splat(mask) & where_set) | hn::AndNot(splat(mask), elsewhere);
#endif
}

// A word divides into triples of units: cells in a segment (Unit = 1), segments in a row (3), or
// rows in the band (9). The helpers below work on every triple at once.

template <int Unit>
inline constexpr BandCells first_units = Unit == 1   ? segment_starts
                                         : Unit == 3 ? 7 * row_starts
                                                     : first_row;

/// Each unit takes the value of the next in its triple, cyclically.
template <int Unit>
HWY_INLINE Words next(Words words) {
  return select(first_units<Unit> << 2 * Unit, hn::ShiftLeft<2 * Unit>(words),
                hn::ShiftRight<Unit>(words));
}

template <int Unit>
HWY_INLINE Words previous(Words words) {
  return select(first_units<Unit>, hn::ShiftRight<2 * Unit>(words), hn::ShiftLeft<Unit>(words));
}

/// ORs each triple into one unit, and packs the three bands' results side by side.
template <int Unit>
HWY_INLINE Words fold(const Bands& bands) {
  const auto [top, middle, bottom] = bands;
  const Words first = hn::Or3(top, hn::ShiftRight<Unit>(top), hn::ShiftRight<2 * Unit>(top));
  const Words second = hn::Or3(hn::ShiftLeft<Unit>(middle), middle, hn::ShiftRight<Unit>(middle));
  const Words third = hn::Or3(hn::ShiftLeft<2 * Unit>(bottom), hn::ShiftLeft<Unit>(bottom), bottom);
  return select(first_units<Unit>, first, select(first_units<Unit> << Unit, second, third));
}

/// The reverse of `fold`: keeps the triples whose unit is set in `folded`.
template <int Unit>
HWY_INLINE void keep_unfolded(Bands& bands, Words folded) {
  const Words mask = splat(first_units<Unit>);
  const Words spread = splat(1 | 1 << Unit | 1 << 2 * Unit);
  bands.top &= (folded & mask) * spread;
  bands.middle &= (hn::ShiftRight<Unit>(folded) & mask) * spread;
  bands.bottom &= (hn::ShiftRight<2 * Unit>(folded) & mask) * spread;
}

/// The word holds three 3x3 matrices, whose rows are nine bits apart and whose columns are `Unit`.
/// Keeps the entries that lie on a perfect matching: those whose 2x2 minor has a full diagonal.
template <int Unit>
HWY_INLINE Words matchable(Words matrices) {
  const Words right = next<Unit>(matrices);
  const Words left = previous<Unit>(matrices);
  return matrices & next<9>(hn::OrAnd(right & next<9>(left), left, next<9>(right)));
}

/// In each band a digit pairs off the rows with the boxes. This covers locked candidates.
HWY_INLINE void match_rows_with_boxes(Bands& places) {
  keep_unfolded<1>(places, matchable<3>(fold<1>(places)));
}

/// The same for columns. Returns a word whose bits 0, 3 and 6 say that each stack has a matching.
HWY_INLINE Words match_columns_with_boxes(Bands& places) {
  const Words columns = matchable<1>(fold<9>(places));
  keep_unfolded<9>(places, columns);
  return hn::Or3(columns, hn::ShiftRight<1>(columns), hn::ShiftRight<2>(columns));
}

/// Naked singles: where a digit is the only candidate of a cell, it leaves the rest of that row.
HWY_INLINE Words claim_rows(Words places, Words lone) {
  const Words claims = places & lone;
  const Words low_bits = splat(0xFF * row_starts);
  const Words row_ends =
      hn::AndNot(low_bits, ((claims & low_bits) + low_bits) | claims) & splat(whole_band);
  const Words claimed_rows = row_ends | (row_ends - hn::ShiftRight<8>(row_ends));
  return hn::OrAnd(claims, places, hn::Not(claimed_rows));
}

/// All of each row's places but the first.
HWY_INLINE Words spare_places(Words places) { return places & (places - splat(row_starts)); }

/// Hidden singles: the places that are alone in their row.
HWY_INLINE Words sole_places(Words places, Words spare) {
  // A row's first bit is never spare, so it can take the carry from the row before.
  const Words carries = (spare + splat(0x1FE * row_starts)) & splat(row_starts << 9);
  return hn::AndNot(carries - hn::ShiftRight<9>(carries), places);
}

HWY_INLINE Bands load_bands(const LaneWord* words) {
  return {words[0].load(), words[1].load(), words[2].load()};
}

HWY_INLINE void store_bands(const Bands& bands, LaneWord* words) {
  words[0].store(bands.top);
  words[1].store(bands.middle);
  words[2].store(bands.bottom);
}

HWY_INLINE std::uint32_t lanes_where_zero(Words words) {
  std::array<std::uint8_t, 8> bits{};
  hn::StoreMaskBits(Tag(), words == hn::Zero(Tag()), bits.data());
  return bits[0] | bits[1] << 8;
}

/// What the pass over the digits hands to the pass over the cells.
struct Findings {
  Bands taken;      ///< the cells of all hidden singles so far
  Words matched;    ///< bits 0, 3 and 6 stay set while every digit has a matching in that stack
  Words any_spare;  ///< zero while every digit has one place in every row
};

/// Narrows one digit's three words, given the cells that earlier digits have taken.
HWY_INLINE void narrow_digit(LaneWord* words, LaneWord* singles_out, const Bands& lone,
                             const Bands& taken_before, Findings& found) {
  Bands places = load_bands(words);
  places = {hn::AndNot(taken_before.top, claim_rows(places.top, lone.top)),
            hn::AndNot(taken_before.middle, claim_rows(places.middle, lone.middle)),
            hn::AndNot(taken_before.bottom, claim_rows(places.bottom, lone.bottom))};
  match_rows_with_boxes(places);
  found.matched &= match_columns_with_boxes(places);
  store_bands(places, words);

  const Bands spare{spare_places(places.top), spare_places(places.middle),
                    spare_places(places.bottom)};
  const Bands singles{sole_places(places.top, spare.top), sole_places(places.middle, spare.middle),
                      sole_places(places.bottom, spare.bottom)};
  store_bands(singles, singles_out);
  found.any_spare |= hn::Or3(spare.top, spare.middle, spare.bottom);
  found.taken.top |= singles.top;
  found.taken.middle |= singles.middle;
  found.taken.bottom |= singles.bottom;
}

using DigitWords = std::array<LaneWord, 27>;

/// Gives each taken cell of a band to its digit alone, then counts every cell's candidates.
HWY_INLINE void count_candidates(LaneBoards& boards, const DigitWords& singles, int band,
                                 Words taken, Words& faults, Words& newly_lone) {
  Words once = splat(0);
  Words twice = once;
  Words thrice = once;
  for (int digit = 0; digit < 9; ++digit) {
    const int word = Board9::places(digit, band);
    const Words places = hn::OrAnd(singles[word].load(), hn::Not(taken), boards.words[word].load());
    boards.words[word].store(places);
    thrice = hn::OrAnd(thrice, twice, places);
    twice = hn::OrAnd(twice, once, places);
    once |= places;
  }
  const Words was_lone = boards.words[Board9::lone(band)].load();
  const Words lone = hn::AndNot(twice, once);
  const Words empty = once ^ splat(whole_band);
  const Words contested = taken & twice;
  const Words doubled_in_row = hn::AndNot(taken, was_lone);
  faults |= hn::Or3(empty, contested, doubled_in_row);
  newly_lone |= lone ^ was_lone;
  boards.words[Board9::lone(band)].store(lone);
  boards.pairs[band].store(hn::AndNot(thrice, twice));
}

HWY_INLINE SweepResult sweep(LaneBoards& boards) {
  const Bands lone = load_bands(&boards.words[Board9::lone(0)]);
  DigitWords singles;
  Findings found{{splat(0), splat(0), splat(0)}, splat(0111), splat(0)};
  // One digit's work is a long chain, so three go side by side to keep the processor busy.
  for (int group = 0; group < 9; group += 3) {
    const Bands taken_before = found.taken;
#pragma GCC unroll 3
    for (int digit = 0; digit < 3; ++digit) {
      const int first = Board9::places(group + digit, 0);
      narrow_digit(&boards.words[first], &singles[first], lone, taken_before, found);
    }
  }

  Words faults = found.matched ^ splat(0111);
  Words newly_lone = splat(0);
  count_candidates(boards, singles, 0, found.taken.top, faults, newly_lone);
  count_candidates(boards, singles, 1, found.taken.middle, faults, newly_lone);
  count_candidates(boards, singles, 2, found.taken.bottom, faults, newly_lone);

  const std::uint32_t alive = lanes_where_zero(faults);
  const std::uint32_t solved = alive & lanes_where_zero(found.any_spare);
  return {~alive, solved, alive & ~solved & lanes_where_zero(newly_lone)};
}

}  // namespace sudkit::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
