#include "engine/board/clashes.hpp"

#include <algorithm>
#include <bit>
#include <set>

#include "engine/rules/primitives.hpp"

namespace sudkit {
namespace {

class ClashFinder {
 public:
  explicit ClashFinder(const Puzzle& puzzle) : cells_(puzzle.cells) {}

  void check_peers(int cell, std::span<const int> peers) {
    const auto is_equal = [&](int peer) { return cells_[peer] == cells_[cell]; };
    if (is_given(cell) && std::ranges::any_of(peers, is_equal)) blame({cell});
  }

  void check(const Confinement& confinement) {
    if ((cells_[confinement.cell] & confinement.digits) == 0) blame({confinement.cell});
  }

  void check(const Relation& relation) {
    if (!is_given(relation.one) || !is_given(relation.other)) return;
    const DigitSet allowed = relation.allowed[lowest(cells_[relation.one])];
    if ((allowed & cells_[relation.other]) == 0) blame({relation.one, relation.other});
  }

  void check(const Combination& combination) {
    DigitSet given = 0;
    for (const int cell : combination.cells) given |= is_given(cell) ? cells_[cell] : 0;
    const auto holds_them = [&](DigitSet set) { return (given & ~set) == 0; };
    if (std::ranges::none_of(combination.sets, holds_them)) blame(combination.cells);
  }

  void check(const Sum& sum) {
    std::int64_t least = 0;
    std::int64_t most = 0;
    for (const Term& term : sum.terms) {
      const DigitSet digits = cells_[term.cell];
      if (digits == 0) return;
      const std::int64_t low = std::int64_t{term.factor} * (lowest(digits) + 1);
      const std::int64_t high = term.factor * static_cast<std::int64_t>(std::bit_width(digits));
      least += std::min(low, high);
      most += std::max(low, high);
    }
    if (sum.total < least || sum.total > most) blame(sum.cells());
  }

  std::vector<int> blamed() const { return {blamed_.begin(), blamed_.end()}; }

 private:
  bool is_given(int cell) const { return is_single(cells_[cell]); }

  void blame(const std::vector<int>& cells) {
    for (const int cell : cells) {
      if (is_given(cell)) blamed_.insert(cell);
    }
  }

  const std::vector<DigitSet>& cells_;
  std::set<int> blamed_;
};

}  // namespace

std::vector<int> clashing_givens(const Puzzle& puzzle) {
  const Rules& rules = *puzzle.rules;
  ClashFinder finder(puzzle);
  for (const int cell : rules.every_cell()) finder.check_peers(cell, rules.peers_of(cell));
  for (const Confinement& confinement : rules.primitives().confinements) finder.check(confinement);
  for (const Relation& relation : rules.primitives().relations) finder.check(relation);
  for (const Combination& combination : rules.primitives().combinations) finder.check(combination);
  for (const Sum& sum : rules.primitives().sums) finder.check(sum);
  return finder.blamed();
}

}  // namespace sudkit
