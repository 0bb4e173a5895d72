#pragma once

#include <vector>

#include "engine/board/puzzle.hpp"
#include "engine/run/shard.hpp"
#include "engine/sat/clause_index.hpp"

// A cube is a puzzle with some more cells fixed. Cubes that share no solution have counts that add.

namespace sudkit {

/// About `wanted` cubes, which hold each solution exactly once.
std::vector<Puzzle> split_into_cubes(const Puzzle& puzzle, std::size_t wanted);

/// One shard's cubes. They do not depend on the engine, so shards may even use different ones.
std::vector<Puzzle> cubes_of_shard(const Puzzle& puzzle, Shard shard);

/// The same for a formula: each cube is a list of literals.
std::vector<std::vector<Literal>> cubes_of_shard(const ClauseIndex& index, Shard shard);

}  // namespace sudkit
