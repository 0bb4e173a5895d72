#pragma once

#include <functional>

#include "engine/run/supervisor.hpp"
#include "generator/attempt.hpp"

namespace sudkit {

using TakePuzzle = std::function<void(std::uint64_t index, const Generated&)>;

/// Makes puzzles [begin, end) on all threads, and hands them over in order, one call at a time.
/// Short of a timeout, puzzle i depends on the request and i alone.
///
/// Stops with `timeout` at the first puzzle for which no attempt met the request in time.
Ending generate(const Request& request, std::uint64_t begin, std::uint64_t end,
                Supervisor& supervisor, const TakePuzzle& take);

}  // namespace sudkit
