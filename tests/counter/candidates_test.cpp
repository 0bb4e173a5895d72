#include "counter/counter.hpp"
#include "engine/run/parallel.hpp"
#include "engine/search/solutions.hpp"
#include "generator/fill.hpp"
#include "tests/support/cases.hpp"
#include "tests/support/counting.hpp"
#include "tests/support/random_rules.hpp"

namespace sudkit::test {
namespace {

Counted candidates_of(const Puzzle& puzzle, CountRequest request = {}, const Budget& budget = {}) {
  request.candidates = true;
  return run_count(puzzle, request, budget);
}

/// By listing every solution.
std::vector<Natural> listed_shares(const Puzzle& puzzle) {
  std::vector<std::uint64_t> shares(puzzle.cells.size() * puzzle.side());
  list_solutions(puzzle, {}, [&](const Puzzle& solution) {
    for (int cell = 0; cell < puzzle.size(); ++cell) {
      ++shares[cell * puzzle.side() + lowest(solution.cells[cell])];
    }
    return true;
  });
  return {shares.begin(), shares.end()};
}

std::vector<DigitSet> digits_with_shares(const std::vector<Natural>& shares, int side) {
  std::vector<DigitSet> cells(shares.size() / side);
  for (int index = 0; index < std::ssize(shares); ++index) {
    if (shares[index] != 0) cells[index / side] |= only(index % side);
  }
  return cells;
}

void check_shares(const Puzzle& puzzle, const CountRequest& request, std::vector<Natural> shares) {
  Natural total;
  for (int digit = 0; digit < puzzle.side(); ++digit) total += shares[digit];
  for (Natural& share : shares) share = std::min(share, request.limit.value_or(share));
  const Counted counted = candidates_of(puzzle, request);
  CHECK(counted.count.to_string() == Count::exact(total).limited_to(request.limit).to_string());
  REQUIRE(counted.candidates);
  CHECK(counted.candidates->solutions == shares);
  CHECK(counted.candidates->possible.cells == digits_with_shares(shares, puzzle.side()));
}

/// Classic, of another size, a pair and a variant by turns, with up to some thousand solutions.
Puzzle puzzle_for_shares(Random& random, int round) {
  if (round % 4 == 0) return awkward_puzzle(random, classic, 27 + random.below(6));
  if (round % 4 == 1) return awkward_puzzle(random, {2, 3}, 7 + random.below(4));
  if (round % 4 == 2) return awkward_puzzle(random, {2, 3}, 24 + random.below(6), 2);
  const Puzzle grid = random_solution(Rules::plain({2, 3}), random);
  std::vector<Rule> rules;
  for (const RuleKind* kind :
       {&rule::cage, &rule::arrow, &rule::renban, &rule::x_sum, &rule::whisper}) {
    rules.push_back(random_rule_for(*kind, grid, random));
  }
  return with_rules(Puzzle::blank({2, 3}), rules);
}

}  // namespace

TEST_CASE("each candidate's count is that of the listed solutions, under any limit") {
  Random random(1);
  for (int round = 0; round < 20; ++round) {
    const Puzzle puzzle = puzzle_for_shares(random, round);
    const std::vector<Natural> shares = listed_shares(puzzle);
    check_shares(puzzle, {}, shares);
    check_shares(puzzle, {.engine = CountEngine::search, .limit = 1}, shares);
    check_shares(puzzle, {.limit = 2 + round}, shares);
  }
}

TEST_CASE("every engine gives the same counts for the candidates") {
  Random random(2);
  const Puzzle pair = random_puzzle(random, {2, 2}, 5, 2);
  check_shares(pair, {.engine = CountEngine::sat}, listed_shares(pair));
  check_shares(pair, {.engine = CountEngine::join}, listed_shares(pair));
  const Puzzle grid = random_puzzle(random, classic, 28);
  check_shares(grid, {.engine = CountEngine::bands}, listed_shares(grid));
  check_shares(grid, {.engine = CountEngine::search}, listed_shares(grid));
}

TEST_CASE("the candidates of a hard puzzle with many solutions are decided by both searches") {
  const Puzzle blank = with_rules(Puzzle::blank(classic), {{&rule::antiknight}});
  Random random(5);
  Puzzle puzzle = random_solution(blank.rules, random);
  while (count_of(puzzle, {.limit = 300}).is_exact()) {
    puzzle.cells[random.below(81)] = puzzle.all_digits();
  }
  const std::vector<Natural> shares = listed_shares(puzzle);
  for_each_simd_level([&] { check_shares(puzzle, {.limit = 1}, shares); });
}

TEST_CASE("the candidates' counts of the shards add up") {
  Random random(3);
  const Puzzle puzzle = random_puzzle(random, {2, 3}, 8);
  std::vector<Natural> sums(puzzle.cells.size() * 6);
  for (std::uint64_t index = 0; index < 3; ++index) {
    const CandidateCounts part = *candidates_of(puzzle, {.shard = {index, 3}}).candidates;
    CHECK(part.possible.cells == digits_with_shares(part.solutions, 6));
    std::ranges::transform(sums, part.solutions, sums.begin(), std::plus());
  }
  CHECK(sums == listed_shares(puzzle));
}

TEST_CASE("after a timeout the counts are lower bounds, and no true candidate is struck") {
  Random random(4);
  int cut_short = 0;
  for (int round = 0; round < 8; ++round) {
    const Puzzle puzzle = puzzle_for_shares(random, round);
    const std::vector<Natural> shares = listed_shares(puzzle);
    const std::vector<DigitSet> truth = digits_with_shares(shares, puzzle.side());
    for (int reading = 1; reading < 300; reading *= 3) {
      const CountRequest request{.limit = round < 4 ? std::nullopt : std::optional<Natural>(1)};
      const Counted counted = candidates_of(puzzle, request, expiring_at_reading(reading));
      cut_short += counted.count.ending() == Ending::timeout ? 1 : 0;
      const auto& [possible, solutions] = *counted.candidates;
      CHECK(std::ranges::equal(solutions, shares, std::less_equal()));
      CHECK(std::ranges::equal(truth, possible.cells,
                               [](DigitSet sure, DigitSet shown) { return (sure & ~shown) == 0; }));
      CHECK((counted.count.was_cut_short() || possible.cells == truth));
    }
  }
  CHECK(cut_short > 4);
}

TEST_CASE("a million solutions are shared out alike on all threads" * doctest::test_suite("slow")) {
  Puzzle puzzle = Puzzle::blank({2, 3});
  puzzle.cells[0] = only(0);
  puzzle.cells[15] = only(1);
  const std::vector<Natural> shares = listed_shares(puzzle);
  for (const int threads : {1, 3}) {
    with_threads(threads, [&] { check_shares(puzzle, {}, shares); });
  }
}

}  // namespace sudkit::test
