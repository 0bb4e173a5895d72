#pragma once

#include <array>
#include <optional>
#include <string>

#include "generator/pattern.hpp"
#include "generator/symmetry.hpp"
#include "rater/grader.hpp"
#include "rater/rating.hpp"

namespace sudkit {

enum class DigEngine { automatic, sat, search };

inline constexpr std::array<std::string_view, 3> dig_engine_names = {"auto", "sat", "search"};

/// A classic puzzle with fewer clues is found by a walk.
inline constexpr int fewest_dug_clues = 21;

struct ClueRange {
  int fewest;
  int most;

  /// "24" or "24-28". Nothing for other text, or if the ends are the wrong way round.
  static std::optional<ClueRange> parse(std::string_view text);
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
  std::optional<RatingRange> rating;
  std::optional<Pattern> pattern;
  bool uniform = false;  ///< every solution grid has exactly the same chance
  bool even = false;     ///< digging leans towards no row, column or digit, whatever the size

  /// Whether the puzzles are a plain grid or pair with nothing but clues.
  bool is_plain() const { return rules->is_plain() && !jigsaw && !killer && !has_pencil_marks; }

  DigEngine dig_engine() const {
    if (engine != DigEngine::automatic) return engine;
    const bool suits_search = is_plain() && !completes
                                  ? rules->is_classic() || rules->digits() == 16
                                  : rules->digits() <= 16;
    return suits_search ? DigEngine::search : DigEngine::sat;
  }

  bool is_classic() const { return rules->is_classic() && is_plain(); }

  /// Whether no amount of digging is likely to give a puzzle with the clues asked for.
  bool needs_walk() const {
    return pattern || (clues && clues->most < fewest_dug_clues && is_classic() && !origin);
  }

  /// A walk changes the solution, so a rating is only waited for where that must stay.
  bool walks() const { return needs_walk() || (rating && !origin && !uniform); }

  bool digs_in_lanes() const {
    return is_classic() && !completes && !needs_walk() && (engine != DigEngine::sat || walks());
  }

  /// A large minimal puzzle is practically always expert, so for an easier grade it is dug only as
  /// far as that grade allows. So is a completed draft, whose rules may be hard by themselves.
  bool digs_within_grade(const Rules& dug) const {
    return difficulty && *difficulty != Difficulty::expert && (dug.cells() > 162 || completes);
  }

  /// The other digs never get deep enough to gain by it.
  bool may_lean() const { return !even && !completes && !killer && !digs_within_grade(*rules); }
};

/// Rules like those of the puzzles that will be made, with regions and a cage if they get any.
SharedRules typical_rules(const Request& request);

/// Why the request makes no sense, or no puzzle can meet it, where that is known without trying.
/// `generate` refuses the same.
std::optional<std::string> why_impossible(const Request& request);

/// The part of that which holds for every origin, and so can be told before any is read.
std::optional<std::string> why_no_origin_fits(const Request& request);

/// For a request whose origin can lose no clue, and does not meet it as it is.
std::string why_origin_falls_short(const Request& request);

}  // namespace sudkit
