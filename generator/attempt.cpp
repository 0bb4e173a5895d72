#include "generator/attempt.hpp"

#include <stdexcept>

#include "engine/board/checker.hpp"
#include "generator/fill.hpp"

namespace sudkit {

Attempts::Attempts(const Request& request)
    : request_(request), orbits_(orbits_of(request.symmetry, *request.rules)) {
  if (request.origin) {
    std::erase_if(orbits_, [&](const Orbit& orbit) {
      return !is_single(request.origin->puzzle.cells[orbit[0]]);
    });
  }
}

Dig Attempts::start(std::uint64_t index, std::uint64_t attempt) const {
  Random random(Random(request_.seed, index).next(), attempt);
  Dig dig{.solution =
              request_.origin ? request_.origin->solution : random_solution(request_.rules, random),
          .orbits = orbits_};
  dig.puzzle = request_.origin ? request_.origin->puzzle : dig.solution;
  shuffle_orbits(dig, random);
  if (request_.clues) {
    // Aiming anywhere in the range gives variety, and gives the harder grades a chance.
    dig.fewest_clues = request_.clues->fewest;
    const int most = std::min(request_.clues->most, dig.puzzle.clues());
    dig.enough_clues = dig.fewest_clues + random.below(most - dig.fewest_clues + 1);
  }
  return dig;
}

bool Attempts::is_only_outcome(const Dig& dig) const {
  const bool tried_all = dig.state == Dig::State::minimal ||
                         (dig.state == Dig::State::stopped && dig.enough_clues <= dig.fewest_clues);
  return request_.origin && tried_all && dig.puzzle.cells == request_.origin->puzzle.cells;
}

std::optional<Generated> Attempts::judge(Dig dig) const {
  if (request_.clues && dig.puzzle.clues() > request_.clues->most) return std::nullopt;
  std::optional<Difficulty> difficulty;
  if (request_.difficulty || request_.always_grade) difficulty = grade(dig.puzzle);
  if (request_.difficulty && difficulty != request_.difficulty) return std::nullopt;
  if (!solves(dig.solution, dig.puzzle)) {
    throw std::logic_error("internal error: a generated solution breaks the rules");
  }
  return Generated{std::move(dig.puzzle), std::move(dig.solution), dig.state, difficulty};
}

}  // namespace sudkit
