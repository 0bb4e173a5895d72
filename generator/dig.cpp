#include "generator/dig.hpp"

#include <algorithm>
#include <numeric>

namespace sudkit {
namespace {

/// How strongly the order leans towards some rows, columns and digits, in percent.
///
/// Dug evenly, a large grid turns hard everywhere at once, and each of the last few hundred clues
/// then takes seconds to prove necessary. Dug with a lean, a second solution can be found in the
/// part that was dug first. For 25x25 that is tens of times faster, and ends with fewer clues.
int lean_for(const Dig& dig) {
  const int side = dig.solution.side();
  const int cells = dig.solution.size();
  const bool is_quick_anyway = side <= 16 || cells <= 20 * 20;
  // Singles alone take an even dig to 43% of the cells at 25x25, and to 51% at 49x49.
  const bool stays_shallow = 1000 * dig.enough_clues >= (380 + 3 * side) * cells;
  if (is_quick_anyway || stays_shallow) return 0;
  return side < 25 ? 60 : 100;
}

std::vector<int> random_ranks(int side, Random& random) {
  std::vector<int> ranks(side);
  std::iota(ranks.begin(), ranks.end(), 0);
  random.shuffle(ranks);
  return ranks;
}

}  // namespace

void lean_where_needed(Dig& dig, Random& random) {
  const int lean = lean_for(dig);
  if (lean == 0) return;

  const int side = dig.solution.side();
  const std::vector<int> of_row = random_ranks(side, random);
  const std::vector<int> of_column = random_ranks(side, random);
  const std::vector<int> of_digit = random_ranks(side, random);
  std::vector<int> turn(dig.solution.cells.size());
  for (const Orbit& orbit : dig.orbits) {
    int ranks = 0;
    for (const int cell : orbit) {
      const Place place = dig.solution.rules->place_of(cell);
      ranks +=
          of_row[place.row] + of_column[place.column] + of_digit[lowest(dig.solution.cells[cell])];
    }
    turn[orbit[0]] = random.below(100 * side) + lean * ranks / orbit.size();
  }
  std::ranges::stable_sort(dig.orbits, {}, [&](const Orbit& orbit) { return turn[orbit[0]]; });
}

}  // namespace sudkit
