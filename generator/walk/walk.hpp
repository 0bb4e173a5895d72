#pragma once

#include <functional>
#include <optional>

#include "engine/run/budget.hpp"
#include "engine/run/random.hpp"
#include "generator/dig.hpp"
#include "generator/request.hpp"

namespace sudkit {

/// Gives a random filled grid, ready to be dug as the request asks; or nothing.
using StartDig = std::function<std::optional<Dig>()>;

/// One walk among neighbours, which differ in a clue or a few. Where digging cannot give the clues
/// that are asked for, it descends to a puzzle that has them. Then it climbs to the rating and the
/// grade. Its length is counted in steps, so it depends on the budget only once that is spent.
/// Empty if it comes to nothing.
std::optional<Dig> take_walk(const Request& request, const StartDig& start, Random& random,
                             const Budget& budget);

}  // namespace sudkit
