#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "engine/run/batch.hpp"
#include "rater/grader.hpp"
#include "rater/rating.hpp"
#include "rater/step.hpp"

// Rating: the one entry point.

namespace sudkit {

struct RateRequest {
  bool steps = false;
  /// For the words of the steps; numbers from 1 if empty. In a batch, `Ticket` names the puzzle.
  std::function<std::string(Ticket, int digit)> spell;
};

/// Whatever does not apply to the puzzle's rules, or was not reached in time, is empty.
struct Rated {
  /// `finished`, `timeout` or `interrupted`.
  Ending ending = Ending::finished;
  std::optional<Difficulty> difficulty;
  /// The dearest step of all, the dearest up to the first placement, and the first step.
  std::optional<Rating> rating;
  std::optional<Rating> pearl;
  std::optional<Rating> diamond;
  /// If asked for: as far as the techniques reach.
  std::vector<Step> steps;
  /// Whether they reach the solution.
  bool is_solved = false;
};

/// For a caption: "7.2 expert", "hard" or nothing.
std::string rating_and_grade(std::optional<Rating> rating, std::optional<Difficulty> grade);

/// Throws `Refusal` unless the puzzle has exactly one solution.
Rated rate(const Puzzle& puzzle, const RateRequest& request = {}, const Budget& budget = {});

void rate_batch(Batch& batch, const RateRequest& request, Supervisor& supervisor,
                const TakeAnswer<Rated>& take);

/// How far a puzzle gets without a step above some price.
struct Reach {
  /// The dearest step taken. If `is_solved()`, the puzzle's rating.
  Rating hardest;
  int open_cells = 0;
  int open_candidates = 0;
  /// Whether it stopped as no technique had a step, though the ceiling was `RatingRange::top`.
  bool is_beyond = false;
  bool was_cut_short = false;

  bool is_solved() const { return open_cells == 0; }
  /// Nothing if the rating is above the ceiling, or was not reached in time.
  std::optional<Rating> rating() const {
    if (is_beyond) return Rating::beyond();
    return is_solved() ? std::optional(hardest) : std::nullopt;
  }
};

/// For a generator: the puzzle must be one that `can_rate`, and is trusted to have one solution.
/// No technique dearer than `ceiling`, in tenths, is even looked for.
Reach rate_up_to(const Puzzle& puzzle, int ceiling, const Budget& budget = {});

/// The same, as a test: the rating if it is in the range, and was reached in time.
inline std::optional<Rating> rating_within(const Puzzle& puzzle, RatingRange range,
                                           const Budget& budget = {}) {
  const std::optional<Rating> rating = rate_up_to(puzzle, range.highest, budget).rating();
  return rating && range.contains(*rating) ? rating : std::nullopt;
}

}  // namespace sudkit
