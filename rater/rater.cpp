#include "rater/rater.hpp"

#include <utility>

#include "engine/lanes/lane_search.hpp"
#include "engine/search/solutions.hpp"
#include "rater/ladder.hpp"

namespace sudkit {
namespace {

/// Up to this price, in tenths, a whole puzzle takes less than a millisecond.
constexpr int brief_ceiling = 74;

constexpr LaneSettings uniqueness_test{.max_solutions = 2, .max_guesses = brief_guesses};

bool proves_unique(const LaneTally& tally) {
  return tally.solutions == 1 && !tally.gave_up(uniqueness_test);
}

/// Returns `finished` if the puzzle is proved to have one solution.
Ending require_one_solution(const Puzzle& puzzle, const Budget& budget) {
  if (puzzle.rules->is_classic() &&
      proves_unique(search_puzzles(std::array{&puzzle}, uniqueness_test)[0])) {
    return Ending::finished;
  }
  int found = 0;
  const auto count = [&](const Puzzle&) { return ++found < 2; };
  const Ending ending = list_solutions(puzzle, budget, count, {.any_order = true}).ending;
  if (found > 1) throw Refusal("the puzzle has more than one solution, so it cannot be rated");
  if (is_cut_short(ending)) return ending;
  if (found == 0) throw Refusal("the puzzle has no solution, so it cannot be rated");
  return Ending::finished;
}

/// One puzzle on its way up the ladder.
class Solving {
 public:
  Solving(const Puzzle& puzzle, const RateRequest& request, Ticket ticket)
      : puzzle_(puzzle), board_(puzzle) {
    if (!request.steps) return;
    wording_.emplace(board_.geometry(),
                     request.spell ? std::bind_front(request.spell, ticket) : SpellDigit());
  }

  /// For a classic 9x9 with one solution. A puzzle that the ceiling stops looks beyond the scale.
  Rated rate(int ceiling, const Budget& budget) {
    Rated rated = climb({.ceiling = ceiling}, budget);
    if (is_cut_short(rated.ending)) return rated;
    const auto or_beyond = [&](std::optional<int> tenths) {
      return tenths || rated.is_solved ? Rating{tenths.value_or(0)} : Rating::beyond();
    };
    rated.rating = rated.is_solved ? Rating{ascent_.hardest} : Rating::beyond();
    rated.pearl = or_beyond(ascent_.pearl);
    rated.diamond = or_beyond(ascent_.diamond);
    rated.difficulty = grade_at(rated.rating->tenths);
    return rated;
  }

  Rated grade(const Budget& budget) {
    Rated rated = climb({.ceiling = rater::grade_ceilings.back(), .on_the_scale = false}, budget);
    if (!is_cut_short(rated.ending)) rated.difficulty = grade_of(board_, ascent_);
    return rated;
  }

 private:
  Rated climb(rater::Climb how, const Budget& budget) {
    if (wording_) how.wording = &*wording_;
    ascent_ = rater::climb(board_, how, budget);
    if (ascent_.was_cut_short) return {.ending = budget.ending()};
    return {.steps = std::move(ascent_.steps), .is_solved = board_.is_solved()};
  }

  /// The rating settles the grade, but where direct steps may have stood in for other ones.
  Difficulty grade_at(int tenths) const {
    constexpr int hidden_singles = 15;
    if (tenths <= hidden_singles) return Difficulty::easy;
    if (tenths <= rater::grade_ceilings[1]) return sudkit::grade(puzzle_);
    return tenths <= rater::grade_ceilings[2] ? Difficulty::hard : Difficulty::expert;
  }

  const Puzzle& puzzle_;
  rater::Board board_;
  std::optional<rater::Wording> wording_;
  rater::Ascent ascent_;
};

Rated rate_alone(const Puzzle& puzzle, const RateRequest& request, Ticket ticket,
                 const Budget& budget) {
  const Rules& rules = *puzzle.rules;
  Rated rated;
  if (can_grade(rules) && !can_rate(rules)) {
    // The grades' techniques assume nothing, so a puzzle that they solve has one solution.
    rated = Solving(puzzle, request, ticket).grade(budget);
    if (rated.is_solved || is_cut_short(rated.ending)) return rated;
  }
  const Ending ending = require_one_solution(puzzle, budget);
  if (is_cut_short(ending)) return {.ending = ending};
  return can_rate(rules) ? Solving(puzzle, request, ticket).rate(RatingRange::top, budget) : rated;
}

}  // namespace

std::string rating_and_grade(std::optional<Rating> rating, std::optional<Difficulty> grade) {
  const std::string name(grade ? name_of(*grade) : "");
  return rating ? rating->to_string() + ' ' + name : name;
}

Rated rate(const Puzzle& puzzle, const RateRequest& request, const Budget& budget) {
  return rate_alone(puzzle, request, {}, budget);
}

void rate_batch(Batch& batch, const RateRequest& request, Supervisor& supervisor,
                const TakeAnswer<Rated>& take) {
  const auto together = [&](const ClassicPuzzles& classic) {
    const std::vector<LaneTally> tallies = search_puzzles(classic.puzzles, uniqueness_test);
    std::vector<Ticket> others;
    for (std::size_t index = 0; index < tallies.size(); ++index) {
      const Ticket ticket = classic.tickets[index];
      Rated rated;
      if (proves_unique(tallies[index]) && !supervisor.is_interrupted()) {
        rated = Solving(*classic.puzzles[index], request, ticket).rate(brief_ceiling, {});
      }
      if (rated.is_solved) {
        take(ticket, rated);
      } else {
        others.push_back(ticket);
      }
    }
    return others;
  };
  const auto alone = [&](const Puzzle& puzzle, Ticket ticket, Task& task) {
    take(ticket, rate_alone(puzzle, request, ticket, task.budget));
  };
  run_batch(batch, {together, alone}, supervisor);
}

Reach rate_up_to(const Puzzle& puzzle, int ceiling, const Budget& budget) {
  rater::Board board(puzzle);
  const rater::Ascent ascent = climb(board, {.ceiling = ceiling}, budget);
  Reach reach{.hardest = {ascent.hardest},
              .open_cells = board.open_cells(),
              .was_cut_short = ascent.was_cut_short};
  if (reach.is_solved()) return reach;
  reach.is_beyond = ceiling >= RatingRange::top && !ascent.was_cut_short;
  for (int cell = 0; cell < board.cells(); ++cell) {
    reach.open_candidates += size_of(board.candidates(cell));
  }
  return reach;
}

}  // namespace sudkit
