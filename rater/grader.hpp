#pragma once

#include <array>
#include <string_view>

#include "engine/board/puzzle.hpp"

namespace sudkit {

/// By the hardest technique that a person needs.
enum class Difficulty {
  easy,    ///< naked and hidden singles
  medium,  ///< locked candidates
  hard,    ///< naked and hidden pairs and triples, X-wing and swordfish
  expert,  ///< more than those
};

inline constexpr std::array<std::string_view, 4> difficulty_names = {"easy", "medium", "hard",
                                                                     "expert"};

constexpr std::string_view name_of(Difficulty difficulty) {
  return difficulty_names[static_cast<std::size_t>(difficulty)];
}

/// The techniques know only that digits must differ. A sum or a line asks for reasoning that the
/// grades do not measure.
inline bool can_grade(const Rules& rules) { return rules.constraints() == nullptr; }

/// Solves as far as the techniques up to `ceiling` reach, always with the easiest that helps, and
/// leaves the remaining candidates in `puzzle`. Returns the hardest used, or expert if unsolved.
/// The rules must be such as `can_grade`.
Difficulty apply_techniques(Puzzle& puzzle, Difficulty ceiling = Difficulty::hard);

/// For a puzzle with one solution.
Difficulty grade(const Puzzle& puzzle);

}  // namespace sudkit
