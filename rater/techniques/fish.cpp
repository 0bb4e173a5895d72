// Fish. If a digit's places in n columns all lie in n rows, those columns use it up in those rows,
// and it leaves the rest of them. The same holds with rows and columns exchanged.

#include <fmt/format.h>

#include "rater/techniques/narrow_sets.hpp"
#include "rater/techniques/techniques.hpp"

namespace sudkit::rater {
namespace {

// By size, from 2.
constexpr std::array<std::string_view, 3> fish_names{"X-wing", "swordfish", "jellyfish"};
constexpr std::array fish_prices{3.2, 3.8, 5.2};

/// `bases` and `covers` are the first of one square's lines in each direction.
bool find_fish_of(Hunt& hunt, int size, int digit, int bases, int covers) {
  const Board& board = hunt.board();
  Matrix places;
  Positions open = 0;
  for (int line = 0; line < board.side(); ++line) {
    places[line] = board.places(bases + line, digit);
    open |= Positions{places[line] != 0} << line;
  }
  // A larger fish is a smaller one in the other direction.
  if (size_of(open) < 2 * size) return false;
  return any_tight_set(places.data(), open, size, [&](Positions base, Positions cover) {
    for (const int line : Members(cover)) {
      hunt.remove_at(covers + line, board.places(covers + line, digit) & ~base, only(digit));
    }
    for (const int line : Members(base)) hunt.rest_on({bases + line, ~cover, only(digit)});
    return hunt.report(fish_names[size - 2], fish_prices[size - 2], [&](const Wording& say) {
      return fmt::format("In {}, {} must lie in {}, and is used up there.", say.houses(bases, base),
                         say.digit(digit), say.houses(covers, cover));
    });
  });
}

}  // namespace

bool find_fish(Hunt& hunt, int size) {
  const Geometry& geometry = hunt.geometry();
  for (int digit = 0; digit < geometry.side(); ++digit) {
    if (!hunt.board().digit_changed(digit, hunt.since)) continue;
    for (int first = 0; first < geometry.columns(); first += geometry.side()) {
      const int columns = geometry.boxes() + first;
      const int rows = columns + geometry.columns();
      if (find_fish_of(hunt, size, digit, columns, rows)) return true;
      if (find_fish_of(hunt, size, digit, rows, columns)) return true;
    }
  }
  return false;
}

}  // namespace sudkit::rater
