#include "generator/request.hpp"

#include <vector>

#include <fmt/format.h>

namespace sudkit {
namespace {

/// Proved by exhaustive search for the small plain grids. Under any other rules, two digits that no
/// clue names could be swapped.
int fewest_possible_clues(const Rules& rules) {
  const bool is_plain_grid = rules.is_plain() && rules.grids() == 1;
  if (is_plain_grid && rules.digits() == 4) return 4;
  if (is_plain_grid && rules.digits() == 6) return 8;
  return rules.is_classic() ? 17 : rules.digits() - 1;
}

/// Whether some choice of the orbits has from `fewest` to `most` cells.
bool can_add_up(const std::vector<Orbit>& orbits, int fewest, int most) {
  std::vector<bool> reachable(most + 1);
  reachable[0] = true;
  for (const Orbit& orbit : orbits) {
    for (int sum = most; sum >= orbit.size(); --sum) {
      reachable[sum] = reachable[sum] || reachable[sum - orbit.size()];
    }
  }
  return std::find(reachable.begin() + fewest, reachable.end(), true) != reachable.end();
}

std::optional<std::string> why_origin_is_unfit(const Request& request, const Puzzle& origin) {
  if (origin.has_pencil_marks()) return "this puzzle has pencil marks, and only givens can be dug";
  if (request.difficulty && grade(origin) > *request.difficulty) {
    return fmt::format("this puzzle is {} already, and digging never makes one easier",
                       name_of(grade(origin)));
  }
  if (request.symmetry == Symmetry::none) return std::nullopt;
  for (const Orbit& orbit : orbits_of(request.symmetry, *request.rules)) {
    for (const int cell : orbit) {
      if (is_single(origin.cells[cell]) == is_single(origin.cells[orbit[0]])) continue;
      return fmt::format("this puzzle lacks the symmetry asked for: only one of {} and {} is given",
                         cell_name(origin.layout(), orbit[0]), cell_name(origin.layout(), cell));
    }
  }
  return std::nullopt;
}

}  // namespace

std::optional<std::string> why_impossible(const Request& request) {
  if (auto reason =
          request.origin ? why_origin_is_unfit(request, request.origin->puzzle) : std::nullopt) {
    return reason;
  }
  if (!request.clues) return std::nullopt;

  const int side = request.rules->digits();
  const int floor = fewest_possible_clues(*request.rules);
  const int ceiling = request.origin ? request.origin->puzzle.clues() : request.rules->cells();
  if (request.clues->most < floor) {
    return fmt::format("no {0}x{0} {1} with fewer than {2} clues has one solution", side,
                       request.rules->grids() == 1 ? "puzzle" : "pair", floor);
  }
  if (request.clues->fewest > ceiling) {
    return fmt::format("there are only {} clues to start from", ceiling);
  }
  if (!can_add_up(orbits_of(request.symmetry, *request.rules),
                  std::max(floor, request.clues->fewest), std::min(ceiling, request.clues->most))) {
    return "no pattern with this symmetry has that number of clues";
  }
  return std::nullopt;
}

std::string why_origin_falls_short(const Request& request) {
  const Puzzle& origin = request.origin->puzzle;
  return fmt::format("this puzzle is {}, with {} clues, and none can go within the request",
                     name_of(grade(origin)), origin.clues());
}

}  // namespace sudkit
