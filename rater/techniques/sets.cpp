// Naked and hidden sets. If n cells of a house have only n digits between them, those digits leave
// its other cells. If n digits have only n cells, the other digits leave those cells. Each kind is
// the other in the rest of the house, so only the smaller is looked for.
//
// A hidden set is direct, and cheaper, if it leaves another digit one place in the house.

#include <fmt/format.h>

#include "rater/techniques/narrow_sets.hpp"
#include "rater/techniques/techniques.hpp"

namespace sudkit::rater {
namespace {

struct SetKind {
  std::string_view name;
  double price;
};

// By size, from 2.
constexpr std::array<SetKind, 3> naked_sets{
    {{"naked pair", 3.0}, {"naked triple", 3.6}, {"naked quad", 5.0}}};
constexpr std::array<SetKind, 3> hidden_sets{
    {{"hidden pair", 3.4}, {"hidden triple", 4.0}, {"hidden quad", 5.4}}};
constexpr std::array<SetKind, 2> direct_sets{
    {{"direct hidden pair", 2.0}, {"direct hidden triple", 2.5}}};

template <class Visit>
bool any_changed_house(const Hunt& hunt, int fewest_open, Visit visit) {
  const Board& board = hunt.board();
  for (int house = 0; house < hunt.geometry().houses(); ++house) {
    if (!board.house_changed(house, hunt.since)) continue;
    if (size_of(board.open_positions(house)) >= fewest_open && visit(house)) return true;
  }
  return false;
}

/// Calls `visit(house, digits, positions)`.
template <class Visit>
bool any_hidden_set(const Hunt& hunt, int size, int fewest_open, Visit visit) {
  const Board& board = hunt.board();
  return any_changed_house(hunt, fewest_open, [&](int house) {
    return any_tight_set(
        board.places(house), board.missing_digits(house), size,
        [&](DigitSet digits, Positions positions) { return visit(house, digits, positions); });
  });
}

std::string describe_hidden_set(const Wording& say, int house, DigitSet digits,
                                Positions positions) {
  return fmt::format("In {}, {} fit only in {}", say.house(house), say.digits(digits),
                     say.cells(house, positions));
}

}  // namespace

bool find_naked_sets(Hunt& hunt, int size) {
  const SetKind& kind = naked_sets[size - 2];
  Matrix candidates;
  return any_changed_house(hunt, 2 * size, [&](int house) {
    const auto report = [&](Positions positions, DigitSet digits) {
      hunt.remove_at(house, ~positions, digits);
      hunt.rest_on({house, positions, ~digits});
      return hunt.report(kind.name, kind.price, [&](const Wording& say) {
        return fmt::format("In {}, {} can hold only {}, and use them up.", say.house(house),
                           say.cells(house, positions), say.digits(digits));
      });
    };
    read_candidates(hunt.board(), house, candidates);
    return any_tight_set(candidates.data(), hunt.board().open_positions(house), size, report);
  });
}

bool find_hidden_sets(Hunt& hunt, int size) {
  const SetKind& kind = hidden_sets[size - 2];
  const auto report = [&](int house, DigitSet digits, Positions positions) {
    hunt.remove_at(house, positions, ~digits);
    hunt.rest_on({house, ~positions, digits});
    return hunt.report(kind.name, kind.price, [&](const Wording& say) {
      return describe_hidden_set(say, house, digits, positions) + ", and fill them.";
    });
  };
  return any_hidden_set(hunt, size, 2 * size + 1, report);
}

bool find_direct_hidden_sets(Hunt& hunt, int size) {
  const SetKind& kind = direct_sets[size - 2];
  const auto report = [&](int house, DigitSet digits, Positions positions) {
    for (const int digit : Members(hunt.board().missing_digits(house) & ~digits)) {
      const Positions left = hunt.board().places(house, digit) & ~positions;
      if (!is_single(left)) continue;
      hunt.place(hunt.geometry().cell_at(house, lowest(left)), digit);
      return hunt.report(kind.name, kind.price, [&](const Wording& say) {
        return fmt::format("{}, which leaves {} one place.",
                           describe_hidden_set(say, house, digits, positions), say.digit(digit));
      });
    }
    return false;
  };
  return any_hidden_set(hunt, size, size + 1, report);
}

}  // namespace sudkit::rater
