#include "counter/shared_search.hpp"

#include <utility>

#include "engine/search/propagator.hpp"

namespace sudkit {

void SharedSearch::run(std::vector<Puzzle> cubes, const Member& member) {
  SharedSearch shared(member);
  run_task_tree([&](const Spawn& spawn) {
    shared.spawn_ = spawn;
    // One cube stays here, so that a short search wakes no other thread.
    Puzzle own = std::move(cubes.back());
    cubes.pop_back();
    shared.assign(std::move(cubes));
    shared.search_cube(std::move(own));
  });
}

void SharedSearch::share(Search& search) {
  if (tasks_ < threads_) assign(search.give_away());
}

void SharedSearch::assign(std::vector<Puzzle> cubes) {
  for (Puzzle& cube : cubes) {
    ++tasks_;
    spawn_([this, given = std::move(cube)] { search_cube(given); });
  }
}

void SharedSearch::search_cube(Puzzle cube) {
  if (Propagator(*cube.rules).settle(cube.cells)) {
    Search search(std::move(cube));
    member_(search, *this);
  }
  --tasks_;
}

}  // namespace sudkit
