// A 9x9 grid with further rules must reach no fast path for the classic one, in any job.

#include <cmath>
#include <set>

#include "counter/counter.hpp"
#include "engine/board/checker.hpp"
#include "engine/rules/kinds.hpp"
#include "formats/sheets/svg_sheet.hpp"
#include "generator/generator.hpp"
#include "solver/solver.hpp"
#include "tests/generator/making.hpp"
#include "tests/support/cases.hpp"
#include "tests/support/counting.hpp"

namespace sudkit::test {
namespace {

/// A diagonal, and two cells that differ although they share no house.
SharedRules extra_rules() {
  return Rules::of(classic,
                   {{.rules = {{&rule::falling_diagonal}, {&rule::extra_region, {1, 79}}}}});
}

bool keeps_extra_rules(const Puzzle& grid) {
  std::set<DigitSet> diagonal;
  for (int cell = 0; cell <= 80; cell += 10) diagonal.insert(grid.cells[cell]);
  return diagonal.size() == 9 && grid.cells[1] != grid.cells[79];
}

/// By filtering the solutions that it has under the classic rules.
std::uint64_t filtered_count(const Puzzle& puzzle) {
  std::uint64_t count = 0;
  find_solutions({Rules::classic(), puzzle.cells}, {.all = true}, {}, [&](const Puzzle& solution) {
    CHECK(solves({puzzle.rules, solution.cells}, puzzle) == keeps_extra_rules(solution));
    count += keeps_extra_rules(solution) ? 1 : 0;
    return true;
  });
  return count;
}

Generated generated_with(Request request) {
  request.rules = extra_rules();
  return make(request, 0, 1).front();
}

}  // namespace

TEST_CASE("extra rules hold in filling, digging and grading") {
  for (const DigEngine engine : {DigEngine::automatic, DigEngine::search}) {
    const Generated made = generated_with({.difficulty = Difficulty::easy, .engine = engine});
    CHECK(keeps_extra_rules(made.solution));
    CHECK(filtered_count(made.puzzle) == 1);
    CHECK(reference_count(made.puzzle, 2) == 2);  // so singles solve it only by the extra rules
  }
  CHECK_FALSE(why_impossible({.rules = extra_rules(), .clues = ClueRange{12, 16}}));
}

TEST_CASE("extra rules hold in counting, estimating and solving") {
  Puzzle puzzle = generated_with({.clues = ClueRange{30, 30}}).puzzle;
  std::fill_n(puzzle.cells.begin(), 18, puzzle.all_digits());
  const std::uint64_t expected = filtered_count(puzzle);
  REQUIRE(expected > 1);
  REQUIRE(expected < reference_count(puzzle));

  for (const CountRequest& request : {CountRequest{},
                                      {CountEngine::search},
                                      {CountEngine::sat},
                                      {CountEngine::sat, Encoding::segments},
                                      {CountEngine::sat, Encoding::minimal},
                                      {.estimate_seed = 1}}) {
    CHECK(count_of(puzzle, request).is_exactly(expected));
  }
  CHECK_THROWS_AS(count_of(puzzle, {CountEngine::bands}), Refusal);
  Progress progress;
  CHECK(std::exp(estimate_count(puzzle, 1, {}, progress, 0.05).interval.value().middle.log) ==
        doctest::Approx(expected).epsilon(0.15));
  for (const Method method : {Method::automatic, Method::sat, Method::mac}) {
    CHECK(
        find_solutions(puzzle, {.method = method, .all = true}, {}, keeps_extra_rules).solutions ==
        expected);
  }
  CHECK(draw_sheets({{Figure{puzzle}}}) !=
        draw_sheets({{Figure{{Rules::classic(), puzzle.cells}}}}));
}

}  // namespace sudkit::test
