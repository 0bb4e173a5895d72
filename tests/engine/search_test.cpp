#include "engine/search/search.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <set>
#include <vector>

#include "engine/board/checker.hpp"
#include "engine/search/adviser.hpp"
#include "engine/search/propagator.hpp"
#include "engine/search/solutions.hpp"
#include "tests/support/cases.hpp"

namespace sudkit::test {
namespace {

using Cells = std::vector<DigitSet>;
using Event = Search::Event;

/// Singles by their definitions, over and over. Nothing on a contradiction.
std::optional<Cells> plain_singles(const Rules& rules, Cells cells) {
  for (Cells before; before != cells;) {
    before = cells;
    for (const int cell : rules.every_cell()) {
      for (const int peer : rules.peers_of(cell)) {
        if (is_single(cells[peer])) cells[cell] &= ~cells[peer];
      }
      if (cells[cell] == 0) return std::nullopt;
    }
    for (const House& house : rules.houses()) {
      for (int digit = 0; digit < rules.digits(); ++digit) {
        const auto can_take = [&](int cell) { return has(cells[cell], digit); };
        const auto places = std::ranges::count_if(house.cells, can_take);
        if (places == 0) return std::nullopt;
        if (places == 1) cells[*std::ranges::find_if(house.cells, can_take)] = only(digit);
      }
    }
  }
  return cells;
}

Puzzle varied_puzzle(Random& random, int round) {
  constexpr std::array shapes{Shape{2, 2}, Shape{2, 3}, Shape{4, 2}, classic, Shape{3, 4}};
  const Shape shape = shapes[round % shapes.size()];
  const int grids = 1 + round / 5 % 2;
  return awkward_puzzle(random, shape, grids * shape.cells() * (22 + 2 * shape.side()) / 100,
                        grids);
}

std::optional<Puzzle> settled(Puzzle puzzle) {
  return Propagator(*puzzle.rules).settle(puzzle.cells) ? std::optional(puzzle) : std::nullopt;
}

/// Runs to the end, and calls `on_pause` at each pause.
template <class OnPause>
std::uint64_t solutions_of(Search& search, OnPause on_pause) {
  std::uint64_t solutions = 0;
  for (Event event = search.next(); event != Event::end; event = search.next()) {
    if (event == Event::pause) on_pause();
    if (event == Event::solution) ++solutions;
  }
  return solutions;
}

}  // namespace

TEST_CASE("propagation draws exactly the singles, for any size and for pairs") {
  Random random(4);
  std::array<int, 2> outcomes{};
  for (int round = 0; round < 200; ++round) {
    Puzzle puzzle = varied_puzzle(random, round);
    Propagator propagator(*puzzle.rules);
    std::optional<Cells> expected = plain_singles(*puzzle.rules, puzzle.cells);
    bool consistent = propagator.settle(puzzle.cells);
    for (; consistent && expected && puzzle.clues() < puzzle.size();) {
      CHECK(puzzle.cells == *expected);
      const int cell = narrowest_open_cell(puzzle);
      const DigitSet digit = (*expected)[cell] = only(random.member_of(puzzle.cells[cell]));
      expected = plain_singles(*puzzle.rules, *expected);
      consistent = propagator.narrow(puzzle.cells, cell, digit);
    }
    CHECK(consistent == expected.has_value());
    ++outcomes[consistent ? 1 : 0];
  }
  CHECK(std::ranges::min(outcomes) > 20);
}

TEST_CASE("each guess of the search places exactly the singles that follow, at every SIMD level") {
  Random random(5);
  for (int round = 0; round < 30; ++round) {
    const std::optional<Puzzle> start = settled(varied_puzzle(random, round));
    if (!start) continue;
    for_each_simd_level([&] {
      Search search(*start);
      std::vector<Cells> by_depth(start->size() + 1, start->cells);
      for (Event event = search.next(); event != Event::end && search.guesses() < 12;
           event = search.next()) {
        if (search.depth() == 0 || (event != Event::enter && event != Event::solution)) continue;
        Cells guessed = by_depth[search.depth() - 1];
        const Candidate guess = search.cover().candidate(search.placed_at(search.depth()).front());
        guessed[guess.cell] = only(guess.digit);
        const Cells expected = by_depth[search.depth()] =
            plain_singles(*start->rules, guessed).value();
        Puzzle placed;
        search.write_solution(placed);
        CHECK(placed.clues() == Puzzle{start->rules, expected}.clues());
        CHECK(std::ranges::equal(placed.cells, expected, [](DigitSet ours, DigitSet theirs) {
          return ours == theirs || !is_single(theirs);
        }));
      }
    });
  }
}

TEST_CASE("every solution is listed once, in the same order at every SIMD level") {
  Random random(6);
  for (int round = 0; round < 40; ++round) {
    const Puzzle puzzle = varied_puzzle(random, round);
    std::vector<Cells> first_order;
    for_each_simd_level([&] {
      std::vector<Cells> listed;
      const Listing listing = list_solutions(puzzle, {}, [&](const Puzzle& solution) {
        CHECK(solves(solution, puzzle));
        listed.push_back(solution.cells);
        return listed.size() < 200;
      });
      CHECK(listing.ending == (listed.size() < 200 ? Ending::finished : Ending::enough));
      if (first_order.empty()) first_order = listed;
      CHECK(listed == first_order);
    });
    CHECK(first_order.size() == reference_count(puzzle, 200));
    CHECK(std::set(first_order.begin(), first_order.end()).size() == first_order.size());
  }
}

TEST_CASE("branches that are given away are neither lost nor searched twice") {
  Random random(7);
  const Puzzle puzzle = random_puzzle(random, {2, 3}, 13, 2);
  std::uint64_t solutions = 0;
  int searches = 0;
  for (std::vector<Puzzle> cubes{puzzle}; !cubes.empty(); ++searches) {
    const std::optional<Puzzle> cube = settled(cubes.back());
    cubes.pop_back();
    if (!cube) continue;
    Search search(*cube);
    solutions += solutions_of(search, [&] {
      for (Puzzle& given : search.give_away()) cubes.push_back(std::move(given));
    });
  }
  CHECK(searches > 10);
  CHECK(solutions == reference_count(puzzle));
}

TEST_CASE("advice at every chance changes no count") {
  Random random(8);
  const Budget budget;
  int changed_searches = 0;
  for (int round = 0; round < 12; ++round) {
    const Puzzle puzzle = *settled(random_puzzle(random, classic, 57, 2));
    Search alone(puzzle);
    Search advised(puzzle);
    Adviser adviser(advised, budget, {.patience = 1});
    CHECK(solutions_of(advised, [&] { REQUIRE(adviser.advise()); }) == solutions_of(alone, [] {}));
    changed_searches += advised.guesses() != alone.guesses() ? 1 : 0;
  }
  CHECK(changed_searches > 3);
}

TEST_CASE("branches given away straight after advice are not searched twice") {
  Random random(11);
  const Budget budget;
  for (int round = 0; round < 40; ++round) {
    const Puzzle puzzle = *settled(random_puzzle(random, classic, 57, 2));
    Search alone(puzzle);
    Search advised(puzzle);
    Adviser adviser(advised, budget, {.patience = 1});
    std::vector<Puzzle> given;
    std::uint64_t found = solutions_of(advised, [&] {
      REQUIRE(adviser.advise());
      std::ranges::move(advised.give_away(), std::back_inserter(given));
    });
    for (const Puzzle& cube : given) {
      if (const std::optional<Puzzle> rest = settled(cube)) {
        Search other(*rest);
        found += solutions_of(other, [] {});
      }
    }
    CHECK(found == solutions_of(alone, [] {}));
  }
}

TEST_CASE("a session gets the search out of a trap, with a solution or with none") {
  // Eight cells of a row share seven digits, which takes search thousands of guesses to see.
  Puzzle trap = Puzzle::blank({3, 5});
  std::fill_n(trap.cells.begin(), 8, first_digits(7));
  const Budget budget;
  Search advised(*settled(trap));
  Adviser adviser(advised, budget, {.patience = 64});
  CHECK(solutions_of(advised, [&] { REQUIRE(adviser.advise()); }) == 0);
  Search alone(*settled(trap));
  while (alone.guesses() <= 10 * advised.guesses()) REQUIRE(alone.next() != Event::end);

  trap.cells[0] = only(0) | only(14);
  const Listing some = list_solutions(trap, {},
                                      [&](const Puzzle& solution) {
                                        CHECK(solves(solution, trap));
                                        return false;
                                      },
                                      {.wants_several = false});
  CHECK(some.ending == Ending::enough);
}

}  // namespace sudkit::test
