#pragma once

#include <cstdint>

#include "engine/board/puzzle.hpp"
#include "engine/sat/cnf.hpp"

// Plain counters that share no code with the engines, not even `Rules`.

namespace sudkit::test {

/// The number of solutions, or `limit` if there are at least so many.
std::uint64_t reference_count(const Puzzle& puzzle, std::uint64_t limit = UINT64_MAX);

/// Tries every assignment.
std::uint64_t reference_count(const Cnf& cnf);

}  // namespace sudkit::test
