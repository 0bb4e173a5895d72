#include "generator/walk/lane_probe.hpp"

#include <algorithm>
#include <array>

#include "engine/lanes/combs.hpp"
#include "engine/run/simd.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "generator/walk/lane_probe.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "engine/lanes/lane_sweep-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sudkit::HWY_NAMESPACE {

constexpr std::array<std::array<std::uint32_t, 3>, 81> peer_combs = [] {
  std::array<std::array<std::uint32_t, 3>, 81> peers{};
  constexpr Shape shape;
  for (int cell = 0; cell < 81; ++cell) {
    for (int other = 0; other < 81; ++other) {
      const bool sees = cell / 9 == other / 9 || cell % 9 == other % 9 ||
                        shape.box_at(cell / 9, cell % 9) == shape.box_at(other / 9, other % 9);
      if (sees && other != cell) peers[cell][comb_cells[other].comb] |= comb_cells[other].bit;
    }
  }
  return peers;
}();

/// The digit only leaves the cell's peers. The next sweep finds it as a hidden single.
HWY_INLINE void place_in_lane(LaneBoards& boards, int lane, Candidate clue) {
  for (int comb = 0; comb < 3; ++comb) {
    boards.words[Board9::places(clue.digit, comb)].lanes[lane] &= ~peer_combs[clue.cell][comb];
  }
}

/// Sweeps until each of the `busy` lanes has come to rest, and gives those that died. A further
/// sweep might still take candidates from a lane at rest, so it is copied to `rested` at once:
/// otherwise its result would depend on its companions, and so on the width of a vector.
HWY_INLINE std::uint32_t sweep_to_rest(LaneBoards& boards, std::uint32_t busy, LaneBoards& rested) {
  const Words lane_bits = splat(1) << hn::Iota(Tag(), 0);
  std::uint32_t dead = 0;
  while (busy != 0) {
    const SweepResult result = sweep(boards);
    dead |= busy & result.dead;
    const std::uint32_t resting = busy & (result.solved | result.stuck);
    busy &= ~(resting | dead);
    if (resting == 0) continue;
    const auto is_resting = hn::TestBit(splat(resting), lane_bits);
    for (int index = 0; index < Board9::lone(0); ++index) {
      LaneWord& word = rested.words[index];
      word.store(hn::IfThenElse(is_resting, boards.words[index].load(), word.load()));
    }
  }
  return dead;
}

HWY_INLINE LaneWord candidates_in(const LaneBoards& boards) {
  Words sum = splat(0);
  for (int index = 0; index < Board9::lone(0); ++index) {
    sum += hn::PopulationCount(boards.words[index].load());
  }
  LaneWord counts;
  counts.store(sum);
  return counts;
}

void probe_neighbours(const Neighbourhood& near, std::span<int> slack) {
  CombBoard shared;
  swap_bands_and_combs(to_board(near.settled).words, shared.words);
  LaneBoards boards;
  LaneBoards rested{};
  for (std::size_t first = 0; first < slack.size(); first += lane_count) {
    const int lanes = std::min(lane_count, static_cast<int>(slack.size() - first));
    for (int index = 0; index < Board9::word_count; ++index) {
      boards.words[index].store(splat(shared.words[index]));
    }
    for (int lane = 0; lane < lanes; ++lane) {
      for (const Candidate clue : near.added_by(first + lane)) place_in_lane(boards, lane, clue);
    }
    const std::uint32_t used = (1U << lanes) - 1;
    const std::uint32_t dead = sweep_to_rest(boards, used, rested);
    const LaneWord candidates = candidates_in(rested);
    for (const int lane : Members(used & ~dead)) {
      slack[first + lane] = static_cast<int>(candidates.lanes[lane]) - 81;
    }
  }
}

}  // namespace sudkit::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sudkit {

void probe_in_lanes(const Neighbourhood& near, std::span<int> slack) {
  SUDKIT_DISPATCH(probe_neighbours)(near, slack);
}

}  // namespace sudkit
#endif
