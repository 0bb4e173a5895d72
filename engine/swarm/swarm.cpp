#include "engine/swarm/swarm.hpp"

#include <algorithm>
#include <array>
#include <limits>
#include <utility>

#include "engine/run/simd.hpp"
#include "engine/swarm/weights.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/swarm/swarm.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#if HWY_TARGET == HWY_AVX3 || HWY_TARGET == HWY_AVX2
#include "engine/swarm/sweep-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sudkit::swarm::HWY_NAMESPACE {
namespace {

/// All lanes take their boards from one stack, so together they go depth first. A guess puts a
/// digit in its lane, and the board without that digit on the stack.
template <int Parts>
class LaneSwarm final : public Swarm {
 public:
  LaneSwarm(const Program& program, const Weights& weights)
      : program_(program),
        cells_(program.cells()),
        sweeper_(program),
        weights_(weights),
        solution_(cells_) {}

  explicit LaneSwarm(const Program& program) : LaneSwarm(program, Weights(program)) {
    restarts_left_ = restarts;
    begin_again();
  }

  std::uint64_t run(int sweeps, const Visit& visit) override {
    const std::uint64_t before = solutions_;
    for (; sweeps > 0 && !is_done(); --sweeps) {
      if (guesses_ >= next_restart_ && may_restart()) begin_again();
      Lanes culprits = fill_idle_lanes();
      culprits = sweeper_.place_singles(culprits);
      const DigitSet filled = lanes_where(sweeper_.keeps_houses());
      // The rest of the sweep checks every other rule on those.
      if (2 * solutions_ < guesses_) sweeper_.lock_candidates();
      sweeper_.follow_links();
      culprits = sweeper_.fit_combinations(culprits);
      culprits = sweeper_.bound_sums(culprits);
      culprits = sweeper_.follow_walks(culprits);
      serve(look_over(culprits), filled, visit);
    }
    return solutions_ - before;
  }

  bool is_done() const override { return busy_ == 0 && top_ == 0; }
  std::uint64_t guesses() const override { return guesses_; }
  void seek(const Digits* wanted) override { wanted_ = wanted; }

  std::unique_ptr<Swarm> split() override {
    if (top_ == 0 || may_restart()) return nullptr;
    auto other = std::make_unique<LaneSwarm>(program_, weights_);
    for (std::size_t first = 0, end = std::exchange(top_, 0); first < end; first += stride()) {
      LaneSwarm& taker = first / stride() % 2 == 0 ? *other : *this;
      std::copy_n(&waiting_[first], stride(), taker.push());
    }
    return other;
  }

 private:
  using ByLane = std::array<Digits, lane_count>;

  /// The first guesses matter most, and are made knowing least. So until it finds a solution, the
  /// search starts over a few times with the weights that it has learnt.
  static constexpr int restarts = 10;
  static constexpr int guesses_between_restarts = 200;
  /// A sweep that strikes no more candidates than this is not worth following with another.
  static constexpr int little_progress = 4;

  /// What follows the cells of a waiting board.
  enum Note { guessed_cell, spare_before, notes };
  std::size_t stride() const { return cells_ + notes; }

  struct Findings {
    DigitSet failed;
    DigitSet unwanted;
    DigitSet stuck;
    ByLane culprit;
    ByLane best_cell;
  };

  bool may_restart() const { return solutions_ == 0 && restarts_left_ > 0; }

  void begin_again() {
    top_ = busy_ = 0;
    Digits* const start = std::ranges::copy(program_.start, push()).out;
    start[guessed_cell] = 0;
    start[spare_before] = std::numeric_limits<Digits>::max();
    next_restart_ = guesses_ + guesses_between_restarts;
    --restarts_left_;
  }

  Digits* push() {
    if ((top_ += stride()) > waiting_.size()) waiting_.resize(2 * top_);
    return &waiting_[top_ - stride()];
  }

  /// Returns the culprits to start with: a lane that stays idle has failed already.
  Lanes fill_idle_lanes() {
    ByLane culprits;
    culprits.fill(no_culprit);
    for (const int lane : Members(first_digits(lane_count) & ~busy_)) {
      if (top_ == 0) {
        culprits[lane] = 0;
        continue;
      }
      const Digits* const newest = &waiting_[top_ -= stride()];
      copy_cells<1, lane_count>(newest, sweeper_.board().lanes + lane);
      guessed_cell_[lane] = newest[cells_ + guessed_cell];
      guessed_digit_[lane] = 0;
      spare_digits_[lane] = newest[cells_ + spare_before];
      busy_ |= only(lane);
    }
    return hn::LoadU(Tag(), culprits.data());
  }

  template <int FromStep, int ToStep>
  void copy_cells(const Digits* from, Digits* to) const {
#pragma GCC unroll 8
    for (std::ptrdiff_t cell = 0, end = cells_; cell < end; ++cell) {
      to[cell * ToStep] = from[cell * FromStep];
    }
  }

  HWY_NOINLINE Findings look_over(Lanes culprits) {
    const Vectors board = sweeper_.board();
    const Vectors two_places = sweeper_.two_places();
    const auto costs =
        hn::LoadDup128(hn::Repartition<std::uint8_t, Tag>(), Weights::costs().data());
    const Lanes cost_of_two_places = splat(Weights::cost_of_two_places());
    const std::uint16_t* const ranks = weights_.ranks();
    const Cells* const houses_of = program_.houses_of.data();
    Lanes best_rank = zeros(), best_cell = zeros(), spare_digits = zeros(), fewest = splat(-1);
    for (int cell = 0, end = cells_; cell < end; ++cell) {
      const Lanes digits = board[cell];
      const Lanes spare = hn::PopulationCount(digits & (digits - splat(1)));
      Lanes paired = zeros();
      for (const int house : houses_of[cell]) paired |= two_places[house];
      Lanes cost = hn::TableLookupBytes(costs, spare);
      cost = hn::IfThenElse(are_disjoint(paired, digits), cost, hn::Min(cost, cost_of_two_places));
      const Lanes rank = hn::IfThenZeroElse(is_empty(spare), splat(ranks[cell]) - cost);
      best_cell = hn::IfThenElse(is_below(best_rank, rank), splat(cell), best_cell);
      best_rank = hn::Max(best_rank, rank);
      spare_digits += spare;
      fewest = hn::Min(fewest, digits);
    }
    const Lanes struck = hn::LoadU(Tag(), spare_digits_.data()) - spare_digits;
    const Where has_slowed = is_empty(hn::SaturatedSub(struck, splat(little_progress)));
    Findings found{.failed = lanes_where(hn::Or(culprits != splat(no_culprit), is_empty(fewest))),
                   .unwanted = wanted_ == nullptr ? 0 : unwanted_lanes(),
                   .stuck = lanes_where(hn::AndNot(is_empty(spare_digits), has_slowed))};
    hn::StoreU(spare_digits, Tag(), spare_digits_.data());
    hn::StoreU(culprits, Tag(), found.culprit.data());
    hn::StoreU(best_cell, Tag(), found.best_cell.data());
    return found;
  }

  DigitSet unwanted_lanes() {
    const Vectors board = sweeper_.board();
    Lanes wanted = zeros();
    for (int cell = 0; cell < cells_; ++cell) {
      wanted = hn::OrAnd(wanted, board[cell], splat(wanted_[cell]));
    }
    return lanes_where(is_empty(wanted));
  }

  void serve(const Findings& found, DigitSet filled, const Visit& visit) {
    for (const int lane : Members(busy_ & found.failed)) {
      const int culprit = found.culprit[lane];
      weights_.blame(culprit == no_culprit ? emptied_cell(lane) : culprit, guessed_cell_[lane],
                     guessed_digit_[lane]);
    }
    busy_ &= ~(found.failed | found.unwanted);
    const DigitSet solved = busy_ & filled;
    for (const int lane : Members(visit ? solved : 0)) {
      copy_cells<lane_count, 1>(sweeper_.board().lanes + lane, solution_.data());
      visit(solution_);
    }
    solutions_ += size_of(solved);
    busy_ ^= solved;
    for (const int lane : Members(busy_ & found.stuck)) guess(lane, found.best_cell[lane]);
  }

  int emptied_cell(int lane) {
    int cell = 0;
    while (sweeper_.board().at(cell)[lane] != 0) ++cell;
    return cell;
  }

  void guess(int lane, int cell) {
    Digits& digits = sweeper_.board().at(cell)[lane];
    Digits choice = digits;
    const auto prefer = [&](Digits some) {
      choice = (choice & some) != 0 ? choice & some : choice;
    };
    if (wanted_ != nullptr) prefer(wanted_[cell]);
    Digits paired = 0;
    for (const int house : program_.houses_of[cell]) {
      paired |= sweeper_.two_places().at(house)[lane];
    }
    prefer(paired);
    const Digits digit = weights_.first_to_try(cell, choice);

    Digits* const other = push();
    copy_cells<lane_count, 1>(sweeper_.board().lanes + lane, other);
    other[cell] ^= digit;
    other[cells_ + guessed_cell] = guessed_cell_[lane] = cell;
    digits = guessed_digit_[lane] = digit;
    other[cells_ + spare_before] = spare_digits_[lane];
    ++guesses_;
  }

  const Program& program_;
  int cells_;
  Sweeper<Parts> sweeper_;
  Weights weights_;
  std::vector<Digits> waiting_;
  std::size_t top_ = 0;
  DigitSet busy_ = 0;
  ByLane guessed_cell_{};
  ByLane guessed_digit_{};
  ByLane spare_digits_{};  ///< after the last sweep: the candidates beyond one for each cell
  const Digits* wanted_ = nullptr;
  std::vector<Digits> solution_;
  std::uint64_t solutions_ = 0;
  std::uint64_t guesses_ = 0;
  std::uint64_t next_restart_ = 0;
  int restarts_left_ = 0;
};

}  // namespace

std::unique_ptr<Swarm> launch_in_lanes(const Program& program) {
  if (program.side <= 9) return std::make_unique<LaneSwarm<3>>(program);
  return std::make_unique<LaneSwarm<Table::most_parts>>(program);
}

}  // namespace sudkit::swarm::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif

#if HWY_ONCE
namespace sudkit::swarm {

namespace {

using Launch = std::unique_ptr<Swarm>(const Program&);

/// Null for narrower vectors.
Launch* launcher() {
  return version_for_simd_level<Launch>(
      {HWY_CHOOSE_AVX3(launch_in_lanes), HWY_CHOOSE_AVX2(launch_in_lanes), nullptr}, nullptr);
}

}  // namespace

bool Swarm::takes(const Rules& rules) { return launcher() != nullptr && Program::takes(rules); }

std::unique_ptr<Swarm> Swarm::launch(const Program& program) { return launcher()(program); }

}  // namespace sudkit::swarm
#endif
