#include "counter/cubes.hpp"

#include <optional>
#include <utility>

#include "engine/sat/unit_propagation.hpp"
#include "engine/search/cover.hpp"
#include "engine/search/propagator.hpp"

namespace sudkit {
namespace {

/// Cubes differ a lot in size, so each shard takes a few.
constexpr std::uint64_t cubes_per_shard = 4;

/// The cubes under one node of the split are numbered from `first`, and there should be about
/// `count`. A cube belongs to shard (its number mod the number of shards), so a shard walks only
/// the branches that can hold one of its own.
struct CubeRange {
  std::uint64_t first;
  std::uint64_t count;

  CubeRange part(std::uint64_t index, std::uint64_t parts) const {
    if (count < parts) return {first + index % count, 1};
    const Shard slice{index, parts};
    return {first + slice.begin(count), slice.end(count) - slice.begin(count)};
  }

  bool concerns(Shard shard) const {
    return (shard.index + shard.count - first % shard.count) % shard.count < count;
  }
};

/// `branches_of(cube)` gives the cube's consistent branches, or nothing if it cannot be split.
template <class Cube, class Branches>
void collect(Cube cube, CubeRange range, Shard shard, const Branches& branches_of,
             std::vector<Cube>& cubes) {
  if (!range.concerns(shard)) return;
  std::optional<std::vector<Cube>> branches = range.count > 1 ? branches_of(cube) : std::nullopt;
  if (!branches) {
    if (range.first % shard.count == shard.index) cubes.push_back(std::move(cube));
    return;
  }
  for (std::size_t index = 0; index < branches->size(); ++index) {
    collect(std::move((*branches)[index]), range.part(index, branches->size()), shard, branches_of,
            cubes);
  }
}

/// `guessed` holds only the guesses so far, so that thousands of levels need no board each.
void descend_until_fit(Puzzle& guessed, RunningTotal& total,
                       const std::function<void(Puzzle)>& visit) {
  Puzzle settled = guessed;
  if (!Propagator(*settled.rules).settle(settled.cells)) return;
  if (Cover::fits(settled)) return visit(std::move(settled));
  const int cell = narrowest_open_cell(settled);
  const DigitSet digits = std::exchange(settled, {}).cells[cell];
  const DigitSet before = guessed.cells[cell];
  for (const int digit : Members(digits)) {
    if (total.must_stop()) break;
    guessed.cells[cell] = only(digit);
    descend_until_fit(guessed, total, visit);
  }
  guessed.cells[cell] = before;
}

}  // namespace

void for_each_cube_that_fits(Puzzle puzzle, RunningTotal& total,
                             const std::function<void(Puzzle)>& visit) {
  descend_until_fit(puzzle, total, visit);
}

std::vector<Puzzle> cubes_of_shard(Puzzle puzzle, Shard shard) {
  Propagator propagator(*puzzle.rules);
  const auto branches_of = [&](const Puzzle& cube) -> std::optional<std::vector<Puzzle>> {
    const int cell = narrowest_open_cell(cube);
    if (cell < 0) return std::nullopt;
    std::vector<Puzzle> branches;
    for (const int digit : Members(cube.cells[cell])) {
      if (!propagator.narrow(branches.emplace_back(cube).cells, cell, only(digit))) {
        branches.pop_back();
      }
    }
    return branches;
  };
  std::vector<Puzzle> cubes;
  if (propagator.settle(puzzle.cells)) {
    collect(std::move(puzzle), {0, cubes_per_shard * shard.count}, shard, branches_of, cubes);
  }
  return cubes;
}

std::vector<std::vector<Literal>> cubes_of_shard(const ClauseIndex& index, Shard shard) {
  using Cube = std::vector<Literal>;
  const Assignment start(index);
  const auto branches_of = [&](const Cube& cube) -> std::optional<std::vector<Cube>> {
    Assignment assignment = start;
    for (const Literal literal : cube) assignment.assume(literal);
    if (assignment.is_contradictory()) return std::vector<Cube>();
    for (int variable = 1; variable <= index.cnf().variables(); ++variable) {
      if (!assignment.is_open(variable)) continue;
      std::vector<Cube> branches(2, cube);
      branches[0].push_back(variable);
      branches[1].push_back(-variable);
      return branches;
    }
    return std::nullopt;
  };
  std::vector<Cube> cubes;
  collect(Cube(), {0, shard.is_whole() ? 1 : cubes_per_shard * shard.count}, shard, branches_of,
          cubes);
  return cubes;
}

}  // namespace sudkit
