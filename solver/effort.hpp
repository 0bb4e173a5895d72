#pragma once

#include <cstdint>
#include <string_view>

#include "engine/search/solutions.hpp"

namespace sudkit {

/// A method's own measure of its work.
struct Effort {
  std::string_view unit;  ///< "conflicts", "backtracks", "flips" or "guesses"
  std::uint64_t amount = 0;
};

enum class Solvable { yes, no, unknown };

/// How a search for solutions went.
struct Searched {
  Ending ending;
  Effort effort;
  std::uint64_t solutions = 0;
  /// For puzzles that were searched together, their average.
  double seconds = 0;

  Solvable verdict() const {
    if (solutions > 0) return Solvable::yes;
    return ending == Ending::finished ? Solvable::no : Solvable::unknown;
  }
};

}  // namespace sudkit
