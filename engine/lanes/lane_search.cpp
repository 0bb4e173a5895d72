// The scheduler around the sweep: after each one, scalar code serves only the lanes that died,
// were solved or got stuck. Each lane has its own stack of boards still to try.

#include "engine/lanes/lane_search.hpp"

#include <array>
#include <bit>

#include "engine/lanes/combs.hpp"
#include "engine/lanes/lane_guess.hpp"
#include "engine/run/simd.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/lanes/lane_search.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "engine/lanes/lane_rank-inl.hpp"
#include "engine/lanes/lane_sweep-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sudkit::HWY_NAMESPACE {

/// A set of the 81 cells in two words.
struct GridCells {
  std::uint64_t upper_bands;
  std::uint64_t bottom_band;

  bool any() const { return (upper_bands | bottom_band) != 0; }
  int count() const { return std::popcount(upper_bands) + std::popcount(bottom_band); }
  // Which word holds the answer is a toss-up, so these two do without a branch.
  int first() const {
    return std::min(lowest(upper_bands) + (upper_bands == 0) * 64, 54 + lowest(bottom_band));
  }
  int last() const {
    return std::max(63 - std::countl_zero(upper_bands),
                    (117 - std::countl_zero(bottom_band)) * (bottom_band != 0));
  }
};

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
      if ((busy_ & result.stuck) != 0) rank_pairs(boards_, pairs_);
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
    std::array<CombBoard, 81> boards;
  };

  std::uint32_t& word(int lane, int index) { return boards_.words[index].lanes[lane]; }

  HWY_INLINE void load(int lane, const CombBoard& board) {
#pragma GCC unroll 30
    for (int index = 0; index < Board9::word_count; ++index) word(lane, index) = board.words[index];
  }

  HWY_INLINE void save(int lane, CombBoard& board) {
#pragma GCC unroll 30
    for (int index = 0; index < Board9::word_count; ++index) board.words[index] = word(lane, index);
  }

  void start(int lane, const Board9& board) {
    CombBoard combs;
    swap_bands_and_combs(board.words, combs.words);
    load(lane, combs);
    owners_[lane] = board.owner;
  }

  Board9 by_bands(int lane, const CombBoard& combs) const {
    Board9 board;
    swap_bands_and_combs(combs.words, board.words);
    board.owner = owners_[lane];
    return board;
  }

  HWY_NOINLINE Board9 board_in(int lane) {
    CombBoard combs;
    save(lane, combs);
    return by_bands(lane, combs);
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
    if (settings_.solutions != nullptr) settings_.solutions->push_back(board_in(lane));
  }

  void backtrack(int lane) {
    Stack& stack = stacks_[lane];
    if (stack.end == stack.oldest || !is_wanted(owners_[lane])) return release(lane);
    load(lane, stack.boards[--stack.end]);
  }

  void branch(int lane) {
    ++tallies_[owners_[lane]].guesses;
    if (!is_wanted(owners_[lane])) return release(lane);
    CombBoard& other = stacks_[lane].boards[stacks_[lane].end++];
    if (const GridCells pairs = grid_cells(pairs_.all.data(), lane); pairs.any()) {
      const int lone_cells = grid_cells(&boards_.words[Board9::lone(0)], lane).count();
      const int best = grid_cells(pairs_.best.data(), lane).last();
      split_pair(lane, other, comb_cells[lone_cells > nearly_solved ? pairs.first() : best]);
    } else {
      split_any(lane, other, guess_without_pairs(board_in(lane)));
    }
  }

  static GridCells grid_cells(const LaneWord* bands, int lane) {
    return {bands[0].lanes[lane] | std::uint64_t{bands[1].lanes[lane]} << 27, bands[2].lanes[lane]};
  }

  /// The lane keeps the cell's lower digit, and `other` its higher.
  void split_pair(int lane, CombBoard& other, CombCell cell) {
    const auto [comb, bit] = cell;
    const LaneWord* const places = &boards_.words[comb];
    std::uint64_t digits = 0;
    for (int digit = 8; digit >= 0; --digit) {
      digits = 2 * digits + (places[Board9::places(digit, 0)].lanes[lane] & bit);
    }
    digits >>= lowest(bit);
    word(lane, Board9::lone(comb)) |= bit;
    save(lane, other);
    other.words[Board9::places(lowest(digits), comb)] ^= bit;
    word(lane, Board9::places(lowest(digits & (digits - 1)), comb)) ^= bit;
  }

  /// The lane places the guess, and `other` strikes it out.
  HWY_NOINLINE void split_any(int lane, CombBoard& other, Candidate guess) {
    const auto [comb, bit] = comb_cells[guess.cell];
    save(lane, other);
    other.words[Board9::places(guess.digit, comb)] ^= bit;
    for (int digit = 0; digit < 9; ++digit) {
      if (digit != guess.digit) word(lane, Board9::places(digit, comb)) &= ~bit;
    }
    word(lane, Board9::lone(comb)) |= bit;
  }

  HWY_NOINLINE void fill_idle_lanes() {
    for (const int lane : Members(all_lanes & ~busy_)) {
      if (!pending_.empty()) {
        start(lane, pending_.back());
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
      owners_[thief] = owners_[lane];
      return true;
    }
    return false;
  }

  void hand_back(int lane) {
    const Stack& stack = stacks_[lane];
    for (int index = stack.oldest; index < stack.end; ++index) {
      pending_.push_back(by_bands(lane, stack.boards[index]));
    }
    pending_.push_back(board_in(lane));
  }

  LaneBoards boards_{};
  RankedPairs pairs_{};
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
