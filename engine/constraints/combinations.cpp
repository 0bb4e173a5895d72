#include "engine/constraints/combinations.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdlib>
#include <map>

#include "engine/constraints/narrower.hpp"

namespace sudkit {
namespace {

using Lanes = CombinationFilter::Lanes;
constexpr int lane_count = sizeof(Lanes) / sizeof(std::uint16_t);

Lanes where_empty(Lanes sets) { return std::bit_cast<Lanes>(sets == 0); }
Lanes less_lowest(Lanes sets) { return sets & (sets - 1); }

DigitSet union_of(Lanes sets) {
  const auto halves = std::bit_cast<std::array<std::uint64_t, 2>>(sets);
  std::uint64_t all = halves[0] | halves[1];
  all |= all >> 32;
  return static_cast<std::uint16_t>(all | all >> 16);
}

/// Adds the ways to extend `chosen` by so many digits up to `highest`, with that sum.
void list_sets(DigitSet chosen, int size, int highest, int sum, std::vector<DigitSet>& sets) {
  const int steps = size * (size - 1) / 2;
  if (size > highest || sum < size + steps || sum > size * highest - steps) return;
  if (size == 0) return sets.push_back(chosen);
  list_sets(chosen | only(highest - 1), size - 1, highest - 1, sum - highest, sets);
  list_sets(chosen, size, highest - 1, sum, sets);
}

}  // namespace

std::optional<Combination> as_combination(const Sum& sum, const Sight& sight, int side) {
  const int sign = sum.terms[0].factor;
  Combination combination;
  for (const auto [cell, factor] : sum.terms) {
    if (factor != sign || !sight.sees_all(cell, combination.cells)) return std::nullopt;
    combination.cells.push_back(cell);
  }
  const int size = static_cast<int>(sum.terms.size());
  if (std::abs(sign) != 1 || size > side) return std::nullopt;
  list_sets(0, size, side, sign * sum.total, combination.sets);
  return combination;
}

CombinationFilter::CombinationFilter(const Combination& combination, const Rules& rules,
                                     const Sight& sight)
    : combination_(combination), sets_((combination.sets.size() + lane_count - 1) / lane_count) {
  for (std::size_t index = 0; index < combination.sets.size(); ++index) {
    sets_[index / lane_count][index % lane_count] = combination.sets[index];
  }
  std::map<unsigned, std::vector<int>> by_unseen;
  for (const int cell : rules.every_cell()) {
    unsigned unseen = 0;
    for (std::size_t index = 0; index < cells().size(); ++index) {
      if (!sight.sees(cell, cells()[index])) unseen |= 1U << index;
    }
    if (size_of(unseen) + 2 <= std::ssize(cells()) && std::ranges::count(cells(), cell) == 0) {
      by_unseen[unseen].push_back(cell);
    }
  }
  for (auto& [unseen, cells] : by_unseen) views_.push_back({unseen, std::move(cells)});
}

std::vector<int> CombinationFilter::onlookers() const {
  std::vector<int> cells;
  for (const View& view : views_) cells.insert(cells.end(), view.cells.begin(), view.cells.end());
  return cells;
}

// Within one set the cells are a small house, so each lane draws one round of naked and hidden
// singles. A cell keeps what any lane leaves it.
bool CombinationFilter::narrow(Narrower& board) const {
  std::array<int, largest_side_for_sums> open_cells;
  int open = 0;
  DigitSet placed = 0;
  for (const int cell : cells()) {
    const bool is_open = (board[cell] & (board[cell] - 1)) != 0;
    open_cells[open] = cell;
    open += is_open ? 1 : 0;
    placed |= is_open ? 0 : board[cell];
  }
  if (size_of(placed) + open != std::ssize(cells())) return false;

  std::array<Lanes, largest_side_for_sums> options;
  std::array<Lanes, largest_side_for_sums> kept;
  for (int index = 0; index < open; ++index) kept[index] = Lanes{};
  Lanes any_fits{};
  Lanes spared{};
  for (const Lanes sets : sets_) {
    const Lanes wanted = sets ^ static_cast<std::uint16_t>(placed);
    Lanes once{};
    Lanes twice{};
    Lanes naked{};
    Lanes faults = ~sets & static_cast<std::uint16_t>(placed);
    for (int index = 0; index < open; ++index) {
      const Lanes digits = options[index] =
          wanted & static_cast<std::uint16_t>(board[open_cells[index]]);
      const Lanes single = digits & where_empty(less_lowest(digits));
      faults |= where_empty(digits) | (naked & single);
      naked |= single;
      twice |= once & digits;
      once |= digits;
    }
    for (int index = 0; index < open; ++index) {
      Lanes& digits = options[index];
      const Lanes hidden = digits & ~twice;
      digits &= ~naked | where_empty(less_lowest(digits));
      digits &= hidden | where_empty(hidden);
      faults |= less_lowest(hidden) | where_empty(digits);
    }
    const Lanes fits = where_empty(faults | (once ^ wanted));
    for (int index = 0; index < open; ++index) kept[index] |= options[index] & fits;
    any_fits |= fits;
    spared |= ~wanted & fits;
  }
  if (union_of(any_fits) == 0) return false;
  for (int index = 0; index < open; ++index) board.keep(open_cells[index], union_of(kept[index]));
  return open < 2 || point(board, union_of(~Lanes{}) & ~union_of(spared));
}

/// A digit that every set needs leaves the cells that see all of its places.
bool CombinationFilter::point(Narrower& board, DigitSet needed) const {
  if (needed == 0) return true;
  for (const View& view : views_) {
    DigitSet elsewhere = ~needed;
    for (const int member : Members(view.unseen_members)) elsewhere |= board[cells()[member]];
    if (~elsewhere == 0) continue;
    for (const int cell : view.cells) {
      if (!board.keep(cell, elsewhere)) return false;
    }
  }
  return true;
}

}  // namespace sudkit
