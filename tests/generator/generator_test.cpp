#include "generator/generator.hpp"

#include <algorithm>
#include <set>
#include <span>
#include <vector>

#include "engine/board/checker.hpp"
#include "engine/run/parallel.hpp"
#include "generator/fill.hpp"
#include "generator/lane_digger.hpp"
#include "generator/window_digger.hpp"
#include "tests/generator/making.hpp"

namespace sudkit::test {
namespace {

void check_unique_and_minimal(const Puzzle& puzzle, Symmetry symmetry) {
  CHECK(reference_count(puzzle, 2) == 1);
  for (const Orbit& orbit : orbits_of(symmetry, *puzzle.rules)) {
    Puzzle without = puzzle;
    for (const int cell : orbit) without.cells[cell] = puzzle.all_digits();
    if (without == puzzle) continue;
    CHECK(puzzle.clues() - without.clues() == orbit.size());
    CHECK(reference_count(without, 2) == 2);
  }
}

/// The grade's own techniques solve it, and those of the grade below do not.
void check_grade(const Puzzle& puzzle, Difficulty difficulty) {
  const auto is_solved_up_to = [&](int ceiling) {
    Puzzle worked = puzzle;
    apply_techniques(worked, static_cast<Difficulty>(ceiling));
    return solves(worked, puzzle);
  };
  const int level = static_cast<int>(difficulty);
  CHECK(is_solved_up_to(level) == (difficulty != Difficulty::expert));
  if (level > 0) CHECK_FALSE(is_solved_up_to(level - 1));
}

}  // namespace

TEST_CASE("filling reaches all 288 small grids and every pair of them" *
          doctest::test_suite("slow")) {
  Random random(1);
  for (const int grids : {1, 2}) {
    const std::uint64_t all = reference_count(Puzzle::blank({2, 2}, grids));
    std::set<std::vector<DigitSet>> seen;
    for (int round = 0; round < 2'000'000 && seen.size() < all; ++round) {
      seen.insert(random_solution(Rules::plain({2, 2}, grids), random).cells);
    }
    CHECK(seen.size() == all);
  }
}

TEST_CASE("filling is right for every box, and for pairs") {
  Random random(2);
  for (int side = min_side; side <= max_side; side += side < 20 ? 1 : 11) {
    for (const Shape shape : shapes_for_side(side)) {
      CHECK(solves(random_solution(Rules::plain(shape, 2), random), Puzzle::blank(shape, 2)));
    }
  }
}

TEST_CASE("puzzles are unique, symmetric and minimal, on either engine") {
  for (std::size_t index = 0; index < symmetry_names.size(); ++index) {
    const auto symmetry = static_cast<Symmetry>(index);
    for (Request request :
         {Request{Rules::plain({2, 2})}, Request{Rules::plain({2, 2}, 2)},
          Request{Rules::plain({2, 3})}, Request{Rules::plain({3, 2}, 2)}, Request{},
          Request{.engine = DigEngine::sat},
          Request{.rules = Rules::plain({2, 3}, 2), .engine = DigEngine::search}}) {
      request.symmetry = symmetry;
      for (const Generated& generated : make(request, 0, 3)) {
        CHECK(generated.state == Dig::State::minimal);
        check_unique_and_minimal(generated.puzzle, symmetry);
      }
    }
  }
}

TEST_CASE("puzzle i depends on the seed and i alone") {
  for (const Request& request :
       {Request{}, Request{.difficulty = Difficulty::hard}, Request{Rules::plain(classic, 2)},
        Request{.rules = Rules::plain(classic, 2), .engine = DigEngine::search}}) {
    const std::uint64_t count = request.rules->grids() == 1 && !request.difficulty ? 300 : 6;
    const std::vector<Puzzle> all = puzzles_of(make(request, 0, count));
    int threads = 1;
    for_each_simd_level([&] {
      with_threads(threads++, [&] {
        CHECK(std::ranges::equal(puzzles_of(make(request, count / 2, count)),
                                 std::span(all).subspan(count / 2)));
      });
    });
  }
}

TEST_CASE("threads do not change a large puzzle, nor a rare one" * doctest::test_suite("slow")) {
  for (const Request& request :
       {Request{Rules::plain({4, 4}, 2)},
        Request{.rules = Rules::plain({4, 4}, 2), .engine = DigEngine::search},
        Request{.clues = ClueRange{21, 21}}}) {
    std::vector<std::vector<Puzzle>> results;
    for (const int threads : {1, 2, 5}) {
      with_threads(threads, [&] { results.push_back(puzzles_of(make(request, 0, 2))); });
    }
    CHECK(std::ranges::count(results, results.front()) == 3);
  }
}

TEST_CASE("wherever the deadline falls, the puzzle is unique and not called minimal") {
  for (const Request& request :
       {Request{}, Request{.symmetry = Symmetry::rotate90}, Request{Rules::plain({2, 3}, 2)},
        Request{.symmetry = Symmetry::mirror, .engine = DigEngine::sat},
        Request{.rules = Rules::plain({2, 4}),
        .symmetry = Symmetry::flip,
        .engine = DigEngine::search}}) {
    Progress progress;
    for (int reading = 1;; ++reading) {
      Dig dig = Attempts(request).start(0, 0, {}).value();
      if (request.digs_in_lanes()) {
        dig_in_lanes({&dig, 1}, expiring_at_reading(reading));
      } else {
        dig_in_windows(request.engine, dig, expiring_at_reading(reading), progress);
      }
      CHECK(reference_count(dig.puzzle, 2) == 1);
      if (dig.state == Dig::State::cut_short) continue;
      CHECK(reading > 10);
      check_unique_and_minimal(dig.puzzle, request.symmetry);
      break;
    }
  }
}

TEST_CASE("clue counts and grades are met") {
  for (const Request& request :
       {Request{.clues = ClueRange{23, 23}},
        Request{.symmetry = Symmetry::rotate90, .clues = ClueRange{33, 33}},
        Request{.clues = ClueRange{24, 34}, .difficulty = Difficulty::medium},
        Request{.clues = ClueRange{22, 28}, .difficulty = Difficulty::hard},
        Request{.clues = ClueRange{22, 28}, .difficulty = Difficulty::expert},
        Request{Rules::plain({2, 3}, 2), {}, ClueRange{30, 31}},
        Request{Rules::plain({4, 4}), {}, ClueRange{130, 130}, Difficulty::easy}}) {
    for (const Generated& generated : make(request, 0, 3)) {
      CHECK(generated.puzzle.clues() >= request.clues->fewest);
      CHECK(generated.puzzle.clues() <= request.clues->most);
      if (request.difficulty) check_grade(generated.puzzle, *request.difficulty);
      CHECK(reference_count(generated.puzzle, 2) == 1);
    }
  }
}

TEST_CASE("a request that is not found ends at the time limit with no puzzle") {
  for (const Request& request :
       {Request{.symmetry = Symmetry::rotate180, .clues = ClueRange{17, 17}},
        Request{.symmetry = Symmetry::rotate90, .clues = ClueRange{21, 21}},
        Request{.rules = Rules::plain({2, 2}), .difficulty = Difficulty::expert}}) {
    Supervisor supervisor(0.05);
    CHECK(generate(request, 0, 1000, supervisor, [](std::uint64_t, const Generated&) {
            FAIL("a puzzle that misses the request");
          }) == Ending::timeout);
  }
}

TEST_CASE("requests known to be impossible are told from those that are merely hard") {
  CHECK(why_impossible({.clues = ClueRange{10, 16}}));
  CHECK(why_impossible({.clues = ClueRange{82, 90}}));
  CHECK(why_impossible({.symmetry = Symmetry::rotate90, .clues = ClueRange{30, 31}}));
  CHECK_FALSE(why_impossible({.clues = ClueRange{17, 17}}));
  CHECK_FALSE(why_impossible({.symmetry = Symmetry::rotate90, .clues = ClueRange{29, 29}}));
}

}  // namespace sudkit::test
