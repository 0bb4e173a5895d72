#pragma once

#include <cstdint>
#include <limits>
#include <span>
#include <vector>

#include "engine/lanes/board9.hpp"

// Depth-first search of 9x9 grids with one board in each 32-bit lane of a vector.

namespace sudkit {

inline constexpr std::uint64_t unlimited = std::numeric_limits<std::uint64_t>::max();

/// Several times what the hardest known puzzles need, and about half a millisecond.
inline constexpr std::uint64_t brief_guesses = 3000;

struct LaneSettings {
  /// A puzzle is dropped once it has this many solutions...
  std::uint64_t max_solutions = unlimited;
  /// ...or has needed more guesses than this.
  std::uint64_t max_guesses = unlimited;
  /// The call returns after this many sweeps, of about half a microsecond each.
  std::uint64_t max_sweeps = unlimited;
  /// Whether idle lanes take work from busy ones. Without that, a puzzle's solutions come in the
  /// same order whatever the vector width and the rest of the batch.
  bool share_work = true;
  /// Where solved boards go, if anywhere.
  std::vector<Board9>* solutions = nullptr;
};

struct LaneTally {
  std::uint64_t solutions = 0;
  std::uint64_t guesses = 0;

  /// Whether the search stopped short of both the last solution and `max_solutions`.
  bool gave_up(const LaneSettings& settings) const {
    return guesses > settings.max_guesses && solutions < settings.max_solutions;
  }
};

/// Searches the boards in `pending`, last first, adding to `tallies[board.owner]`.
/// Whatever `max_sweeps` leaves unsearched goes back to `pending`, as disjoint boards.
void search_lanes(std::vector<Board9>& pending, std::span<LaneTally> tallies,
                  const LaneSettings& settings);

/// The same for whole puzzles, each the owner of its own position in `puzzles`.
std::vector<LaneTally> search_puzzles(std::span<const Puzzle* const> puzzles,
                                      const LaneSettings& settings);

}  // namespace sudkit
