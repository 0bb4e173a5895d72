// Neighbours share most of their solving path, so a step that makes one puzzle rare is common
// around it. Each puzzle is rated once and kept, and the walk always goes on from the most
// promising.

#include "generator/walk/climb.hpp"

#include <cstdlib>
#include <limits>
#include <queue>
#include <unordered_map>
#include <unordered_set>
#include <utility>

#include "generator/lane_digger.hpp"
#include "generator/walk/appraisal.hpp"
#include "rater/rater.hpp"

namespace sudkit {
namespace {

// What counts against going on from a puzzle. An open cell, or an earlier visit, counts 1.
constexpr int for_no_step_in_range = 64;
constexpr int for_each_tenth = 8;
constexpr int for_each_grade = 32;
constexpr int for_each_lookalike = 8;

/// Enough to find neighbours for all the lanes.
constexpr int visits_at_once = 16;

std::uint64_t hash_of_clues(const Puzzle& puzzle) {
  std::uint64_t hash = 0;
  for (const int cell : puzzle.rules->every_cell()) {
    if (is_single(puzzle.cells[cell])) hash = hash_with(hash, {cell, lowest(puzzle.cells[cell])});
  }
  return hash;
}

struct Standing {
  /// 0 if the puzzle meets the request.
  int shortfall = 0;
  /// Shared by puzzles that come to the same position, of which there can be thousands.
  std::uint64_t look = 0;
};

/// Once a step in the range is on the path, what remains is to need no dearer one.
Standing standing_in(RatingRange range, const Dig& dig, const Budget& budget) {
  const Reach reach = rate_up_to(dig.puzzle, range.highest, budget);
  if (const auto rating = reach.rating(); rating && range.contains(*rating)) return {};
  const int gap = range.lowest - reach.hardest.tenths;
  const std::uint64_t position =
      reach.is_solved() ? hash_of_clues(dig.solution) : reach.open_candidates;
  return {gap <= 0 ? 1 + reach.open_cells : for_no_step_in_range + for_each_tenth * gap,
          (position * 128 + reach.open_cells) * 128 + reach.hardest.tenths};
}

Standing standing_of(const Dig& dig, const Request& request, const Budget& budget) {
  Standing standing = request.rating ? standing_in(*request.rating, dig, budget)
                                     : Standing{.look = hash_of_clues(dig.solution)};
  if (request.difficulty) {
    const int grades = static_cast<int>(grade(dig.puzzle)) - static_cast<int>(*request.difficulty);
    standing.shortfall += for_each_grade * std::abs(grades);
  }
  return standing;
}

class RatingClimb {
 public:
  RatingClimb(SharedRules rules, const Request& request, Random& random, const Budget& budget)
      : rules_(std::move(rules)),
        request_(request),
        random_(random),
        budget_(budget),
        moves_(*rules_, request, random) {}

  std::optional<Dig> run(std::vector<Dig> found) {
    while (!budget_.spent()) {
      for (Dig& dig : found) {
        if (meets_request(dig)) return std::move(dig);
      }
      if (visits_since_least_ >= patience()) break;
      found.clear();
      for (int visit = 0; visit < visits_at_once; ++visit) add_neighbours(next_to_visit(), found);
      if (!request_.clues && !request_.pattern) dig_further(found);
    }
    return std::nullopt;
  }

 private:
  /// Among the longest chains, a dear puzzle has dearer neighbours. Lower down, a near miss says
  /// little, and a fresh start does better if it is cheap.
  int patience() const {
    if (request_.rating && request_.rating->lowest > 90) return 2048;
    if (request_.rating && least_shortfall_ < for_no_step_in_range) return 256;
    return request_.needs_walk() ? 64 : visits_at_once;
  }

  const Dig& next_to_visit() {
    const auto [promise, index] = by_promise_.top();
    by_promise_.pop();
    by_promise_.emplace(promise - 1, index);
    ++visits_since_least_;
    return kept_[index];
  }

  /// Those with the same solution would mostly be solved in the same way.
  void add_neighbours(const Dig& dig, std::vector<Dig>& found) {
    const Neighbourhood& near = moves_.around(dig.puzzle);
    const std::vector<int> slack = slack_of_each(near);
    const auto is_in_solution = [&](Candidate clue) {
      return has(dig.solution.cells[clue.cell], clue.digit);
    };
    std::vector<Puzzle> neighbours;
    for (std::size_t index = 0; index < near.size(); ++index) {
      if (slack[index] != refuted_slack &&
          !std::ranges::all_of(near.added_by(index), is_in_solution)) {
        neighbours.push_back(near.puzzle_of(index));
      }
    }
    std::vector<Appraisal> appraisals = appraise_each(neighbours, budget_);
    for (std::size_t index = 0; index < neighbours.size(); ++index) {
      std::optional<Puzzle>& solution = appraisals[index].only_solution;
      if (solution && !rated_.contains(hash_of_clues(neighbours[index]))) {
        found.push_back({.solution = std::move(*solution), .puzzle = std::move(neighbours[index])});
      }
    }
  }

  void dig_further(std::vector<Dig>& digs) {
    const std::vector<Orbit> orbits = orbits_of(request_.symmetry, *rules_);
    for (Dig& dig : digs) {
      dig.orbits = given_orbits(orbits, dig.puzzle);
      random_.shuffle(dig.orbits);
    }
    dig_in_lanes(digs, budget_);
  }

  /// Otherwise the puzzle is kept, to go on from.
  bool meets_request(const Dig& dig) {
    if (!rated_.insert(hash_of_clues(dig.puzzle)).second) return false;
    const Standing standing = standing_of(dig, request_, budget_);
    if (standing.shortfall == 0) return true;
    if (standing.shortfall < least_shortfall_) {
      least_shortfall_ = standing.shortfall;
      visits_since_least_ = 0;
    }
    const int lookalikes = count_by_look_[standing.look]++;
    by_promise_.emplace(-standing.shortfall - for_each_lookalike * lookalikes, kept_.size());
    kept_.push_back({.solution = dig.solution, .puzzle = dig.puzzle});
    return false;
  }

  SharedRules rules_;
  const Request& request_;
  Random& random_;
  const Budget& budget_;
  Moves moves_;
  std::unordered_set<std::uint64_t> rated_;
  std::unordered_map<std::uint64_t, int> count_by_look_;
  std::vector<Dig> kept_;
  /// With places in `kept_`. Among equals the newest is on top, so that the walk gets somewhere.
  std::priority_queue<std::pair<int, std::size_t>> by_promise_;
  int least_shortfall_ = std::numeric_limits<int>::max();
  int visits_since_least_ = 0;
};

}  // namespace

std::optional<Dig> climb(std::vector<Dig> starts, const Request& request, Random& random,
                         const Budget& budget) {
  RatingClimb walk(starts.front().puzzle.rules, request, random, budget);
  return walk.run(std::move(starts));
}

}  // namespace sudkit
