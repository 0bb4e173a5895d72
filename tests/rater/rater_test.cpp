#include "rater/rater.hpp"

#include <algorithm>
#include <set>

#include "engine/rules/kinds.hpp"
#include "generator/generator.hpp"
#include "rater/chains/branch.hpp"
#include "rater/chains/closure.hpp"
#include "tests/rater/rated_puzzles.hpp"
#include "tests/support/cases.hpp"

namespace sudkit::test {
namespace {

bool keeps_solution(const Step& step, const Puzzle& solution) {
  const auto is_true = [&](Candidate mark) { return has(solution.cells[mark.cell], mark.digit); };
  return (step.placed ? is_true(*step.placed) : !step.removed.empty()) &&
         std::ranges::none_of(step.removed, is_true);
}

/// Listed steps are taken one at a time, and otherwise many at once.
Rated check_steps(const Generated& made) {
  Rated listed = rate(made.puzzle, {.steps = true});
  for (const Step& step : listed.steps) {
    if (!keeps_solution(step, made.solution)) FAIL_CHECK(step.text);
  }
  const Rated quick = rate(made.puzzle);
  CHECK(quick.rating == listed.rating);
  CHECK(quick.pearl == listed.pearl);
  CHECK(quick.diamond == listed.diamond);
  CHECK(quick.is_solved == listed.is_solved);
  CHECK(quick.difficulty == listed.difficulty);
  CHECK(quick.difficulty == grade(made.puzzle));
  return listed;
}

void replay(const Step& step, rater::Board& board) {
  for (const Candidate mark : step.removed) board.remove(mark.cell, only(mark.digit));
  if (step.placed) board.place(step.placed->cell, step.placed->digit);
}

void check_closure(const rater::Links& links, rater::Linking linking) {
  rater::Closure closure(links);
  closure.start(linking);
  while (closure.lengthen()) continue;
  rater::Branch branch;
  int differences = 0;
  for (int one = 0; one < links.size(); ++one) {
    branch.grow(links, rater::on(one), {.linking = linking});
    for (int other = 0; other < links.size(); ++other) {
      // For one digit, the closure has the other digits of each true cell too.
      if (linking == rater::Linking::one_digit && links.digit_of(one) != links.digit_of(other)) {
        continue;
      }
      const rater::Literal victim = rater::off(other);
      for (const int length : {2, 6, 1000}) {
        const bool is_traced = branch.has_reached(victim) && branch.node_of(victim).depth <= length;
        differences += closure.falsifies(one, other, length) == is_traced ? 0 : 1;
      }
    }
  }
  CHECK(differences == 0);
}

}  // namespace

TEST_CASE("ratings, pearls and diamonds are Sudoku Explainer's") {
  for (const RatedPuzzle& known : rated_puzzles) {
    CAPTURE(known.text);
    const Rated rated = rate(parse(known.text));
    CHECK(rated.rating == Rating{known.rating});
    CHECK(rated.pearl == Rating{known.pearl});
    CHECK(rated.diamond == Rating{known.diamond});
    CHECK(RatingRange{known.rating, known.rating}.can_occur());
  }
}

TEST_CASE("a range test passes a puzzle's own rating, and no other") {
  for (const RatedPuzzle& known : rated_puzzles) {
    if (known.rating > 85) continue;
    CAPTURE(known.text);
    const Puzzle puzzle = parse(known.text);
    CHECK(rating_within(puzzle, {known.rating, known.rating}) == Rating{known.rating});
    CHECK_FALSE(rating_within(puzzle, {known.rating + 1}));
    const Reach below = rate_up_to(puzzle, known.rating - 1);
    CHECK(below.hardest.tenths < known.rating);
    CHECK(below.open_cells > 0);
    CHECK_FALSE(below.rating());
  }
}

TEST_CASE("what needs nested chains has only a lower bound") {
  const Puzzle puzzle = parse(beyond_the_scale);
  CHECK(rate(puzzle).rating->to_string() == ">=9.5");
  CHECK(rating_within(puzzle, {90}) == Rating::beyond());
  CHECK_FALSE(rating_within(puzzle, {90, 100}));
}

TEST_CASE("no step removes a digit of the solution, and listing them changes no rating") {
  const std::uint64_t count = is_thorough() ? 100'000 : 200;
  std::set<std::string> techniques;
  Supervisor supervisor;
  generate({.seed = 13}, 0, count, supervisor, [&](std::uint64_t, const Generated& made) {
    for (const Step& step : check_steps(made).steps) techniques.insert(step.technique);
  });
  CHECK(techniques.size() > 15);
}

TEST_CASE("other rules have a grade and its steps, but no rating") {
  const Variant kings{.rules = {{&rule::antiking}, {&rule::falling_diagonal}}};
  Supervisor supervisor;
  for (const SharedRules& rules :
       {Rules::plain({2, 3}), Rules::plain({2, 3}, 2), Rules::of(classic, {kings})}) {
    generate({rules}, 0, 5, supervisor, [&](std::uint64_t, const Generated& made) {
      const Rated rated = check_steps(made);
      CHECK_FALSE(rated.rating);
      CHECK(rated.is_solved == (rated.difficulty != Difficulty::expert));
    });
  }
}

TEST_CASE("skipping what has not changed never misses a step") {
  for (const RatedPuzzle& known : rated_puzzles) {
    if (known.rating > 80 || known.rating % 5 != 0) continue;
    Puzzle puzzle = parse(known.text);
    rater::Board board(puzzle);
    for (const Step& step : rate(puzzle, {.steps = true}).steps) {
      if (step.rating->tenths > 25) {
        board.write_to(puzzle);
        CHECK(rate(puzzle).diamond == step.rating);
      }
      replay(step, board);
    }
  }
}

TEST_CASE("the closure has exactly the chains that can be traced") {
  Random random(7);
  for (const int clues : {17, 28, 40}) {
    const rater::Links links(rater::Board(random_puzzle(random, classic, clues)));
    check_closure(links, rater::Linking::one_digit);
    check_closure(links, rater::Linking::bivalue);
    check_closure(links, rater::Linking::mixed);
  }
}

TEST_CASE("only a puzzle with exactly one solution is rated") {
  Random random(3);
  for (int round = 0; round < 90; ++round) {
    const Puzzle puzzle = round % 2 == 0 ? awkward_puzzle(random, classic, 40 + round % 42)
                                         : awkward_puzzle(random, {2, 3}, 14 + round % 23);
    if (reference_count(puzzle, 2) == 1) {
      CHECK(rate(puzzle).difficulty);
    } else {
      CHECK_THROWS_AS(rate(puzzle), Refusal);
    }
  }
}

TEST_CASE("wherever the deadline falls, there is the right rating or none") {
  const RatedPuzzle& known = *std::ranges::find(rated_puzzles, 66, &RatedPuzzle::rating);
  const Puzzle puzzle = parse(known.text);
  int reading = 1;
  for (; !rate(puzzle, {}, expiring_at_reading(reading)).rating; ++reading) {
    const Rated rated = rate(puzzle, {}, expiring_at_reading(reading));
    CHECK(rated.ending == Ending::timeout);
    CHECK_FALSE((rated.difficulty || rated.pearl || rated.is_solved));
    CHECK_FALSE(rating_within(puzzle, {}, expiring_at_reading(reading)));
  }
  CHECK(reading > 3);
  CHECK(rate(puzzle, {}, expiring_at_reading(reading)).rating == Rating{66});
}

TEST_CASE("a range of ratings is read in tenths") {
  CHECK(RatingRange::parse("7.2") == RatingRange{72, 72});
  CHECK(RatingRange::parse("2-4.50") == RatingRange{20, 45});
  CHECK(RatingRange::parse("9-") == RatingRange{90, RatingRange::top});
  for (const char* text : {"", "-", "-3", "4-2", "7.25", "7.", ".5", "x", "1-2-3", "100", "1e1"}) {
    CHECK_FALSE(RatingRange::parse(text));
  }
  CHECK_FALSE(RatingRange{63, 64}.can_occur());
}

}  // namespace sudkit::test
