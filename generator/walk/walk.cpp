#include "generator/walk/walk.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "generator/lane_digger.hpp"
#include "generator/walk/climb.hpp"
#include "generator/walk/descent.hpp"

namespace sudkit {
namespace {

Puzzle clues_in_pattern(Puzzle grid, const Pattern& pattern) {
  for (const int cell : grid.rules->every_cell()) {
    if (!pattern.has_clue(*grid.rules, cell)) grid.cells[cell] = grid.all_digits();
  }
  return grid;
}

/// Each clue fewer costs several times as much, so a walk goes no lower than it has to.
Puzzle random_clues(const Puzzle& grid, const Request& request, Random& random) {
  const ClueRange range = request.clues.value();
  const int most = std::min(range.most, grid.size());
  const int fewest = std::clamp(fewest_dug_clues, range.fewest, most);
  int wanted = fewest + random.below(most - fewest + 1);
  Puzzle puzzle = Puzzle::blank(grid.rules);
  std::vector<Orbit> orbits = orbits_of(request.symmetry, *grid.rules);
  random.shuffle(orbits);
  for (const Orbit& orbit : orbits) {
    if (orbit.size() > wanted) continue;
    wanted -= orbit.size();
    for (const int cell : orbit) puzzle.cells[cell] = grid.cells[cell];
  }
  return puzzle;
}

/// Neighbours are much alike, so a climb needs many unrelated puzzles to choose its start from.
std::vector<Dig> dig_afresh(const Request& request, const StartDig& start, const Budget& budget) {
  constexpr std::size_t count = 256;
  std::vector<Dig> digs;
  digs.reserve(count);
  while (digs.size() < count) digs.push_back(start().value());
  dig_in_lanes(digs, budget);
  if (request.clues) {
    std::erase_if(digs, [&](const Dig& dig) { return dig.puzzle.clues() > request.clues->most; });
  }
  return digs;
}

std::optional<Dig> descend_from(const Puzzle& grid, const Request& request, Random& random,
                                const Budget& budget) {
  Puzzle puzzle = request.pattern ? clues_in_pattern(grid, *request.pattern)
                                  : random_clues(grid, request, random);
  if (request.clues && puzzle.clues() < request.clues->fewest) return std::nullopt;
  // A killer's cages leave one solution, whatever the clues.
  if (request.killer) return Dig{.solution = grid, .puzzle = std::move(puzzle)};
  Moves moves(*grid.rules, request, random);
  return descend(std::move(puzzle), moves, random, budget);
}

/// For the classic 9x9.
bool is_minimal(Dig dig, Symmetry symmetry, const Budget& budget) {
  const int clues = dig.puzzle.clues();
  dig.orbits = given_orbits(orbits_of(symmetry, *dig.puzzle.rules), dig.puzzle);
  dig.enough_clues = clues - 1;
  dig.fewest_clues = 0;
  dig_in_lanes({&dig, 1}, budget);
  return dig.state == Dig::State::minimal && dig.puzzle.clues() == clues;
}

}  // namespace

std::optional<Dig> take_walk(const Request& request, const StartDig& start, Random& random,
                             const Budget& budget) {
  std::vector<Dig> starts;
  if (!request.needs_walk()) starts = dig_afresh(request, start, budget);
  if (starts.empty()) {
    std::optional<Dig> dig = start();
    if (dig) dig = descend_from(dig->solution, request, random, budget);
    if (!dig) return std::nullopt;
    starts.push_back(std::move(*dig));
  }
  std::optional<Dig> found = climb(std::move(starts), request, random, budget);
  if (found && found->state == Dig::State::stopped && request.is_classic() &&
      is_minimal(*found, request.symmetry, budget)) {
    found->state = Dig::State::minimal;
  }
  return budget.spent() ? std::nullopt : found;
}

}  // namespace sudkit
