// One round of every rule, on all lanes' boards at once and with no branch on any board. A board
// that has failed goes on being swept, to no purpose and no harm.

#include "engine/swarm/vectors-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sudkit::swarm::HWY_NAMESPACE {

inline constexpr int no_culprit = 0xFFFF;

/// Names the culprit where a board fails for the first time.
HWY_INLINE Lanes blamed(Lanes culprits, Where fails, int culprit) {
  return hn::IfThenElse(hn::And(fails, culprits == splat(no_culprit)), splat(culprit), culprits);
}

/// Each step takes the lanes' culprits so far, and returns them with its own.
template <int Parts>
class Sweeper {
 public:
  explicit Sweeper(const Program& program)
      : program_(program),
        board_(program.cells()),
        two_places_(program.houses.size()),
        segments_(2 * program.segments.size()),
        slots_(program.bounds.empty() ? 0 : 2 * fields * program.cells()),
        states_(2 * program.most_states),
        live_states_(2 * program.most_states) {}

  Vectors board() { return board_.view(); }
  /// By house, the digits that the last sweep saw in exactly two places.
  Vectors two_places() { return two_places_.view(); }

  HWY_NOINLINE Lanes place_singles(Lanes culprits) {
    const Vectors cells = board();
    const Vectors pairs = two_places();
    int index = 0;
    for (const House& house : program_.houses) {
      const std::span<const int> members = house.cells;
      Lanes once = zeros(), twice = zeros(), thrice = zeros();
      Lanes placed = zeros(), faults = zeros();
      std::array<Lanes, 3 * Parts> singles;
      for (std::size_t member = 0; member < members.size(); ++member) {
        const Lanes digits = cells[members[member]];
        const Lanes single = singles[member] = if_single(digits);
        faults = hn::OrAnd(faults, placed, single);
        placed |= single;
        thrice = hn::OrAnd(thrice, twice, digits);
        twice = hn::OrAnd(twice, once, digits);
        once |= digits;
      }
      const Lanes hidden = hn::AndNot(twice, once);
      const Lanes unplaced = hn::Not(placed);
      for (std::size_t member = 0; member < members.size(); ++member) {
        const int cell = members[member];
        cells.set(cell, rather(hidden, hn::OrAnd(singles[member], cells[cell], unplaced)));
      }
      pairs.set(index, hn::AndNot(thrice | placed, twice));
      faults |= once ^ splat(house.missing);
      culprits = blamed(culprits, faults != zeros(), program_.cells() + index++);
    }
    return culprits;
  }

  /// Where every cell has one digit, and every house all of them.
  HWY_NOINLINE Where keeps_houses() {
    const Vectors cells = board();
    Lanes faults = zeros();
    for (int cell = 0, end = program_.cells(); cell < end; ++cell) {
      faults = hn::OrAnd(faults, cells[cell], cells[cell] - splat(1));
    }
    if (hn::AllFalse(Tag(), is_empty(faults))) return is_empty(faults);
    for (const House& house : program_.houses) {
      Lanes all = zeros();
      for (const int cell : house.cells) all |= cells[cell];
      faults |= all ^ splat(house.missing);
    }
    return is_empty(faults);
  }

  /// A digit that has only one segment of a line or a box leaves the rest of the other.
  HWY_NOINLINE void lock_candidates() {
    const Vectors cells = board();
    const Vectors present = segments_.view();
    const Vectors locked{present.at(static_cast<int>(program_.segments.size()))};
    int index = 0;
    for (const Cells& segment : program_.segments) {
      Lanes digits = zeros();
      for (const int cell : segment) digits |= cells[cell];
      present.set(index, digits);
      locked.set(index++, zeros());
    }
    for (const std::vector<int>& tiling : program_.tilings) {
      Lanes once = zeros(), twice = zeros();
      for (const int segment : tiling) {
        twice = hn::OrAnd(twice, once, present[segment]);
        once |= present[segment];
      }
      for (const int segment : tiling) locked.add(segment, hn::AndNot(twice, present[segment]));
    }
    for (const std::vector<int>& tiling : program_.tilings) {
      Lanes all = zeros();
      for (const int segment : tiling) all |= locked[segment];
      for (const int segment : tiling) present.keep(segment, locked[segment] | hn::Not(all));
    }
    index = 0;
    for (const Cells& segment : program_.segments) {
      const Lanes allowed = present[index++];
      for (const int cell : segment) cells.keep(cell, allowed);
    }
  }

  HWY_NOINLINE void follow_links() {
    const Vectors cells = board();
    const Table* const tables = program_.tables.data();
    for (const Links& links : program_.links) {
      const Lanes digits = cells[links.from];
      const Lanes others = hn::Not(if_single(digits));
      for (const int cell : links.differing) cells.keep(cell, others);
      if (links.arcs.empty()) continue;
      // An emptied cell is not to empty its neighbours, or the blame would fall on any of them.
      const Keys<Parts> keys(hn::IfThenElse(is_empty(digits), splat(-1), digits));
      for (const auto [cell, table] : links.arcs) cells.keep(cell, keys.united(tables[table]));
    }
  }

  HWY_NOINLINE Lanes fit_combinations(Lanes culprits) {
    const Vectors cells = board();
    int culprit = program_.first_constraint();
    for (const Combination& combination : program_.combinations) {
      const std::span<const int> members = combination.cells;
      Lanes all = zeros();
      Lanes twice = zeros();
      for (const int cell : members) {
        twice = hn::OrAnd(twice, all, cells[cell]);
        all |= cells[cell];
      }
      Lanes possible = zeros();
      Lanes needed = splat(-1);
      for (const Digits digits : combination.sets) {
        const Lanes set = splat(digits);
        Lanes least_met = splat(-1);
        for (const int cell : members) least_met = hn::Min(least_met, cells[cell] & set);
        const Where fits = hn::AndNot(is_empty(least_met), is_empty(hn::AndNot(all, set)));
        possible = hn::IfThenElse(fits, possible | set, possible);
        needed = hn::IfThenElse(fits, needed & set, needed);
      }
      culprits = blamed(culprits, is_empty(possible), culprit++);
      const Lanes hidden = hn::AndNot(twice, needed);
      for (const int cell : members) cells.set(cell, rather(hidden, cells[cell] & possible));
      for (const Combination::View& view : combination.views) {
        Lanes elsewhere = hn::Not(needed);
        for (const int cell : view.unseen) elsewhere |= cells[cell];
        for (const int cell : view.onlookers) cells.keep(cell, elsewhere);
      }
    }
    return culprits;
  }

  HWY_NOINLINE Lanes bound_sums(Lanes culprits) {
    const Vectors cells = board();
    const Vectors slots = slots_.view();
    for (const int cell : program_.summed_cells) {
      const Keys<Parts> keys(cells[cell]);
      const Lanes mirrored = keys.united(program_.mirrored);
      const Where filled = is_filled(mirrored);
      fill_slot(slots, 2 * cell, cells[cell], keys.least(program_.lowest_digit), filled);
      fill_slot(slots, 2 * cell + 1, mirrored, keys.least(program_.lowest_mirrored), filled);
    }
    for (const Bound& bound : program_.bounds) {
      Lanes slack = splat(bound.bound);
      for (const Bound::Group& group : bound.groups) {
        const Lanes least = least_total(slots, group.slots);
        slack -= group.factor == 1 ? least : least * splat(group.factor);
      }
      culprits = blamed(culprits, is_below(slack, zeros()), bound.culprit);
      const Lanes step = splat(2) << hn::Min(slack, splat(15));
      for (const Bound::Group& group : bound.groups) {
        // The quotient may come out one too high, which only leaves a digit for later.
        const auto reach = [&] { return hn::MulHigh(slack, splat(0xFFFF / group.factor + 1)); };
        cap(slots, group.slots, group.factor == 1 ? step : splat(2) << hn::Min(reach(), splat(15)));
      }
    }
    for (const int cell : program_.summed_cells) {
      const Lanes downwards = slots[field(2 * cell + 1, open_digits)];
      const Lanes kept =
          slots[field(2 * cell, open_digits)] & Keys<Parts>(downwards).united(program_.mirrored);
      cells.keep(cell, kept | if_single(cells[cell]));
    }
    return culprits;
  }

  // Boards that are searched side by side are much alike, so most states are reached by none.
  HWY_NOINLINE Lanes follow_walks(Lanes culprits) {
    const Vectors cells = board();
    const Vectors reached = states_.view();
    const Vectors leads_on{reached.at(program_.most_states)};
    const auto digits_of = [&](Walk::Layer layer)
                               HWY_ATTR { return layer.cell < 0 ? splat(-1) : cells[layer.cell]; };
    for (const Walk& walk : program_.walks) {
      const int last = walk.layers.back().end_state;
      int* end = live_states_.data();
      int state = 0;
      reached.set(0, hn::VecFromMask(Tag(), culprits == splat(no_culprit)));
      for (const Walk::Layer layer : walk.layers) {
        *end++ = -1;
        const int* const first = end;
        for (; state < layer.end_state; ++state) {
          *end = state;
          end += hn::AllTrue(Tag(), is_empty(reached[state])) ? 0 : 1;
        }
        for (const int from : std::span<const int>(first, end)) {
          const Lanes digits = reached[from] & digits_of(layer);
          for (const auto [allowed, to] : walk.edges[from]) {
            reached.add(to, ones_unless_empty(digits & splat(allowed)));
          }
        }
      }
      culprits = blamed(culprits, is_empty(reached[last]), walk.culprit);
      // An edge that a board can take leads to a live state, so what the others hold never counts.
      leads_on.set(last, reached[last]);
      reached.set(last, zeros());
      for (auto layer = walk.layers.rbegin(); layer != walk.layers.rend(); ++layer) {
        Lanes supported = zeros();
        for (int from = *--end; from >= 0; from = *--end) {
          Lanes onward = zeros();
          for (const auto [allowed, to] : walk.edges[from]) {
            onward = hn::OrAnd(onward, leads_on[to], splat(allowed));
          }
          onward &= reached[from] & digits_of(*layer);
          supported |= onward;
          leads_on.set(from, ones_unless_empty(onward));
          reached.set(from, zeros());
        }
        if (layer->cell >= 0) cells.set(layer->cell, supported);
      }
    }
    return culprits;
  }

 private:
  /// What is kept for each slot. A filled cell has no open digits, and takes none.
  enum Field { open_digits, least_digit, filled_digit, taken_alone, taken_in_group, fields };
  static constexpr int field(int slot, Field which) { return fields * slot + which; }

  static HWY_INLINE void fill_slot(Vectors slots, int slot, Lanes digits, Lanes least,
                                   Where filled) {
    const Lanes open = hn::IfThenZeroElse(filled, digits);
    slots.set(field(slot, open_digits), open);
    slots.set(field(slot, least_digit), least);
    slots.set(field(slot, filled_digit), hn::IfThenElseZero(filled, least));
    slots.set(field(slot, taken_alone), lowest_of(open));
  }

  /// Each open cell takes the first digit from its own lowest on that is still free.
  HWY_INLINE Lanes least_total(Vectors slots, std::span<const int> group) {
    if (group.size() == 1) return slots[field(group[0], least_digit)];
    Lanes all = zeros();
    Lanes total = zeros();
    for (const int slot : group) {
      all |= slots[field(slot, open_digits)];
      total += slots[field(slot, filled_digit)];
    }
    Lanes free = all;
    for (const int slot : group) {
      const Lanes digits = slots[field(slot, open_digits)];
      const Lanes first = lowest_of(free & (digits | (zeros() - digits)));
      slots.set(field(slot, taken_in_group), first);
      free ^= first;
    }
    return total + Keys<Parts>(all ^ free).added(program_.digit_total);
  }

  /// Times `step`, a digit that was taken is the first that lies too far above it.
  HWY_INLINE void cap(Vectors slots, std::span<const int> group, Lanes step) {
    if (group.size() == 1) {
      return slots.keep(field(group[0], open_digits),
                        slots[field(group[0], taken_alone)] * step - splat(1));
    }
    Lanes allowed = zeros();
    for (const int slot : group) allowed |= slots[field(slot, taken_in_group)] * (step - splat(1));
    for (const int slot : group) slots.keep(field(slot, open_digits), allowed);
  }

  const Program& program_;
  VectorArray board_;
  VectorArray two_places_;
  VectorArray segments_;
  VectorArray slots_;
  VectorArray states_;  ///< whether each is reached, which is clear between walks, and leads on
  std::vector<int> live_states_;  ///< layer by layer, each after a -1
};

}  // namespace sudkit::swarm::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
