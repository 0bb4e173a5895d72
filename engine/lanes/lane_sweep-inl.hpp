// One round of propagation on a vector of boards, in shifts and masks alone.

#if defined(SUDKIT_LANE_SWEEP_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SUDKIT_LANE_SWEEP_INL
#undef SUDKIT_LANE_SWEEP_INL
#else
#define SUDKIT_LANE_SWEEP_INL
#endif

#include "engine/lanes/lane_words-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sudkit::HWY_NAMESPACE {

/// One bit a lane. A lane in none of these is still making progress.
struct SweepResult {
  std::uint32_t dead;
  std::uint32_t solved;
  std::uint32_t stuck;
};

/// What the pass over the digits hands to the pass over the cells.
struct Findings {
  Trio taken;     ///< the cells of all hidden singles so far
  Words matched;  ///< all 27 bits stay set while every digit has a matching in every stack
};

/// Naked singles: where a digit is the only candidate of a cell, it leaves the rest of that row.
/// It also leaves the cells that other digits have taken.
HWY_INLINE Trio claim_rows(const Trio& places, const Trio& lone, const Trio& taken) {
  const Words claims = overlap(places, lone);
  const Words row_starts = hn::Or3(claims, hn::ShiftRight<3>(claims), hn::ShiftRight<6>(claims)) &
                           splat(first_layer<across_stacks>);
  const Words rows =
      hn::Or3(row_starts, hn::ShiftLeft<3>(row_starts), hn::ShiftLeft<6>(row_starts));
  Trio kept;
  for (int comb = 0; comb < 3; ++comb) {
    kept[comb] = hn::AndNot(taken[comb] | hn::AndNot(lone[comb], rows), places[comb]);
  }
  return kept;
}

/// The words are the rows of nine 3x3 matrices, whose columns lie along the axis. Gives the entries
/// that would lie on a perfect matching: those whose 2x2 minor has a full diagonal.
template <Axis Along>
HWY_INLINE Trio matchable(const Trio& rows) {
  const Trio turned{next<Along>(rows[0]), next<Along>(rows[1]), next<Along>(rows[2])};
  const auto minors = [&](int one, int other) HWY_ATTR {
    return next<Along>(hn::OrAnd(rows[one] & turned[other], turned[one], rows[other]));
  };
  return {minors(1, 2), minors(0, 2), minors(0, 1)};
}

/// In each band a digit pairs off the rows with the boxes, and in each stack the columns. This
/// covers locked candidates. Returns all 27 bits if the three digits can do so in every stack.
HWY_INLINE Words match_lines_with_boxes(std::array<Trio, 3>& digits) {
  const auto swap_digits_with_rows = [&]() HWY_ATTR {
    for (int comb = 0; comb < 3; ++comb) {
      transpose<across_rows>(digits[0][comb], digits[1][comb], digits[2][comb]);
    }
  };
  // Now `cells[row][column]` is one cell of each box, for all three digits.
  swap_digits_with_rows();
  std::array<Trio, 3>& cells = digits;

  const Trio rows =
      matchable<across_stacks>({any_of(cells[0]), any_of(cells[1]), any_of(cells[2])});
  Trio occupied;
  for (int column = 0; column < 3; ++column) {
    for (int row = 0; row < 3; ++row) cells[row][column] &= rows[row];
    occupied[column] = any_of({cells[0][column], cells[1][column], cells[2][column]});
  }
  const Trio columns = matchable<across_bands>(occupied);
  for (int column = 0; column < 3; ++column) {
    for (int row = 0; row < 3; ++row) cells[row][column] &= columns[column];
  }
  swap_digits_with_rows();
  return overlap(occupied, columns);
}

/// The segments in which a place is a hidden single, as its row has no other.
HWY_INLINE Words sole_segments(const Trio& places) {
  const Words occupied = any_of(places);
  return hn::Not(
      hn::Or3(majority(places), next<across_stacks>(occupied), previous<across_stacks>(occupied)));
}

/// Narrows three digits' places, given the cells that earlier digits have taken.
HWY_INLINE void narrow_digits(LaneWord* words, const Trio& lone, LaneWord* sole_out,
                              Findings& found) {
  std::array<Trio, 3> places;
#pragma GCC unroll 3
  for (int digit = 0; digit < 3; ++digit) {
    places[digit] = claim_rows(load_trio(words + Board9::places(digit, 0)), lone, found.taken);
  }
  found.matched &= match_lines_with_boxes(places);
#pragma GCC unroll 3
  for (int digit = 0; digit < 3; ++digit) {
    store_trio(places[digit], words + Board9::places(digit, 0));
    const Words sole = sole_segments(places[digit]);
    sole_out[digit].store(sole);
    for (int comb = 0; comb < 3; ++comb) {
      found.taken[comb] |= sole & places[digit][comb];
    }
  }
}

/// Gives each taken cell of a comb to its digit alone, then counts every cell's candidates.
HWY_INLINE void count_candidates(LaneBoards& boards, const std::array<LaneWord, 9>& sole, int comb,
                                 Words taken, Words& faults, Words& newly_lone) {
  const Words untaken = hn::Not(taken);
  Words once = splat(0);
  Words twice = once;
  Words thrice = once;
  for (int digit = 0; digit < 9; ++digit) {
    LaneWord& word = boards.words[Board9::places(digit, comb)];
    const Words places = word.load() & (untaken | sole[digit].load());
    word.store(places);
    thrice = hn::OrAnd(thrice, twice, places);
    twice = hn::OrAnd(twice, once, places);
    once |= places;
  }
  const Words was_lone = boards.words[Board9::lone(comb)].load();
  const Words lone = hn::AndNot(twice, once);
  const Words empty = once ^ splat(whole_band);
  const Words contested = taken & twice;
  const Words doubled_in_row = hn::AndNot(taken, was_lone);
  faults |= hn::Or3(empty, contested, doubled_in_row);
  newly_lone |= lone ^ was_lone;
  boards.words[Board9::lone(comb)].store(lone);
  boards.pairs[comb].store(hn::AndNot(thrice, twice));
}

HWY_INLINE std::uint32_t lanes_where_equal(Words words, std::uint32_t value) {
  std::array<std::uint8_t, 8> bits{};
  hn::StoreMaskBits(Tag(), words == splat(value), bits.data());
  return bits[0] | bits[1] << 8;
}

HWY_INLINE SweepResult sweep(LaneBoards& boards) {
  const Trio lone = load_trio(&boards.words[Board9::lone(0)]);
  std::array<LaneWord, 9> sole;
  Findings found{{splat(0), splat(0), splat(0)}, splat(whole_band)};
  for (int digit = 0; digit < 9; digit += 3) {
    narrow_digits(&boards.words[Board9::places(digit, 0)], lone, &sole[digit], found);
  }

  const Trio& taken = found.taken;
  Words faults = found.matched ^ splat(whole_band);
  Words newly_lone = splat(0);
  count_candidates(boards, sole, 0, taken[0], faults, newly_lone);
  count_candidates(boards, sole, 1, taken[1], faults, newly_lone);
  count_candidates(boards, sole, 2, taken[2], faults, newly_lone);

  const std::uint32_t alive = lanes_where_equal(faults, 0);
  const std::uint32_t solved =
      alive & lanes_where_equal(taken[0] & taken[1] & taken[2], whole_band);
  return {~alive, solved, alive & ~solved & lanes_where_equal(newly_lone, 0)};
}

}  // namespace sudkit::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
