// The scheduler around the sweep: after each one, scalar code serves only the lanes that died,
// were solved or got stuck. Each lane has its own stack of boards still to try.

#include "engine/lanes/lane_search.hpp"

#include <array>
#include <bit>

#include "engine/lanes/lane_guess.hpp"
#include "engine/run/simd.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/lanes/lane_search.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "engine/lanes/lane_sweep-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sudkit::HWY_NAMESPACE {

class LaneScheduler {
 public:
  LaneScheduler(std::vector<Board9>& pending, std::span<LaneTally> tallies,
                const LaneSettings& settings)
      : pending_(pending), tallies_(tallies), settings_(settings) {}

  void run() {
    fill_idle_lanes();
    for (std::uint64_t sweeps = 0; busy_ != 0 && sweeps < settings_.max_sweeps; ++sweeps) {
      const SweepResult result = sweep(boards_);
      for (const int lane : Members(busy_ & result.solved)) count_solution(lane);
      for (const int lane : Members(busy_ & result.stuck)) branch(lane);
      for (const int lane : Members(busy_ & (result.dead | result.solved))) backtrack(lane);
      if (busy_ != all_lanes) fill_idle_lanes();
    }
    for (const int lane : Members(busy_)) hand_back(lane);
  }

 private:
  static constexpr std::uint32_t all_lanes = (1U << lane_count) - 1;
  /// With more lone cells than this, choosing a guess costs more than it saves.
  static constexpr int nearly_solved = 55;

  /// Boards in [oldest, end) wait their turn. Each push settles a cell, so 81 is deep enough.
  struct Stack {
    int oldest = 0;
    int end = 0;
    std::array<Board9, 81> boards;
  };

  BandCells& word(int lane, int index) { return boards_.words[index].lanes[lane]; }

  HWY_INLINE void load(int lane, const Board9& board) {
#pragma GCC unroll 30
    for (int index = 0; index < Board9::word_count; ++index) word(lane, index) = board.words[index];
    owners_[lane] = board.owner;
  }

  HWY_INLINE void save(int lane, Board9& board) {
#pragma GCC unroll 30
    for (int index = 0; index < Board9::word_count; ++index) board.words[index] = word(lane, index);
    board.owner = owners_[lane];
  }

  bool is_wanted(std::uint32_t owner) const {
    return tallies_[owner].solutions < settings_.max_solutions &&
           tallies_[owner].guesses <= settings_.max_guesses;
  }

  void release(int lane) {
    stacks_[lane].oldest = stacks_[lane].end = 0;
    busy_ &= ~(1U << lane);
  }

  void count_solution(int lane) {
    LaneTally& tally = tallies_[owners_[lane]];
    if (tally.solutions == settings_.max_solutions) return;
    ++tally.solutions;
    if (settings_.solutions != nullptr) save(lane, settings_.solutions->emplace_back());
  }

  void backtrack(int lane) {
    Stack& stack = stacks_[lane];
    if (stack.end == stack.oldest || !is_wanted(owners_[lane])) return release(lane);
    load(lane, stack.boards[--stack.end]);
  }

  void branch(int lane) {
    ++tallies_[owners_[lane]].guesses;
    if (!is_wanted(owners_[lane])) return release(lane);
    Board9& other = stacks_[lane].boards[stacks_[lane].end++];
    save(lane, other);
    const GridCells pairs = grid_cells(boards_.pairs.data(), lane);
    if ((pairs.upper_bands | pairs.bottom_band) != 0) {
      split_pair(lane, other, best_pair(lane, pairs));
    } else {
      split_any(lane, other, guess_without_pairs(other));
    }
  }

  static GridCells grid_cells(const LaneWord* bands, int lane) {
    return {bands[0].lanes[lane] | std::uint64_t{bands[1].lanes[lane]} << 27, bands[2].lanes[lane]};
  }

  /// The two-candidate cell with the most open peers, where a guess has the most consequences.
  int best_pair(int lane, GridCells pairs) const {
    const GridCells lone = grid_cells(&boards_.words[Board9::lone(0)], lane);
    if (std::popcount(lone.upper_bands) + std::popcount(lone.bottom_band) > nearly_solved) {
      return pairs.upper_bands != 0 ? lowest(pairs.upper_bands) : 54 + lowest(pairs.bottom_band);
    }
    const auto rank = [&](int cell) HWY_ATTR {
      const GridCells& peers = peers_9x9[cell];
      const int open = std::popcount(peers.upper_bands & ~lone.upper_bands) +
                       std::popcount(peers.bottom_band & ~lone.bottom_band);
      return open << 7 | cell;
    };
    int best = 0;
    for (const int cell : Members(pairs.upper_bands)) best = std::max(best, rank(cell));
    for (const int cell : Members(pairs.bottom_band)) best = std::max(best, rank(54 + cell));
    return best & 127;
  }

  /// The lane keeps the cell's lower digit, and `other` its higher.
  void split_pair(int lane, Board9& other, int cell) {
    const int band = cell / 27;
    const int bit = cell % 27;
    unsigned digits = 0;
    for (int digit = 0; digit < 9; ++digit) {
      digits |= (word(lane, Board9::places(digit, band)) >> bit & 1) << digit;
    }
    other.words[Board9::places(lowest(digits), band)] ^= 1U << bit;
    word(lane, Board9::places(lowest(digits & (digits - 1)), band)) ^= 1U << bit;
    other.words[Board9::lone(band)] = word(lane, Board9::lone(band)) |= 1U << bit;
  }

  /// The lane places the guess, and `other` strikes it out.
  void split_any(int lane, Board9& other, Guess guess) {
    other.words[Board9::places(guess.digit, guess.band)] ^= guess.cell;
    for (int digit = 0; digit < 9; ++digit) {
      if (digit != guess.digit) word(lane, Board9::places(digit, guess.band)) &= ~guess.cell;
    }
    word(lane, Board9::lone(guess.band)) |= guess.cell;
  }

  void fill_idle_lanes() {
    for (const int lane : Members(all_lanes & ~busy_)) {
      if (!pending_.empty()) {
        load(lane, pending_.back());
        pending_.pop_back();
      } else if (!settings_.share_work || !steal_for(lane)) {
        return;
      }
      busy_ |= 1U << lane;
    }
  }

  /// Takes a busy lane's oldest board, which is likely its largest piece of work.
  bool steal_for(int thief) {
    for (const int lane : Members(busy_)) {
      Stack& stack = stacks_[lane];
      if (stack.oldest == stack.end) continue;
      load(thief, stack.boards[stack.oldest++]);
      return true;
    }
    return false;
  }

  void hand_back(int lane) {
    const Stack& stack = stacks_[lane];
    pending_.insert(pending_.end(), stack.boards.begin() + stack.oldest,
                    stack.boards.begin() + stack.end);
    save(lane, pending_.emplace_back());
  }

  LaneBoards boards_{};
  std::vector<Board9>& pending_;
  std::span<LaneTally> tallies_;
  const LaneSettings settings_;
  std::uint32_t busy_ = 0;
  std::array<std::uint32_t, lane_count> owners_{};
  std::array<Stack, lane_count> stacks_;
};

void run_lanes(std::vector<Board9>& pending, std::span<LaneTally> tallies,
               const LaneSettings& settings) {
  LaneScheduler scheduler(pending, tallies, settings);
  scheduler.run();
}

}  // namespace sudkit::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sudkit {

void search_lanes(std::vector<Board9>& pending, std::span<LaneTally> tallies,
                  const LaneSettings& settings) {
  SUDKIT_DISPATCH(run_lanes)(pending, tallies, settings);
}

std::vector<LaneTally> search_puzzles(std::span<const Puzzle* const> puzzles,
                                      const LaneSettings& settings) {
  std::vector<Board9> boards;
  boards.reserve(puzzles.size());
  for (const Puzzle* puzzle : puzzles) {
    boards.push_back(to_board(*puzzle, static_cast<std::uint32_t>(boards.size())));
  }
  std::vector<LaneTally> tallies(puzzles.size());
  search_lanes(boards, tallies, settings);
  return tallies;
}

}  // namespace sudkit
#endif
