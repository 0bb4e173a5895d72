#include "counter/shared_search.hpp"

#include <utility>

#include "engine/search/propagator.hpp"

namespace sudkit {

void SharedSearch::run(std::vector<Puzzle> cubes, const Member& member) {
  SharedSearch shared(member);
  run_task_tree([&](const Spawn& spawn) {
    shared.spawn_ = spawn;
    shared.assign(std::move(cubes));
  });
}

void SharedSearch::share(Search& search) {
  if (tasks_ < threads_) assign(search.give_away());
}

void SharedSearch::assign(std::vector<Puzzle> cubes) {
  for (Puzzle& cube : cubes) {
    ++tasks_;
    spawn_([this, puzzle = std::move(cube)]() mutable {
      if (Propagator(*puzzle.rules).settle(puzzle.cells)) {
        Search search(std::move(puzzle));
        member_(search, *this);
      }
      --tasks_;
    });
  }
}

}  // namespace sudkit
