#pragma once

#include "engine/run/budget.hpp"
#include "engine/run/progress.hpp"
#include "generator/dig.hpp"
#include "generator/request.hpp"

namespace sudkit {

/// Digs under any rules: by search if `engine` says so, and otherwise on CryptoMiniSat sessions.
/// Cheap removals come first, so a budget that runs out has bought as many holes as it could.
/// `progress.found` is the number of clues.
void dig_in_windows(DigEngine engine, Dig& dig, const Budget& budget, Progress& progress);

/// For rules that have one solution with no clues at all.
void dig_freely(Dig& dig, Progress& progress);

/// Digs only while the techniques up to `ceiling` still solve the puzzle.
void dig_up_to(Difficulty ceiling, Dig& dig, const Budget& budget, Progress& progress);

}  // namespace sudkit
