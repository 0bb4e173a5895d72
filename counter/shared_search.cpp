#include "counter/shared_search.hpp"

#include <utility>

#include "engine/search/propagator.hpp"

namespace sudkit {

void SharedSearch::run(std::vector<Puzzle> cubes, const Member& member) {
  SharedSearch shared(member);
  shared.sharing_.run([&] {
    // One cube stays here, so that a short search wakes no other thread.
    Puzzle own = std::move(cubes.back());
    cubes.pop_back();
    shared.assign(std::move(cubes));
    shared.search_cube(std::move(own));
  });
}

void SharedSearch::share(Search& search) {
  if (sharing_.has_idle_thread()) assign(search.give_away());
}

void SharedSearch::assign(std::vector<Puzzle> cubes) {
  for (Puzzle& cube : cubes) {
    sharing_.hand_over([this, given = std::move(cube)] { search_cube(given); });
  }
}

void SharedSearch::search_cube(Puzzle cube) {
  if (Propagator(*cube.rules).settle(cube.cells)) {
    Search search(std::move(cube));
    member_(search, *this);
  }
}

}  // namespace sudkit
