#include "rater/ladder.hpp"

#include <algorithm>
#include <utility>

#include "rater/chains/chains.hpp"
#include "rater/techniques/techniques.hpp"

namespace sudkit::rater {
namespace {

struct Rung {
  /// Of its cheapest step.
  int price;
  bool (*find)(Hunt&);
  /// Once a step of this price has been taken, other rungs or `place_singles` do its work at no
  /// further cost.
  int needless_from = std::numeric_limits<int>::max();
  bool is_direct = false;
};

constexpr std::array<Rung, 29> ladder{{
    {10, find_last_cells, 15},
    {12, find_box_singles, 12},
    {15, find_line_singles, 15},
    {17, find_direct_pointing, 26, true},
    {20, of_size<find_direct_hidden_sets, 2>, 34, true},
    {23, find_naked_singles, 23},
    {25, of_size<find_direct_hidden_sets, 3>, 40, true},
    {26, find_pointing},
    {28, find_claiming},
    {30, of_size<find_naked_sets, 2>},
    {32, of_size<find_fish, 2>},
    {34, of_size<find_hidden_sets, 2>},
    {36, of_size<find_naked_sets, 3>},
    {38, of_size<find_fish, 3>},
    {40, of_size<find_hidden_sets, 3>},
    {42, find_xy_wings},
    {44, find_xyz_wings},
    {45, find_unique_loops},
    {50, of_size<find_naked_sets, 4>},
    {52, of_size<find_fish, 4>},
    {54, of_size<find_hidden_sets, 4>},
    {56, find_bivalue_graves},
    {62, find_aligned_pairs},
    {65, find_chains_and_cycles},
    {75, find_aligned_triples},
    {75, find_nishio},
    {80, find_forcing_chains},
    {85, find_dynamic_chains},
    {90, find_aided_chains},
}};

/// Up to this price no step can spoil another: in whatever order they are taken, they give out at
/// the same board. So unless the steps are to be listed, a rung takes all that it finds.
constexpr int last_in_any_order = 40;

class Climber {
 public:
  Climber(Board& board, const Climb& how)
      : board_(board),
        how_(how),
        hunt_(board, how.wording, [this](const Finding& finding) { return take(finding); }) {
    if (!how.on_the_scale && !lists_steps()) ascent_.hardest = grade_ceilings[0];
  }

  Ascent run(const Budget& budget) && {
    do {
      if (!lists_steps()) place_free_singles();
    } while (board_.open_cells() > 0 && take_next(budget));
    return std::move(ascent_);
  }

 private:
  bool lists_steps() const { return how_.wording != nullptr; }

  void place_free_singles() {
    const int open = board_.open_cells();
    place_singles(board_, ascent_.hardest);
    if (board_.open_cells() == open) return;
    hunt_.forget_planes();
    if (!ascent_.pearl) ascent_.pearl = ascent_.hardest;
  }

  bool take_next(const Budget& budget) {
    ascent_.was_cut_short = budget.spent().has_value();
    has_moved_ = false;
    for (std::size_t index = 0; index < ladder.size() && !ascent_.was_cut_short; ++index) {
      const Rung& rung = ladder[index];
      if (rung.price > how_.ceiling) return false;
      if (rung.is_direct && !how_.on_the_scale) continue;
      if (!lists_steps() && ascent_.hardest >= rung.needless_from) continue;
      hunt_.since = searched_[index];
      const Stamp start = board_.stamp();
      const bool was_stopped = rung.find(hunt_);
      if (!was_stopped) searched_[index] = start;
      if (was_stopped || has_moved_) break;
    }
    return has_moved_;
  }

  bool take(const Finding& finding) {
    const int price = finding.tenths();
    if (price > how_.ceiling) return true;
    has_moved_ = true;
    ascent_.hardest = std::max(ascent_.hardest, price);
    if (!ascent_.diamond) ascent_.diamond = price;
    for (const Removal& removal : finding.removed) board_.remove(removal.cell, removal.digits);
    if (finding.placed) {
      board_.place(finding.placed->cell, finding.placed->digit);
      if (!ascent_.pearl) ascent_.pearl = ascent_.hardest;
    }
    if (lists_steps()) list(finding);
    // After a placement, the singles that follow are the quickest way on.
    return lists_steps() || price > last_in_any_order || finding.placed.has_value();
  }

  void list(const Finding& finding) {
    Step step{.technique = std::string(finding.technique), .placed = finding.placed};
    if (how_.on_the_scale) step.rating = Rating{finding.tenths()};
    for (const Removal& removal : finding.removed) {
      for (const int digit : Members(removal.digits)) step.removed.push_back({removal.cell, digit});
    }
    const std::size_t last_line = finding.reason.rfind('\n');
    const bool ends_in_a_list =
        last_line != std::string::npos && finding.reason[last_line + 1] == ' ';
    step.text = finding.reason + (ends_in_a_list ? '\n' : ' ') + how_.wording->conclusion(step);
    ascent_.steps.push_back(std::move(step));
  }

  Board& board_;
  const Climb& how_;
  Hunt hunt_;
  Ascent ascent_;
  /// By rung, when its last whole search began.
  std::array<Stamp, ladder.size()> searched_{};
  bool has_moved_ = false;
};

}  // namespace

Ascent climb(Board& board, const Climb& how, const Budget& budget) {
  return Climber(board, how).run(budget);
}

Difficulty grade_of(const Board& board, const Ascent& ascent) {
  if (!board.is_solved()) return Difficulty::expert;
  return static_cast<Difficulty>(std::ranges::lower_bound(grade_ceilings, ascent.hardest) -
                                 grade_ceilings.begin());
}

}  // namespace sudkit::rater
