#pragma once

#include <optional>
#include <string>

#include "engine/board/puzzle.hpp"

// Checks that share no code with any engine, so that they can vouch for the engines' answers.

namespace sudkit {

/// Whether `solution` fills every cell with one of `puzzle`'s candidates and keeps every rule.
bool solves(const Puzzle& solution, const Puzzle& puzzle);

/// Two cells that must differ and are given the same digit.
struct Clash {
  int first;
  int second;
};

std::optional<Clash> find_clash(const Puzzle& puzzle);

/// A note that names two clashing givens, and any other box shape under which none clash.
std::optional<std::string> explain_clash(const Puzzle& puzzle);

}  // namespace sudkit
