#include <vector>

#include "engine/board/checker.hpp"
#include "engine/lanes/lane_search.hpp"
#include "tests/support/cases.hpp"

namespace sudkit::test {
namespace {

struct Batch {
  std::vector<Puzzle> puzzles;
  std::vector<const Puzzle*> pointers;

  explicit Batch(int size) {
    Random random(1);
    for (int index = 0; index < size; ++index) {
      puzzles.push_back(awkward_puzzle(random, classic, 26 + random.below(56)));
    }
    for (const Puzzle& puzzle : puzzles) pointers.push_back(&puzzle);
  }
};

}  // namespace

TEST_CASE("lanes count as the reference does, at every SIMD level") {
  const Batch batch(1500);
  std::vector<std::uint64_t> expected;
  expected.reserve(batch.puzzles.size());
  for (const Puzzle& puzzle : batch.puzzles) expected.push_back(reference_count(puzzle, 300));
  for_each_simd_level([&] {
    for (const bool share_work : {true, false}) {
      std::vector<std::uint64_t> counts;
      for (const LaneTally& tally :
           search_puzzles(batch.pointers, {.max_solutions = 300, .share_work = share_work})) {
        counts.push_back(tally.solutions);
      }
      CHECK(counts == expected);
    }
  });
}

TEST_CASE("a first solution is right, and the same at every SIMD level") {
  const Batch batch(300);
  std::vector<Puzzle> first_seen;
  for_each_simd_level([&] {
    std::vector<Board9> solved;
    search_puzzles(batch.pointers, {.max_solutions = 1, .share_work = false, .solutions = &solved});
    std::vector<Puzzle> solutions(batch.puzzles.size());
    for (const Board9& board : solved) {
      read_solution(board, solutions[board.owner]);
      CHECK(solves(solutions[board.owner], batch.puzzles[board.owner]));
    }
    if (first_seen.empty()) first_seen = solutions;
    CHECK(solutions == first_seen);
  });
}

TEST_CASE("a search that is stopped every few sweeps loses and repeats nothing") {
  Random random(3);
  const Puzzle puzzle = random_puzzle(random, classic, 26);
  const std::uint64_t expected = reference_count(puzzle);
  REQUIRE(expected > 100);
  for_each_simd_level([&] {
    std::vector<Board9> pending{to_board(puzzle)};
    LaneTally tally;
    while (!pending.empty()) search_lanes(pending, {&tally, 1}, {.max_sweeps = 3});
    CHECK(tally.solutions == expected);
  });
}

}  // namespace sudkit::test
