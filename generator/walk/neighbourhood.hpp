#pragma once

#include <span>
#include <vector>

#include "engine/run/random.hpp"
#include "engine/search/cover.hpp"
#include "engine/search/propagator.hpp"
#include "generator/request.hpp"

namespace sudkit {

/// Different puzzles that share most of their clues, and each add the same number of their own.
struct Neighbourhood {
  Puzzle shared;
  /// `shared` after singles. Each added clue is one of these candidates.
  Puzzle settled;
  std::size_t added_by_each = 1;
  std::vector<Candidate> added;

  std::size_t size() const { return added.size() / added_by_each; }
  std::span<const Candidate> added_by(std::size_t neighbour) const {
    return std::span(added).subspan(neighbour * added_by_each, added_by_each);
  }
  Puzzle puzzle_of(std::size_t neighbour) const;
};

/// The steps that a walk can take. All keep the number of clues and their symmetry.
class Moves {
 public:
  /// `rules` are the puzzles' own, with any regions. Under a pattern, clues stay in their cells.
  Moves(const Rules& rules, const Request& request, Random& random);

  bool keeps_cells() const { return orbits_.empty(); }

  /// Takes a few random clues out of the puzzle, and draws ways to put as many back. The result
  /// may be empty, and lasts until the next call.
  const Neighbourhood& around(const Puzzle& puzzle);

 private:
  void move_an_orbit(const Puzzle& puzzle);
  void change_digits(const Puzzle& puzzle);
  bool take_out(const Puzzle& puzzle, std::span<const int> cells);
  void draw_digits(std::span<const int> cells);

  std::vector<Orbit> orbits_;  ///< that clues move between
  Random& random_;
  Propagator propagator_;
  /// How many digits change at once. The more clues are implied by the rest, the more it takes.
  int changes_ = 2;
  Neighbourhood near_;
  std::vector<std::uint64_t> drawn_;  ///< hashes of the clues taken out, and of each replacement
};

/// Adds a clue to the hash of those before it.
constexpr std::uint64_t hash_with(std::uint64_t hash, Candidate clue) {
  hash = (hash + 1 + static_cast<std::uint64_t>(clue.cell * max_side + clue.digit)) *
         0x9E3779B97F4A7C15;
  return hash ^ hash >> 32;
}

}  // namespace sudkit
