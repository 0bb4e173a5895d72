// Every engine against brute force through the checker, which knows only the definitions.

#include <cmath>

#include "counter/counter.hpp"
#include "counter/search_count.hpp"
#include "engine/board/checker.hpp"
#include "engine/run/parallel.hpp"
#include "engine/search/propagator.hpp"
#include "engine/search/solutions.hpp"
#include "generator/fill.hpp"
#include "tests/support/cases.hpp"
#include "tests/support/counting.hpp"
#include "tests/support/random_rules.hpp"

namespace sudkit::test {
namespace {

/// With some hundred solutions under plain rules, one of which mostly keeps the new rules.
Puzzle small_variant(Random& random, Shape shape, std::span<const RuleKind* const> kinds,
                     int grids = 1) {
  Puzzle puzzle = random_solution(Rules::plain(shape, grids), random);
  std::vector<Rule> rules;
  for (const RuleKind* kind : kinds) rules.push_back(random_rule_for(*kind, puzzle, random));
  std::vector<int> order(puzzle.rules->every_cell().begin(), puzzle.rules->every_cell().end());
  random.shuffle(order);
  for (const Rule& rule : rules) {
    if (rule.kind->mark == Mark::caption) continue;
    order.insert(order.begin(), rule.cells.begin(), rule.cells.end());
  }
  for (const int cell : order) {
    const DigitSet digit = std::exchange(puzzle.cells[cell], puzzle.all_digits());
    if (2 * puzzle.clues() > puzzle.size() + 20) continue;
    const Count count = count_of(puzzle, {.limit = 1000});
    if (!count.is_exact()) puzzle.cells[cell] = digit;
    if (count.at_least() >= 100) break;
  }
  return with_rules(puzzle, rules);
}

/// Returns the count.
std::size_t check_engines(const Puzzle& puzzle, Encoding encoding) {
  const std::size_t expected = brute_force(puzzle).size();
  CHECK(count_of(puzzle, {.engine = CountEngine::search}).is_exactly(expected));
  Progress progress;
  CHECK(count_by_search(puzzle, {std::nullopt, {}, progress}).is_exactly(expected));
  CHECK(count_of(puzzle, {CountEngine::sat, encoding}).is_exactly(expected));
  return expected;
}

/// The first four have a variable for every candidate, which is slow above 6x6.
Encoding some_encoding(Random& random, Shape shape) {
  if (shape.side() > 6) return random.pick(std::array{Encoding::optimized, Encoding::segments});
  return static_cast<Encoding>(random.below(encoding_names.size()));
}

void check_each_kind(int rounds) {
  Random random(rounds);
  for (const RuleKind* kind : every_rule_kind()) {
    INFO(std::string(kind->name));
    std::size_t solutions = 0;
    for (int round = 0; round < rounds; ++round) {
      const bool needs_small = kind->mark == Mark::caption && round % 2 == 0;
      const Shape shape = needs_small                                ? Shape{2, 2}
                          : round % 3 == 0 || kind == &rule::windoku ? classic
                                                                     : Shape{2, 3};
      const Puzzle puzzle = small_variant(random, shape, std::vector(needs_small ? 1 : 2, kind));
      solutions += check_engines(puzzle, some_encoding(random, shape));
    }
    // No 4x4 grid keeps these two, and few others do; they have a test of their own.
    CHECK((solutions > 0 || kind == &rule::antiking || kind == &rule::banned_difference));
  }
}

void check_mixtures(int rounds) {
  Random random(rounds);
  int solvable = 0;
  for (int round = 0; round < rounds; ++round) {
    std::vector<const RuleKind*> kinds;
    while (kinds.size() < 5) {
      const RuleKind* const kind = random.pick(every_rule_kind());
      if (kind->mark != Mark::caption) kinds.push_back(kind);
    }
    const Shape shape = random.pick(std::array{Shape{2, 3}, classic, Shape{2, 5}});
    solvable +=
        check_engines(small_variant(random, shape, kinds), some_encoding(random, shape)) > 0;
  }
  CHECK(solvable > rounds / 2);
}

}  // namespace

TEST_CASE("search, sat and brute force agree on each kind of rule") { check_each_kind(3); }

TEST_CASE("they agree on mixtures, at every SIMD level") {
  for_each_simd_level([] { check_mixtures(6); });
}

TEST_CASE("they agree on many more" * doctest::test_suite("slow")) {
  check_each_kind(12);
  check_mixtures(100);
}

TEST_CASE("swarms on several threads count what the search with its cache counts") {
  Random random(4);
  for (int round = 0; round < 6; ++round) {
    const Puzzle grid = random_solution(Rules::plain({2, 3}), random);
    std::vector<Rule> rules;
    for (const RuleKind* kind :
         {&rule::cage, &rule::sum, &rule::renban, &rule::sandwich, &rule::zipper}) {
      rules.push_back(random_rule_for(*kind, grid, random));
    }
    const Puzzle puzzle = with_rules(Puzzle::blank({2, 3}), rules);
    Progress progress;
    const Count expected = count_by_search(puzzle, {std::nullopt, {}, progress});
    CHECK(expected.at_least() > 0);
    with_threads(3, [&] { CHECK(count_of(puzzle).is_exactly(expected.at_least())); });
  }
}

TEST_CASE("the search with its cache takes over a count that repeats itself" *
          doctest::test_suite("slow")) {
  // The cage holds two of the thirty ordered pairs of digits.
  const Puzzle puzzle = with_rules(Puzzle::blank({2, 3}), {{&rule::cage, {0, 1}, {3}}});
  CHECK(count_of(puzzle).is_exactly(28'200'960 / 15));
}

TEST_CASE("sums work at 16x16, and are refused above it") {
  Random random(9);
  const std::vector kinds{&rule::cage,          &rule::arrow,   &rule::sum,
                          &rule::sandwich,      &rule::x_sum,   &rule::renban,
                          &rule::little_killer, &rule::whisper, &rule::between_line};
  CHECK(check_engines(small_variant(random, {4, 4}, kinds), Encoding::segments) > 0);
  CHECK_THROWS_WITH_AS(with_rules(Puzzle::blank({5, 5}), {{&rule::cage, {26, 27}, {3}}}),
                       "killer cage at r2c2: it works only up to 16x16", Refusal);
}

TEST_CASE("a pair has the rules in both grids") {
  Random random(5);
  std::size_t solutions = 0;
  for (const RuleKind* kind : every_rule_kind()) {
    const Puzzle pair = small_variant(random, {2, 2}, {&kind, 1}, 2);
    solutions += check_engines(pair, Encoding::optimized);
  }
  CHECK(solutions > 500);
}

TEST_CASE("the implied sums of a full killer lose no solution") {
  Random random(6);
  for (int round = 0; round < 20; ++round) {
    const Shape shape = round % 2 == 0 ? classic : Shape{2, 3};
    std::vector kinds(shape.side() + 3, &rule::cage);
    kinds.insert(kinds.end(), {&rule::arrow, &rule::little_killer, &rule::region_sum_line});
    check_engines(small_variant(random, shape, kinds), Encoding::optimized);
  }
}

TEST_CASE("little killers that crowd the same boxes are refuted together, and lose no solution") {
  const auto diagonal = [](Spot start, int side, int sum) {
    Rule rule{&rule::little_killer, {}, {sum}};
    for (Spot at = start; std::max(at.row, at.column) < side; at = at + Spot{1, 1}) {
      rule.cells.push_back(at.row * side + at.column);
    }
    return rule;
  };
  // Each is possible, but their 25 cells come to at most 3 * 42 + 4 * 9.
  Puzzle crowded =
      with_rules(Puzzle::blank(classic),
                 {diagonal({0, 0}, 9, 57), diagonal({0, 1}, 9, 53), diagonal({1, 0}, 9, 53)});
  CHECK_FALSE(Propagator(*crowded.rules).settle(crowded.cells));

  Random random(10);
  for (int round = 0; round < 10; ++round) {
    const Puzzle plain = random_puzzle(random, {2, 3}, 9);
    const Puzzle grid = brute_force(plain).front();
    std::vector<Rule> rules;
    for (const Spot start : {Spot{0, 0}, {0, 1}, {1, 0}, {2, 0}}) {
      Rule& rule = rules.emplace_back(diagonal(start, 6, 0));
      for (const int cell : rule.cells) rule.values[0] += lowest(grid.cells[cell]) + 1;
    }
    CHECK(check_engines(with_rules(plain, rules), Encoding::optimized) > 0);
  }
}

TEST_CASE("whole-grid rules give the published counts") {
  const auto blank_count = [](Layout layout, Variant variant) {
    return count_of(Puzzle::blank(Rules::of(layout, {std::move(variant)})));
  };
  const Rule nonconsecutive{&rule::banned_difference, {}, {1}};
  CHECK(blank_count(classic, {.rules = {{&rule::antiknight}, {&rule::antiking}, nonconsecutive}})
            .is_exactly(72));
  CHECK(blank_count(Shape{2, 3}, {.rules = {{&rule::rising_diagonal}, {&rule::falling_diagonal}}})
            .is_exactly(8640));
  CHECK(blank_count(Shape{1, 5}, {}).is_exactly(161280));  // Latin squares
}

TEST_CASE("a jigsaw of a prime side, with one region missing, is counted alike by both engines") {
  const std::vector regions{0,  0, 0, 1, 1, 0,  2,  2, 1, 1, 0, 2, -1,
                            -1, 1, 3, 2, 2, -1, -1, 3, 3, 3, 3, -1};
  Puzzle puzzle = Puzzle::blank(Rules::of(Shape{1, 5}, {{regions}}));
  puzzle.cells[0] = only(0);
  std::uint64_t expected = 0;
  list_solutions({Rules::of(Shape{1, 5}, {{}}), puzzle.cells}, {}, [&](const Puzzle& square) {
    expected += solves({puzzle.rules, square.cells}, puzzle) ? 1 : 0;
    return true;
  });
  CHECK(expected > 0);
  CHECK(count_of(puzzle).is_exactly(expected));
  for (const Encoding encoding : {Encoding::compact, Encoding::optimized, Encoding::segments}) {
    CHECK(count_of(puzzle, {CountEngine::sat, encoding}).is_exactly(expected));
  }
}

TEST_CASE("a samurai has 131 houses, and the engines agree on it") {
  Random random(7);
  const SharedRules rules = Rules::of(Layout::samurai(), {{}});
  CHECK(rules->houses().size() == 131);
  Puzzle puzzle = random_solution(rules, random);
  while (count_of(puzzle).at_least() < 50) {
    for (int hole = 0; hole < 8; ++hole) puzzle.cells[random.below(369)] = puzzle.all_digits();
  }
  std::uint64_t listed = 0;
  list_solutions(puzzle, {}, [&](const Puzzle& solution) {
    CHECK(solves(solution, puzzle));
    return ++listed > 0;
  });
  CHECK(count_of(puzzle).is_exactly(listed));
  CHECK(count_of(puzzle, {CountEngine::sat, Encoding::segments}).is_exactly(listed));
}

TEST_CASE("the shards of a variant add up, and its estimate is near its count") {
  Random random(8);
  const Puzzle grid = random_solution(Rules::plain({2, 3}), random);
  std::vector<Rule> rules;
  for (const RuleKind* kind : {&rule::cage, &rule::arrow, &rule::thermometer, &rule::sandwich}) {
    rules.push_back(random_rule_for(*kind, grid, random));
  }
  const Puzzle puzzle = with_rules(Puzzle::blank({2, 3}), rules);
  const Natural whole = count_of(puzzle).at_least();
  Natural sum;
  for (std::uint64_t index = 0; index < 3; ++index) {
    sum += count_of(puzzle, {.shard = {index, 3}}).at_least();
  }
  CHECK(sum == whole);
  Progress progress;
  const Estimate estimate = estimate_count(puzzle, 1, {}, progress, 0.1);
  REQUIRE(estimate.interval);
  CHECK(std::stod(estimate.interval->middle.to_string()) ==
        doctest::Approx(whole.to_double()).epsilon(0.25));
}

}  // namespace sudkit::test
