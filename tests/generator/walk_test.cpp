// Few clues, patterns and ratings.

#include <set>
#include <span>
#include <string>

#include "engine/rules/kinds.hpp"
#include "engine/run/parallel.hpp"
#include "generator/sampling.hpp"
#include "generator/walk/appraisal.hpp"
#include "rater/rater.hpp"
#include "tests/generator/making.hpp"

namespace sudkit::test {
namespace {

constexpr std::string_view heart =
    ".xx...xx.x..x.x..xx...x...xx.......xx...x...x.x.....x...x...x.....x.x.......x....";

Pattern scattered_pattern(int cells, int clues) {
  std::string text = std::string(clues, 'x') + std::string(cells - clues, '.');
  Random(clues).shuffle(text);
  return Pattern(text);
}

void check_no_orbit_can_go(const Generated& made, Symmetry symmetry) {
  for (const Orbit& orbit : given_orbits(orbits_of(symmetry, *made.puzzle.rules), made.puzzle)) {
    Puzzle without = made.puzzle;
    for (const int cell : orbit) without.cells[cell] = without.all_digits();
    CHECK(rivals_by_search(without, made.solution, 1, UINT64_MAX, {}).others.size() == 1);
  }
}

/// By SAT, which a walk never uses. The reference counter knows no variants, and is slow on few
/// clues.
void check_meets(const Generated& made, const Request& request) {
  const Puzzle& puzzle = made.puzzle;
  CHECK(rivals_by_session(puzzle, made.solution, 1'000'000, {}).is_complete);
  for (const int cell : puzzle.rules->every_cell()) {
    const bool is_given = is_single(puzzle.cells[cell]);
    CHECK(is_given == is_single(puzzle.cells[image_of(request.symmetry, *puzzle.rules, cell)]));
    if (request.pattern) CHECK(is_given == request.pattern->has_clue(*puzzle.rules, cell));
  }
  if (request.clues) {
    CHECK(puzzle.clues() >= request.clues->fewest);
    CHECK(puzzle.clues() <= request.clues->most);
  }
  if (request.difficulty) CHECK(grade(puzzle) == *request.difficulty);
  if (request.rating) {
    CHECK(made.rating == rate(puzzle).rating);
    CHECK(request.rating->contains(made.rating.value()));
  }
  if (made.state == Dig::State::minimal) check_no_orbit_can_go(made, request.symmetry);
}

void check_slack(const Neighbourhood& near, const std::vector<int>& slack) {
  int slack_of_shared = 0;
  for (const DigitSet digits : near.settled.cells) slack_of_shared += size_of(digits) - 1;
  for (std::size_t index = 0; index < near.size(); ++index) {
    const Puzzle neighbour = near.puzzle_of(index);
    const std::uint64_t solutions = reference_count(neighbour, 2);
    const Appraisal appraisal = appraise(neighbour, {});
    CHECK(appraisal.has_no_solution == (solutions == 0));
    CHECK(appraisal.only_solution.has_value() == (solutions == 1));
    if (slack[index] == refuted_slack) {
      CHECK(solutions == 0);
    } else {
      CHECK(slack[index] >= 0);
      CHECK(slack[index] <= slack_of_shared);
      if (slack[index] == 0) CHECK(solutions == 1);
    }
  }
}

std::string refusal_of_pattern(std::string_view text, Request request = {}) {
  try {
    request.pattern = Pattern(text);
  } catch (const Refusal& refusal) {
    return refusal.what();
  }
  return why_impossible(request).value_or("");
}

}  // namespace

TEST_CASE("what a walk learns of its neighbours is true, and the same at every SIMD level") {
  Random random(1);
  std::set<int> seen;
  for (int round = 0; round < 12; ++round) {
    const Puzzle puzzle = round % 3 == 0 ? random_puzzle(random, {2, 3}, 14)
                                         : random_puzzle(random, classic, 30 + round);
    Moves moves(*puzzle.rules, round % 2 == 0 ? Request{} : Request{.pattern = Pattern(heart)},
                random);
    const Neighbourhood& near = moves.around(puzzle);
    const std::vector<int> slack = slack_of_each(near);
    for_each_simd_level([&] { CHECK(slack_of_each(near) == slack); });
    check_slack(near, slack);
    seen.insert(slack.begin(), slack.end());
  }
  CHECK(seen.contains(0));
  CHECK(seen.contains(refuted_slack));
  CHECK(seen.size() > 20);
}

TEST_CASE("a walk reaches few clues, under a symmetry and at a grade") {
  for (const Request& request :
       {Request{.clues = ClueRange{19, 19}},
        Request{.clues = ClueRange{0, 20}, .engine = DigEngine::sat},
        Request{.symmetry = Symmetry::rotate90, .clues = ClueRange{20, 20}},
        Request{.symmetry = Symmetry::diagonal, .clues = ClueRange{20, 20}},
        Request{.clues = ClueRange{20, 20}, .difficulty = Difficulty::expert}}) {
    check_meets(make(request, 0, 1).front(), request);
  }
}

TEST_CASE("a pattern is filled under any rules") {
  const SharedRules diagonal = Rules::of(classic, {{.rules = {{&rule::falling_diagonal}}}});
  for (const Request& request :
       {Request{.symmetry = Symmetry::mirror, .pattern = Pattern(heart)},
        Request{.difficulty = Difficulty::hard, .pattern = Pattern(heart)},
        Request{.pattern = scattered_pattern(81, 60)},
        Request{.pattern = scattered_pattern(81, 81)},
        Request{.rules = diagonal, .pattern = Pattern(heart)},
        Request{.rules = Rules::plain(classic, 2), .pattern = scattered_pattern(81, 32)},
        Request{.rules = Rules::plain({2, 3}),
        .difficulty = Difficulty::expert,
        .pattern = scattered_pattern(36, 11)},
        Request{.rules = Rules::plain({2, 3}), .jigsaw = true, .pattern = scattered_pattern(36, 9)},
        Request{
            .rules = Rules::plain({2, 2}), .killer = true, .pattern = scattered_pattern(16, 2)}}) {
    const std::vector<Generated> made = make(request, 0, 2);
    for (const Generated& each : made) check_meets(each, request);
    CHECK(made[0].puzzle != made[1].puzzle);
  }
}

TEST_CASE("a walk's puzzle is called minimal exactly if it is") {
  CHECK(make({.pattern = scattered_pattern(81, 45)}, 0, 1).front().state == Dig::State::stopped);
  const Generated sparse = make({.clues = ClueRange{19, 19}}, 0, 1).front();
  CHECK(sparse.state == Dig::State::minimal);
}

TEST_CASE("a rating is met with the other options") {
  for (const Request& request :
       {Request{.rating = RatingRange{20, 40}}, Request{.rating = RatingRange{38, 38}},
        Request{.symmetry = Symmetry::flip, .rating = RatingRange{56, 57}},
        Request{.clues = ClueRange{20, 20}, .rating = RatingRange{42, 44}},
        Request{.clues = ClueRange{66, 70}, .rating = RatingRange{10, 10}},
        Request{.difficulty = Difficulty::hard, .rating = RatingRange{0, 30}},
        Request{.rating = RatingRange{45, 46}, .pattern = Pattern(heart)},
        Request{.rating = RatingRange{26, 30}, .uniform = true}}) {
    const Generated made = make(request, 0, 1).front();
    check_meets(made, request);
    if (!request.clues && !request.pattern) CHECK(made.state == Dig::State::minimal);
  }
}

TEST_CASE("a walk's puzzle depends on the seed and its number alone" *
          doctest::test_suite("slow")) {
  for (const Request& request :
       {Request{.clues = ClueRange{19, 19}}, Request{.pattern = Pattern(heart)},
        Request{.rules = Rules::plain({2, 3}, 2), .pattern = scattered_pattern(72, 20)},
        Request{.rating = RatingRange{32, 32}}}) {
    const std::vector<Puzzle> all = puzzles_of(make(request, 0, 4));
    int threads = 1;
    for_each_simd_level([&] {
      with_threads(threads++, [&] {
        CHECK(std::ranges::equal(puzzles_of(make(request, 2, 4)), std::span(all).subspan(2)));
      });
    });
  }
}

TEST_CASE("wherever the deadline falls, a walk gives its own puzzle or none") {
  const Request request{.rating = RatingRange{26, 44}, .pattern = Pattern(heart)};
  const Attempts attempts(request);
  const Puzzle expected = attempts.walk(0, 0, {}).value().puzzle;
  std::optional<Dig> found;
  int reading = 1;
  for (; !found; reading += 1 + reading / 2) {
    found = attempts.walk(0, 0, expiring_at_reading(reading));
  }
  CHECK(reading > 10);
  CHECK(found->puzzle == expected);
}

TEST_CASE("what else is asked for does not change a uniform solution") {
  const std::vector<Generated> any = make({.uniform = true}, 0, 5);
  const std::vector<Generated> hard = make({.difficulty = Difficulty::hard, .uniform = true}, 0, 5);
  CHECK(std::ranges::equal(any, hard, {}, &Generated::solution, &Generated::solution));
}

TEST_CASE("a pattern that cannot work is refused, with the reason") {
  const auto is_refused = [](std::string_view text, std::string_view cause,
                             const Request& request = {}) {
    return refusal_of_pattern(text, request).find(cause) != std::string::npos;
  };
  const std::string row(9, 'x');
  const std::string none(9, '.');
  const std::string two_in_a_band = row + row + row + none + row + none + row + row + row;
  CHECK(is_refused(two_in_a_band, "rows 4 and 6"));
  CHECK(is_refused(two_in_a_band, "rows 4 and 6", {Rules::plain(classic, 2)}));
  CHECK(refusal_of_pattern(two_in_a_band + std::string(heart), {Rules::plain(classic, 2)}).empty());
  CHECK(refusal_of_pattern(two_in_a_band, {.jigsaw = true}).empty());
  CHECK(refusal_of_pattern(row + row + none + none + row + row + row + row + row).empty());
  CHECK(is_refused("x..xxx x..xxx x..xxx x..xxx x..xxx x..xxx", "columns 2 and 3",
                   {Rules::plain({2, 3})}));
  CHECK(is_refused("x... ..x. .x.. ....", "fewer than 4", {Rules::plain({2, 2})}));
  CHECK(is_refused(heart.substr(1), "80 cells"));
  CHECK(is_refused(heart, "lacks the symmetry", {.symmetry = Symmetry::flip}));
  CHECK(is_refused(heart, "has 23 clues", {.clues = ClueRange{24, 30}}));
  CHECK(is_refused("# mine\r\nx.\r\n.o", "line 3, column 2 of the pattern has 'o'"));
  CHECK(is_refused(" \n", "no cells"));
}

TEST_CASE("a samurai's pattern may mark the gaps, and only its unshared lines can swap") {
  const Request samurai{Rules::of(Layout::samurai(), {Variant{}})};
  const auto drawing_without = [&](int row, int other_row) {
    std::string text(441, '.');
    for (const int cell : samurai.rules->every_cell()) {
      const Place place = samurai.rules->place_of(cell);
      if (place.row != row && place.row != other_row) text[21 * place.row + place.column] = 'x';
    }
    return text;
  };
  CHECK(refusal_of_pattern(drawing_without(6, 7), samurai).empty());
  CHECK(Pattern(drawing_without(6, 7)).clues(*samurai.rules) == 369 - 42);
  CHECK(refusal_of_pattern(drawing_without(15, 17), samurai).starts_with("rows 16 and 18"));
  CHECK(refusal_of_pattern(std::string(441, 'x'), samurai).ends_with("r1c10, between the squares"));
  CHECK(refusal_of_pattern(std::string(369, 'x'), samurai).empty());
}

TEST_CASE("ratings and uniform grids are refused where they make no sense") {
  const RatingRange chains{70, 80};
  for (const Request& request :
       {Request{.rating = RatingRange{63, 64}}, Request{.rating = RatingRange{10, 11}},
        Request{.difficulty = Difficulty::hard, .rating = chains},
        Request{.rules = Rules::plain({2, 3}), .rating = chains},
        Request{.jigsaw = true, .rating = chains},
        Request{.rules = Rules::plain({3, 4}), .uniform = true},
        Request{.rules = Rules::plain(classic, 2), .uniform = true},
        Request{.killer = true, .uniform = true},
        Request{.clues = ClueRange{20, 20}, .uniform = true},
        Request{.pattern = Pattern(heart), .uniform = true}}) {
    CHECK(why_impossible(request));
    Supervisor supervisor;
    CHECK_THROWS_AS(generate(request, 0, 1, supervisor, {}), Refusal);
  }
  CHECK(why_no_origin_fits({.uniform = true}));
  CHECK(why_no_origin_fits({.pattern = Pattern(heart)}));
  CHECK_FALSE(why_no_origin_fits({.rating = chains}));
}

}  // namespace sudkit::test
