#include "generator/walk/neighbourhood.hpp"

#include <algorithm>

namespace sudkit {
namespace {

/// A sample of the neighbours leads downhill as fast as all of them do.
constexpr std::size_t draws_per_step = 72;

}  // namespace

Puzzle Neighbourhood::puzzle_of(std::size_t neighbour) const {
  Puzzle puzzle = shared;
  for (const Candidate clue : added_by(neighbour)) puzzle.cells[clue.cell] = only(clue.digit);
  return puzzle;
}

Moves::Moves(const Rules& rules, const Request& request, Random& random)
    : random_(random), propagator_(rules) {
  if (!request.pattern) orbits_ = orbits_of(request.symmetry, rules);
}

const Neighbourhood& Moves::around(const Puzzle& puzzle) {
  near_.added.clear();
  // Moving a whole orbit is a long step, so under a symmetry half the steps are shorter ones.
  const bool has_symmetry = std::ssize(orbits_) < puzzle.size();
  if (!keeps_cells() && (!has_symmetry || random_.chance(0.5))) move_an_orbit(puzzle);
  if (near_.added.empty()) change_digits(puzzle);
  return near_;
}

void Moves::move_an_orbit(const Puzzle& puzzle) {
  const Orbit* leaving = &random_.pick(orbits_);
  while (!is_single(puzzle.cells[(*leaving)[0]])) leaving = &random_.pick(orbits_);
  if (!take_out(puzzle, *leaving)) return;

  const auto is_open = [&](int cell) { return !is_single(near_.settled.cells[cell]); };
  std::vector<const Orbit*> places;
  places.reserve(orbits_.size());
  for (const Orbit& orbit : orbits_) {
    if (orbit.size() == leaving->size() && std::ranges::any_of(orbit, is_open)) {
      places.push_back(&orbit);
    }
  }
  for (std::size_t draw = 0; draw < draws_per_step && !places.empty(); ++draw) {
    draw_digits(*random_.pick(places));
  }
}

void Moves::change_digits(const Puzzle& puzzle) {
  std::vector<int> cells;
  cells.reserve(puzzle.cells.size());
  for (const int cell : puzzle.rules->every_cell()) {
    if (is_single(puzzle.cells[cell])) cells.push_back(cell);
  }
  if (cells.empty()) return;
  changes_ = std::min(changes_, static_cast<int>(cells.size()));
  random_.shuffle(cells);
  cells.resize(changes_);
  if (!take_out(puzzle, cells)) return;

  for (std::size_t draw = 0; draw < draws_per_step; ++draw) draw_digits(cells);
  if (near_.size() < draws_per_step / 8) ++changes_;
  if (near_.size() > draws_per_step / 3 && changes_ > 1) --changes_;
}

bool Moves::take_out(const Puzzle& puzzle, std::span<const int> cells) {
  near_.shared = puzzle;
  std::uint64_t hash = 0;
  for (const int cell : cells) {
    hash = hash_with(hash, {cell, lowest(puzzle.cells[cell])});
    near_.shared.cells[cell] = puzzle.all_digits();
  }
  drawn_.assign(1, hash);
  near_.added_by_each = cells.size();
  near_.settled = near_.shared;
  return propagator_.settle(near_.settled.cells);
}

void Moves::draw_digits(std::span<const int> cells) {
  std::uint64_t hash = 0;
  for (const int cell : cells) {
    near_.added.push_back({cell, random_.member_of(near_.settled.cells[cell])});
    hash = hash_with(hash, near_.added.back());
  }
  if (std::ranges::find(drawn_, hash) == drawn_.end()) {
    drawn_.push_back(hash);
  } else {
    near_.added.resize(near_.added.size() - cells.size());
  }
}

}  // namespace sudkit
