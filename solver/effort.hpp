#pragma once

#include <cstdint>
#include <functional>
#include <string_view>

#include "engine/board/puzzle.hpp"
#include "engine/run/budget.hpp"

namespace sudkit {

/// A method's own measure of its work.
struct Effort {
  std::string_view unit;  ///< "conflicts", "backtracks", "flips" or "guesses"
  std::uint64_t amount = 0;
};

/// How a search for solutions ended: `exact` if it saw them all, `limit` if it saw enough, and
/// `timeout` if it ran out of time or of flips.
struct Searched {
  Ending ending;
  Effort effort;
};

/// Takes a solution, and returns whether it wants another.
using TakeSolution = std::function<bool(const Puzzle&)>;

}  // namespace sudkit
