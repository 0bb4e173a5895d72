// Locked candidates. A digit must take one of its places in a house, so it leaves any cell that
// sees them all. In a plain grid they then lie where a box crosses a line: the box points along the
// line, or the line claims the digit from the box.
//
// Pointing is direct, and cheaper, if it leaves the digit one place in another box. Direct claiming
// needs no search: wherever it works, the third box of the band points at the same cell.

#include <fmt/format.h>

#include <algorithm>

#include "rater/techniques/techniques.hpp"

namespace sudkit::rater {
namespace {

/// A digit's places in a house all lie in a crossing, and it has further places in the other house.
struct Lock {
  int house;
  int digit;
  Crossing crossing;
  Positions beyond;

  std::string describe(const Wording& say) const {
    return fmt::format("In {}, {} must lie in {}", say.house(house), say.digit(digit),
                       say.house(crossing.other));
  }
};

template <class Visit>
bool any_lock(const Board& board, int house, Visit visit) {
  for (const int digit : Members(board.missing_digits(house))) {
    const Positions places = board.places(house, digit);
    if (!is_several(places)) continue;
    for (const Crossing& crossing : board.geometry().crossings_at(house, lowest(places))) {
      const Positions beyond = board.places(crossing.other, digit) & ~crossing.there;
      const bool is_lock = std::min<Positions>((places & ~crossing.here) == 0, beyond) != 0;
      if (is_lock && visit(Lock{house, digit, crossing, beyond})) return true;
    }
  }
  return false;
}

bool find_in_crossings(Hunt& hunt, int house, std::string_view technique, double price) {
  return any_lock(hunt.board(), house, [&](const Lock& lock) {
    hunt.remove_at(lock.crossing.other, lock.beyond, only(lock.digit));
    hunt.rest_on({house, ~lock.crossing.here, only(lock.digit)});
    return hunt.report(technique, price,
                       [&](const Wording& say) { return lock.describe(say) + '.'; });
  });
}

/// Under other rules, a cell may see each of the places for a different reason.
bool find_by_sight(Hunt& hunt, int house, double price) {
  const Geometry& geometry = hunt.geometry();
  const auto peers_at = [&](int position) {
    return geometry.rules().peers_of(geometry.cell_at(house, position));
  };
  for (const int digit : Members(hunt.board().missing_digits(house))) {
    const Positions places = hunt.board().places(house, digit);
    if (!is_several(places)) continue;
    const auto sees_the_rest = [&](int cell) {
      for (const int position : Members(places & (places - 1))) {
        if (std::ranges::count(peers_at(position), cell) == 0) return false;
      }
      return true;
    };
    for (const int cell : peers_at(lowest(places))) {
      if (has(hunt.board().candidates(cell), digit) && sees_the_rest(cell)) {
        hunt.remove(cell, only(digit));
      }
    }
    const auto explain = [&](const Wording& say) {
      return fmt::format("In {}, {} must go in {}, and no cell that sees them all can have it.",
                         say.house(house), say.digit(digit), say.cells(house, places, "or"));
    };
    if (hunt.report("locked candidates", price, explain)) return true;
  }
  return false;
}

bool find_locked(Hunt& hunt, int first_house, int end_house, std::string_view technique,
                 double price) {
  const bool is_plain = hunt.geometry().rules().is_plain();
  for (int house = first_house; house < end_house; ++house) {
    if (!hunt.board().house_changed(house, hunt.since)) continue;
    if (is_plain ? find_in_crossings(hunt, house, technique, price)
                 : find_by_sight(hunt, house, price)) {
      return true;
    }
  }
  return false;
}

bool find_single_beyond(Hunt& hunt, const Lock& lock) {
  for (const int position : Members(lock.beyond)) {
    const Crossing& into_box = hunt.geometry().crossings_at(lock.crossing.other, position)[0];
    const Positions left = hunt.board().places(into_box.other, lock.digit) & ~into_box.there;
    if (!is_single(left)) continue;
    hunt.place(hunt.geometry().cell_at(into_box.other, lowest(left)), lock.digit);
    return hunt.report("direct pointing", 1.7, [&](const Wording& say) {
      return fmt::format("{}, which leaves it one place in {}.", lock.describe(say),
                         say.house(into_box.other));
    });
  }
  return false;
}

}  // namespace

bool find_pointing(Hunt& hunt) {
  return find_locked(hunt, 0, hunt.geometry().boxes(), "pointing", 2.6);
}

bool find_claiming(Hunt& hunt) {
  return find_locked(hunt, hunt.geometry().boxes(), hunt.geometry().houses(), "claiming", 2.8);
}

bool find_direct_pointing(Hunt& hunt) {
  const auto follow = [&](const Lock& lock) { return find_single_beyond(hunt, lock); };
  for (int box = 0; box < hunt.geometry().boxes(); ++box) {
    if (any_lock(hunt.board(), box, follow)) return true;
  }
  return false;
}

}  // namespace sudkit::rater
