#include "formats/variants/samurai.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <tuple>

#include "engine/run/ending.hpp"
#include "formats/characters.hpp"

namespace sudkit::reading {
namespace {

constexpr Layout samurai = Layout::samurai();
constexpr int board_cells = samurai.extent() * samurai.extent();
constexpr int cells_of_five = 5 * 81;

/// Where the five grids go among the layout's corners: the centre comes third, or last.
using GridOrder = std::array<int, 5>;
constexpr std::array<GridOrder, 2> grid_orders{{{0, 1, 2, 3, 4}, {0, 1, 3, 4, 2}}};

struct Overlay {
  Draft draft{samurai};
  int clash = -1;  ///< a cell that two grids give different digits
  int unlike = 0;  ///< cells that only one of their two grids gives
  int alike = 0;   ///< and that both give

  auto rank() const { return std::tuple(clash >= 0, unlike, -alike); }
};

Overlay overlay_in(const GridOrder& order, std::span<const DigitSet> five_grids) {
  Overlay overlay;
  std::vector<bool> is_laid(samurai.cells());
  auto next = five_grids.begin();
  for (const int square : order) {
    for (const int cell : samurai.cells_in(samurai.corners()[square], 9, 9)) {
      DigitSet& laid = overlay.draft.cells[cell];
      if (is_laid[cell] && laid != *next) ++overlay.unlike;
      if (is_laid[cell] && laid == *next && is_single(laid)) ++overlay.alike;
      if ((laid &= *next++) == 0) overlay.clash = cell;
      is_laid[cell] = true;
    }
  }
  return overlay;
}

Overlay best_overlay(std::span<const DigitSet> five_grids) {
  Overlay centre_third = overlay_in(grid_orders[0], five_grids);
  Overlay centre_last = overlay_in(grid_orders[1], five_grids);
  if (centre_last.rank() < centre_third.rank()) return centre_last;
  if (centre_last.rank() == centre_third.rank() &&
      centre_last.draft.cells != centre_third.draft.cells) {
    centre_third.draft.add_note("the third of the five grids was taken for the centre");
  }
  return centre_third;
}

bool is_samurai_digit(char c) { return c >= '1' && c <= '9'; }

bool is_in_gap(int index) {
  return samurai.cell_at({index / samurai.extent(), index % samurai.extent()}) < 0;
}

}  // namespace

bool looks_like_samurai(std::string_view text) {
  return (std::ssize(text) == samurai.cells() || text.size() == cells_of_five) &&
         std::ranges::count_if(text, [](char c) { return !is_digit(c) && !may_be_blank(c); }) < 4;
}

Draft read_samurai(std::string_view text) {
  std::vector<DigitSet> sets;
  for (int index = 0; index < std::ssize(text); ++index) {
    const char c = text[index];
    if (text.size() == board_cells && is_in_gap(index)) {
      if (!is_samurai_digit(c)) continue;
      throw Refusal(fmt::format("found a digit at r{}c{}, which is a gap in a samurai",
                                index / samurai.extent() + 1, index % samurai.extent() + 1));
    }
    if (!is_samurai_digit(c) && !may_be_blank(c) && c != ' ') {
      throw Refusal(fmt::format("found {} as cell {} of this samurai, expected a blank or 1 to 9",
                                quoted_excerpt({&c, 1}), index + 1));
    }
    sets.push_back(is_samurai_digit(c) ? only(c - '1') : first_digits(9));
  }
  if (sets.size() == cells_of_five) return samurai_of(sets);
  Draft draft(samurai);
  draft.cells = std::move(sets);
  return draft;
}

bool is_samurai_board(std::string_view text) {
  if (text.size() != board_cells) return false;
  int givens = 0;
  int misfits = 0;
  bool gaps_stand_out = true;
  const char gap = text[9];
  for (int index = 0; index < board_cells; ++index) {
    const char c = text[index];
    const bool is_blank = may_be_blank(c) || c == ' ';
    givens += is_samurai_digit(c) ? 1 : 0;
    misfits += (is_in_gap(index) ? is_samurai_digit(c) : !is_samurai_digit(c)) && !is_blank ? 1 : 0;
    gaps_stand_out = gaps_stand_out && (c == gap) == is_in_gap(index);
  }
  // A 21x21 grid has digits in the gaps, and symbols past 9, unless it is all but empty.
  constexpr int givens_for_a_slip = 20;
  return (gaps_stand_out && misfits == 0) || (givens > 9 && misfits <= givens / givens_for_a_slip);
}

Overlaps overlaps_of(std::span<const DigitSet> five_grids) {
  const Overlay overlay = best_overlay(five_grids);
  return overlay.unlike > 0  ? Overlaps::differ
         : overlay.alike > 0 ? Overlaps::agree
                             : Overlaps::blank;
}

Draft samurai_of(std::span<const DigitSet> five_grids) {
  Overlay overlay = best_overlay(five_grids);
  if (overlay.clash < 0) return std::move(overlay.draft);
  throw Refusal("two of this samurai's five grids differ at " + cell_name(samurai, overlay.clash) +
                ", which they share");
}

}  // namespace sudkit::reading
