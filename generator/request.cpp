#include "generator/request.hpp"

#include <charconv>
#include <vector>

#include <fmt/format.h>

#include "engine/rules/kinds.hpp"
#include "engine/rules/primitives.hpp"
#include "generator/regions.hpp"
#include "generator/sampling.hpp"
#include "generator/uniform/uniform_grid.hpp"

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

template <class IsGiven>
std::optional<std::string> flaw_in_symmetry(const Request& request, IsGiven is_given) {
  if (request.symmetry == Symmetry::none) return std::nullopt;
  const Layout layout = request.rules->layout();
  for (const Orbit& orbit : orbits_of(request.symmetry, *request.rules)) {
    for (const int cell : orbit) {
      if (is_given(cell) == is_given(orbit[0])) continue;
      return fmt::format("lacks the symmetry asked for: only one of {} and {} is given",
                         cell_name(layout, orbit[0]), cell_name(layout, cell));
    }
  }
  return std::nullopt;
}

std::optional<std::string> why_origin_is_unfit(const Request& request, const Puzzle& origin) {
  if (auto reason = why_no_origin_fits(request)) return reason;
  if (request.completes) {
    if (!request.clues || origin.clues() <= request.clues->most) return std::nullopt;
    return fmt::format("this draft has {} clues already, and keeps them all", origin.clues());
  }
  if (request.difficulty && grade(origin) > *request.difficulty) {
    return fmt::format("this puzzle is {} already, and digging never makes one easier",
                       name_of(grade(origin)));
  }
  const std::optional<std::string> flaw =
      flaw_in_symmetry(request, [&](int cell) { return is_single(origin.cells[cell]); });
  return flaw ? "this puzzle " + *flaw : flaw;
}

/// The prices of the techniques that make each grade.
constexpr std::array<RatingRange, 4> ratings_of_grade{{{10, 23}, {17, 28}, {20, 40}, {42}}};

std::optional<std::string> why_rating_is_senseless(const Request& request) {
  if (!request.rating) return std::nullopt;
  if (!request.rating->can_occur()) return "no puzzle is given a rating in that range";
  if (!request.difficulty) return std::nullopt;
  const RatingRange usual = ratings_of_grade[static_cast<std::size_t>(*request.difficulty)];
  const RatingRange shared{std::max(usual.lowest, request.rating->lowest),
                           std::min(usual.highest, request.rating->highest)};
  if (shared.lowest <= shared.highest && shared.can_occur()) return std::nullopt;
  return fmt::format(
      "{} puzzles rate from {} {}", name_of(*request.difficulty), Rating{usual.lowest}.to_string(),
      usual.highest == RatingRange::top ? "up" : "to " + Rating{usual.highest}.to_string());
}

std::optional<std::string> why_no_rating_fits(const Request& request) {
  if (!request.rating) return std::nullopt;
  if (!can_rate(*request.rules) || request.jigsaw || request.killer) {
    return "there are ratings only for the classic 9x9; other puzzles can be asked for by grade";
  }
  // Each step at 1.0 fills the last cell of one of the 27 houses.
  constexpr int hidden_single = 12;
  const int most_clues = request.pattern ? request.pattern->clues(*request.rules)
                         : request.clues ? request.clues->most
                                         : 0;
  if (request.rating->highest < hidden_single && most_clues < 81 - 27) {
    return "a puzzle that rates 1.0 has 54 clues or more, and is never minimal: ask for a number "
           "of clues, such as 65";
  }
  return why_rating_is_senseless(request);
}

std::optional<std::string> why_not_uniform(const Request& request) {
  if (!request.uniform) return std::nullopt;
  if (!request.is_plain() || !can_draw_uniformly(*request.rules)) {
    return "only plain single grids up to 9x9 can be drawn uniformly";
  }
  if (!request.needs_walk()) return std::nullopt;
  return fmt::format("{} takes a walk that favours some solutions, so they cannot be uniform",
                     request.pattern ? "a pattern" : "a puzzle with 20 clues or fewer");
}

std::string too_few_clues(const Request& request) {
  return fmt::format("no {0}x{0} {1} with fewer than {2} clues has one solution",
                     request.rules->digits(), request.rules->grids() == 1 ? "puzzle" : "pair",
                     fewest_possible_clues(request));
}

std::optional<std::string> why_pattern_fails(const Request& request) {
  if (!request.pattern) return std::nullopt;
  const Pattern& pattern = *request.pattern;
  const Rules& rules = *request.rules;
  if (auto reason = pattern.why_unfit(rules)) return reason;
  if (auto reason =
          request.jigsaw || request.killer ? std::nullopt : pattern.why_never_unique(rules)) {
    return reason;
  }
  const int clues = pattern.clues(rules);
  if (clues < fewest_possible_clues(request)) {
    return fmt::format("the pattern has {} clues, and {}", clues, too_few_clues(request));
  }
  if (request.clues && (clues < request.clues->fewest || clues > request.clues->most)) {
    return fmt::format("the pattern has {} clues, which is not the number asked for", clues);
  }
  const std::optional<std::string> flaw =
      flaw_in_symmetry(request, [&](int cell) { return pattern.has_clue(rules, cell); });
  return flaw ? "the pattern " + *flaw : flaw;
}

std::optional<std::string> why_clues_fail(const Request& request) {
  if (!request.clues) return std::nullopt;

  const int floor = fewest_possible_clues(request);
  const int ceiling = request.origin && !request.completes ? request.origin->puzzle.clues()
                                                           : request.rules->cells();
  if (request.clues->most < floor) return too_few_clues(request);
  if (request.clues->fewest > ceiling) {
    return fmt::format("there are only {} clues to start from", ceiling);
  }
  if (!can_add_up(orbits_of(request.symmetry, *request.rules),
                  std::max(floor, request.clues->fewest), std::min(ceiling, request.clues->most))) {
    return "no pattern with this symmetry has that number of clues";
  }
  return std::nullopt;
}

}  // namespace

std::optional<ClueRange> ClueRange::parse(std::string_view text) {
  ClueRange range{};
  const char* const end = text.data() + text.size();
  std::from_chars_result read = std::from_chars(text.data(), end, range.fewest);
  range.most = range.fewest;
  if (read.ec == std::errc() && read.ptr != end && *read.ptr == '-') {
    read = std::from_chars(read.ptr + 1, end, range.most);
  }
  const bool is_whole = read.ec == std::errc() && read.ptr == end;
  return is_whole && range.fewest >= 0 && range.fewest <= range.most ? std::optional(range)
                                                                     : std::nullopt;
}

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
  for (const auto why : {why_not_uniform, why_pattern_fails, why_no_rating_fits, why_clues_fail}) {
    if (auto reason = why(request)) return reason;
  }
  return std::nullopt;
}

std::optional<std::string> why_no_origin_fits(const Request& request) {
  if (request.pattern) {
    return "a pattern needs a solution made to fit it, so it cannot go with a given puzzle";
  }
  if (request.uniform) {
    return "a given puzzle has its own solution, so that cannot be drawn uniformly";
  }
  return why_rating_is_senseless(request);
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
