#include "generator/request.hpp"

#include <vector>

#include <fmt/format.h>

#include "engine/rules/kinds.hpp"
#include "engine/rules/primitives.hpp"
#include "generator/regions.hpp"
#include "generator/sampling.hpp"

namespace sudkit {
namespace {

/// Proved by exhaustive search for the small plain grids. Under other rules that only forbid
/// repeats, two digits that no clue names could be swapped.
int fewest_possible_clues(const Request& request) {
  const Rules& rules = *request.rules;
  if (request.killer || request.has_pencil_marks || !treats_digits_alike(rules)) return 0;
  const bool is_plain_grid = request.is_plain() && rules.grids() == 1;
  if (is_plain_grid && rules.digits() == 4) return 4;
  if (is_plain_grid && rules.digits() == 6) return 8;
  return is_plain_grid && rules.is_classic() ? 17 : rules.digits() - 1;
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
  if (request.completes) {
    if (!request.clues || origin.clues() <= request.clues->most) return std::nullopt;
    return fmt::format("this draft has {} clues already, and keeps them all", origin.clues());
  }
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

SharedRules typical_rules(const Request& request) {
  Variant variant = request.rules->variants().front();
  if (request.jigsaw) {
    Random random(0);
    Regions regions(request.rules->layout());
    while (!regions.are_irregular()) regions.bend(random);
    variant.regions = regions.numbers();
  }
  if (request.killer) variant.rules.push_back({&rule::cage, {0, 1}, {3}});
  return Rules::of(request.rules->layout(), std::vector(request.rules->grids(), variant));
}

std::optional<std::string> why_impossible(const Request& request) {
  if (request.killer && request.rules->digits() > largest_side_for_sums) {
    return fmt::format("a killer can be {0}x{0} at most", largest_side_for_sums);
  }
  if (request.difficulty && (request.killer || !can_grade(*request.rules))) {
    return "there are grades only for rules that forbid repeats, not for sums, lines or relations "
           "between cells";
  }
  if (auto reason =
          request.origin ? why_origin_is_unfit(request, request.origin->puzzle) : std::nullopt) {
    return reason;
  }
  if (!request.clues) return std::nullopt;

  const int side = request.rules->digits();
  const int floor = fewest_possible_clues(request);
  const int ceiling = request.origin && !request.completes ? request.origin->puzzle.clues()
                                                           : request.rules->cells();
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
  if (!can_grade(*origin.rules)) {
    return fmt::format("this puzzle has {} clues, and none can go within the request",
                       origin.clues());
  }
  return fmt::format("this puzzle is {}, with {} clues, and none can go within the request",
                     name_of(grade(origin)), origin.clues());
}

}  // namespace sudkit
