#pragma once

#include <array>
#include <optional>
#include <string>

#include "generator/symmetry.hpp"
#include "rater/grader.hpp"

namespace sudkit {

enum class DigEngine { automatic, sat, search };

inline constexpr std::array<std::string_view, 3> dig_engine_names = {"auto", "sat", "search"};

struct ClueRange {
  int fewest;
  int most;
};

/// A puzzle to dig further, and its only solution; or a draft to complete, and one of its
/// solutions.
struct Origin {
  Puzzle puzzle;
  Puzzle solution;
};

/// What kind of puzzle is wanted.
struct Request {
  SharedRules rules = Rules::classic();
  Symmetry symmetry = Symmetry::none;
  std::optional<ClueRange> clues;
  std::optional<Difficulty> difficulty;
  DigEngine engine = DigEngine::automatic;
  std::optional<Origin> origin;  ///< in place of a random filled grid
  std::uint64_t seed = 0;
  bool always_grade = false;
  bool jigsaw = false;            ///< each puzzle gets random regions in place of the boxes
  bool killer = false;            ///< each gets random cages, and needs no clues
  bool completes = false;         ///< the origin is a draft, which keeps its clues and gains more
  bool has_pencil_marks = false;  ///< the origin has

  /// Whether the puzzles are a plain grid or pair with nothing but clues.
  bool is_plain() const { return rules->is_plain() && !jigsaw && !killer && !has_pencil_marks; }

  DigEngine dig_engine() const {
    if (engine != DigEngine::automatic) return engine;
    const bool suits_search =
        is_plain() && !completes ? rules->is_classic() : rules->digits() <= 16;
    return suits_search ? DigEngine::search : DigEngine::sat;
  }

  bool digs_in_lanes() const {
    return rules->is_classic() && is_plain() && !completes && engine != DigEngine::sat;
  }

  /// A large minimal puzzle is practically always expert, so for an easier grade it is dug only as
  /// far as that grade allows. So is a completed draft, whose rules may be hard by themselves.
  bool digs_within_grade(const Rules& dug) const {
    return difficulty && *difficulty != Difficulty::expert && (dug.cells() > 162 || completes);
  }
};

/// Rules like those of the puzzles that will be made, with regions and a cage if they get any.
SharedRules typical_rules(const Request& request);

/// Why no puzzle can meet the request, where that is known without trying.
std::optional<std::string> why_impossible(const Request& request);

/// For a request whose origin can lose no clue, and does not meet it as it is.
std::string why_origin_falls_short(const Request& request);

}  // namespace sudkit
