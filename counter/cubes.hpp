#pragma once

#include <functional>
#include <vector>

#include "counter/running_total.hpp"
#include "engine/board/puzzle.hpp"
#include "engine/run/shard.hpp"
#include "engine/sat/clause_index.hpp"

// A cube is a puzzle with some more cells fixed. Cubes that share no solution have counts that add.

namespace sudkit {

/// Calls `visit` with settled cubes that each fit a `Cover` and together hold each solution once.
/// That is the puzzle itself, unless it is huge and nearly empty.
void for_each_cube_that_fits(Puzzle puzzle, RunningTotal& total,
                             const std::function<void(Puzzle)>& visit);

/// One shard's cubes. They do not depend on the engine, so shards may even use different ones.
std::vector<Puzzle> cubes_of_shard(Puzzle puzzle, Shard shard);

/// The same for a formula: each cube is a list of literals.
std::vector<std::vector<Literal>> cubes_of_shard(const ClauseIndex& index, Shard shard);

}  // namespace sudkit
