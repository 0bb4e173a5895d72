#pragma once

#include <optional>
#include <vector>

#include "engine/run/budget.hpp"
#include "generator/dig.hpp"
#include "generator/request.hpp"

namespace sudkit {

/// Walks on from `starts`, among puzzles with one solution, until one has the rating and the grade
/// that the request asks for. They keep its clues, or else are minimal. Empty if it stops getting
/// nearer, or if the budget is spent.
std::optional<Dig> climb(std::vector<Dig> starts, const Request& request, Random& random,
                         const Budget& budget);

}  // namespace sudkit
