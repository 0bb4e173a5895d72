// Singles. A digit that has one place left in a house goes there, and so does a cell's last
// candidate. The first kind is easier to see, and easiest in a box or in a house's last cell.

#include <fmt/format.h>

#include "rater/techniques/techniques.hpp"

namespace sudkit::rater {
namespace {

constexpr int box_single = 12;
constexpr int line_single = 15;
constexpr int naked_single = 23;

/// Calls `visit(cell, digit)`, which may change the board, until it returns true.
template <class Visit>
bool any_hidden_single(const Board& board, int house, Visit visit) {
  for (const int digit : Members(board.lone_digits(house))) {
    const Positions place = board.places(house, digit);
    if (place != 0 && visit(board.geometry().cell_at(house, lowest(place)), digit)) return true;
  }
  return false;
}

bool find_hidden_singles(Hunt& hunt, int first_house, int end_house, int tenths) {
  for (int house = first_house; house < end_house; ++house) {
    const auto report = [&](int cell, int digit) {
      hunt.place(cell, digit);
      return hunt.report("hidden single", tenths / 10.0, [&](const Wording& say) {
        return fmt::format("In {}, {} has only one place.", say.house(house), say.digit(digit));
      });
    };
    if (any_hidden_single(hunt.board(), house, report)) return true;
  }
  return false;
}

}  // namespace

bool find_last_cells(Hunt& hunt) {
  for (int house = 0; house < hunt.geometry().houses(); ++house) {
    const auto report = [&](int cell, int digit) {
      hunt.place(cell, digit);
      return hunt.report("last cell", 1.0, [&](const Wording& say) {
        return fmt::format("In {}, only {} is missing.", say.house(house), say.digit(digit));
      });
    };
    if (!is_single(hunt.board().open_positions(house))) continue;
    if (any_hidden_single(hunt.board(), house, report)) return true;
  }
  return false;
}

bool find_box_singles(Hunt& hunt) {
  return find_hidden_singles(hunt, 0, hunt.geometry().boxes(), box_single);
}

bool find_line_singles(Hunt& hunt) {
  return find_hidden_singles(hunt, hunt.geometry().boxes(), hunt.geometry().houses(), line_single);
}

bool find_naked_singles(Hunt& hunt) {
  for (int cell = 0; cell < hunt.board().cells(); ++cell) {
    if (!is_single(hunt.board().candidates(cell))) continue;
    hunt.place(cell, lowest(hunt.board().candidates(cell)));
    const auto explain = [&](const Wording& say) {
      return fmt::format("Only one candidate is left in {}.", say.cell(cell));
    };
    if (hunt.report("naked single", naked_single / 10.0, explain)) return true;
  }
  return false;
}

void place_singles(Board& board, int tenths) {
  if (tenths < box_single) return;
  const int houses = tenths < line_single ? board.geometry().boxes() : board.geometry().houses();
  const auto place = [&](int cell, int digit) {
    board.place(cell, digit);
    return false;
  };
  for (int open = -1; open != board.open_cells() && board.open_cells() > 0;) {
    open = board.open_cells();
    for (int house = 0; house < houses; ++house) any_hidden_single(board, house, place);
    if (tenths < naked_single || open != board.open_cells()) continue;
    for (int cell = 0; cell < board.cells(); ++cell) {
      if (is_single(board.candidates(cell))) place(cell, lowest(board.candidates(cell)));
    }
  }
}

}  // namespace sudkit::rater
