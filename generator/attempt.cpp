#include "generator/attempt.hpp"

#include <stdexcept>

#include "engine/board/checker.hpp"
#include "generator/completion.hpp"
#include "generator/fill.hpp"
#include "generator/jigsaw.hpp"
#include "generator/killer.hpp"
#include "generator/uniform/uniform_grid.hpp"
#include "generator/walk/walk.hpp"
#include "rater/rater.hpp"

namespace sudkit {

Attempts::Attempts(const Request& request)
    : request_(request), orbits_(orbits_of(request.symmetry, *request.rules)) {
  if (request.origin && !request.completes) {
    orbits_ = given_orbits(std::move(orbits_), request.origin->puzzle);
  }
}

std::optional<Puzzle> Attempts::fill(std::uint64_t index, Random& random,
                                     const Budget& budget) const {
  if (request_.origin) return request_.origin->solution;
  if (request_.uniform) {
    // All attempts share one grid. Fresh ones would favour the grids that meet a request easily.
    Random of_puzzle = stream_of(index, UINT64_MAX);
    return uniform_grid(request_.rules, of_puzzle);
  }
  std::optional<Puzzle> solution = request_.jigsaw
                                       ? random_jigsaw(*request_.rules, random, budget)
                                       : random_solution(request_.rules, random, budget);
  if (!solution || !request_.killer) return solution;
  const SharedRules caged = with_random_cages(*solution, request_, random, budget);
  return caged ? std::optional(Puzzle{caged, solution->cells}) : std::nullopt;
}

/// Only what was added is dug.
Dig Attempts::complete_draft(Random& random, const Budget& budget) const {
  const Completion completion = complete(*request_.origin, orbits_, random, budget);
  Dig dig{.solution = completion.solution,
          .puzzle = completion.puzzle,
          .marks = request_.origin->puzzle.cells};
  if (request_.clues || request_.digs_within_grade(*request_.rules)) {
    // These may ask for more clues than the fewest, so all the others are there to go first.
    std::ranges::copy_if(orbits_, std::back_inserter(dig.orbits), [&](const Orbit& orbit) {
      return !is_single(dig.puzzle.cells[orbit[0]]);
    });
    random.shuffle(dig.orbits);
    dig.puzzle = dig.solution;
  }
  dig.orbits.insert(dig.orbits.end(), completion.added.begin(), completion.added.end());
  return dig;
}

std::optional<Dig> Attempts::start(std::uint64_t index, std::uint64_t attempt,
                                   const Budget& budget) const {
  Random random = stream_of(index, attempt);
  return start(index, random, budget);
}

std::optional<Dig> Attempts::start(std::uint64_t index, Random& random,
                                   const Budget& budget) const {
  Dig dig;
  if (request_.completes) {
    dig = complete_draft(random, budget);
  } else {
    std::optional<Puzzle> solution = fill(index, random, budget);
    if (!solution) return std::nullopt;
    dig = {.solution = std::move(*solution), .orbits = orbits_};
    dig.puzzle = request_.origin ? request_.origin->puzzle : dig.solution;
    random.shuffle(dig.orbits);
  }
  if (request_.clues) {
    // Aiming anywhere in the range gives variety, and gives the harder grades a chance.
    dig.fewest_clues = request_.clues->fewest;
    const int most = std::min(request_.clues->most, dig.puzzle.clues());
    dig.enough_clues = dig.fewest_clues + random.below(most - dig.fewest_clues + 1);
  }
  if (request_.may_lean()) lean_where_needed(dig, random);
  return dig;
}

std::optional<Dig> Attempts::walk(std::uint64_t index, std::uint64_t attempt,
                                  const Budget& budget) const {
  Random random = stream_of(index, attempt);
  return take_walk(
      request_, [&] { return start(index, random, budget); }, random, budget);
}

bool Attempts::is_only_outcome(const Dig& dig) const {
  const bool tried_all = dig.state == Dig::State::minimal ||
                         (dig.state == Dig::State::stopped && dig.enough_clues <= dig.fewest_clues);
  return request_.origin && tried_all && dig.puzzle.cells == request_.origin->puzzle.cells;
}

std::optional<Generated> Attempts::judge(Dig dig, const Budget& budget) const {
  if (request_.clues && dig.puzzle.clues() > request_.clues->most) return std::nullopt;
  std::optional<Difficulty> difficulty;
  if (request_.difficulty || (request_.always_grade && can_grade(*dig.puzzle.rules))) {
    difficulty = grade(dig.puzzle);
  }
  if (request_.difficulty && difficulty != request_.difficulty) return std::nullopt;
  std::optional<Rating> rating;
  if (request_.rating) {
    // Once a rating may have been cut short, a later attempt must not pass for the first.
    if (!budget.spent()) rating = rating_within(dig.puzzle, *request_.rating, budget);
    if (!rating) return std::nullopt;
  }
  if (!solves(dig.solution, dig.puzzle)) {
    throw std::logic_error("internal error: a generated solution breaks the rules");
  }
  if (request_.completes && request_.origin->puzzle.clues() > 0 &&
      dig.state == Dig::State::minimal) {
    dig.state = Dig::State::stopped;  // the draft's own clues were not tried
  }
  return Generated{std::move(dig.puzzle), std::move(dig.solution), dig.state, difficulty, rating};
}

}  // namespace sudkit
