#include <algorithm>
#include <set>
#include <vector>

#include "counter/counter.hpp"
#include "engine/board/checker.hpp"
#include "engine/rules/kinds.hpp"
#include "engine/run/parallel.hpp"
#include "generator/generator.hpp"
#include "tests/support/cases.hpp"
#include "tests/support/counting.hpp"

namespace sudkit::test {
namespace {

constexpr Shape four_by_four{2, 2};
constexpr Shape six_by_six{2, 3};

SharedRules everywhere(Layout layout, const std::vector<const RuleKind*>& kinds, int grids = 1) {
  Variant variant;
  for (const RuleKind* kind : kinds) {
    variant.rules.push_back({kind, {}, std::vector(kind->fewest_values, 1)});
  }
  return Rules::of(layout, std::vector(grids, variant));
}

struct Delivery {
  std::vector<Generated> made;
  Outcome outcome;
};

Delivery commission(const Request& request, std::uint64_t begin, std::uint64_t end,
                    const std::optional<Puzzle>& origin = {}) {
  Delivery delivery;
  const auto take = [&](std::uint64_t, const Generated& one) { delivery.made.push_back(one); };
  Supervisor supervisor;
  delivery.outcome = carry_out(request, {begin, end, origin, take}, supervisor);
  return delivery;
}

Generated first_of(const Request& request, const std::optional<Puzzle>& origin = {}) {
  const Delivery delivery = commission(request, 0, 1, origin);
  REQUIRE_MESSAGE(delivery.made.size() == 1, delivery.outcome.refusal);
  return delivery.made.front();
}

bool is_unique_by(CountEngine engine, const Puzzle& puzzle) {
  return count_of(puzzle, {.engine = engine, .limit = 2}).is_exactly(1);
}

/// Unique by the engine that did not make it; and no orbit of clues can go back to `kept`.
void check_needs_its_clues(const Request& request, const Puzzle& puzzle, const Puzzle& kept) {
  const bool made_by_sat = request.engine == DigEngine::sat;
  CHECK(is_unique_by(made_by_sat ? CountEngine::search : CountEngine::sat, puzzle));
  for (const Orbit& orbit : orbits_of(request.symmetry, *puzzle.rules)) {
    const auto clues_of = [&](const Puzzle& some) {
      return std::ranges::count_if(orbit, [&](int cell) { return is_single(some.cells[cell]); });
    };
    CHECK(clues_of(puzzle) % orbit.size() == 0);
    if (clues_of(puzzle) == 0 || clues_of(kept) > 0) continue;
    Puzzle without = puzzle;
    for (const int cell : orbit) without.cells[cell] = kept.cells[cell];
    CHECK_FALSE(is_unique_by(CountEngine::search, without));
  }
}

bool are_connected(Layout layout, const std::vector<int>& cells) {
  std::set<int> unreached(cells.begin() + 1, cells.end());
  for (std::vector<int> reached{cells.front()}; !reached.empty();) {
    const Spot spot = layout.spot_of(reached.back());
    reached.pop_back();
    for (const Spot step : side_steps) {
      const int next = layout.cell_at(spot + step);
      if (unreached.erase(next) != 0) reached.push_back(next);
    }
  }
  return unreached.empty();
}

void check_regions(const Rules& rules) {
  const Layout layout = rules.layout();
  REQUIRE(rules.variants().front().regions);
  CHECK(rules.variants().back().regions == rules.variants().front().regions);
  int regions = 0;
  int rectangles = 0;
  for (const House& house : rules.houses()) {
    if (house.kind != HouseKind::box || house.grid > 0) continue;
    ++regions;
    CHECK(are_connected(layout, house.cells));
    std::set<int> rows;
    std::set<int> columns;
    for (const int cell : house.cells) {
      rows.insert(layout.spot_of(cell).row);
      columns.insert(layout.spot_of(cell).column);
    }
    rectangles += rows.size() * columns.size() == house.cells.size() ? 1 : 0;
    CHECK(std::ranges::any_of(layout.corners(), [&](Spot corner) {
      return std::ranges::includes(layout.cells_in(corner, layout.side(), layout.side()),
                                   house.cells);
    }));
  }
  CHECK(regions == layout.cells() / layout.side());
  CHECK(rectangles <= (layout.is_samurai() ? 7 : regions / 10));
}

/// Returns how many have one cell.
int check_cages(const Rules& rules, Symmetry symmetry) {
  int lone = 0;
  for (const Variant& variant : rules.variants()) {
    std::set<std::vector<int>> cages;
    std::vector<int> covered;
    for (const Rule& cage : variant.rules) {
      if (cage.kind != &rule::cage) continue;
      CHECK(are_connected(rules.layout(), cage.cells));
      CHECK(cage.cells.size() <= 5);
      lone += cage.cells.size() == 1 ? 1 : 0;
      cages.insert(cage.cells);
      covered.insert(covered.end(), cage.cells.begin(), cage.cells.end());
    }
    std::ranges::sort(covered);
    CHECK(std::ranges::equal(covered, rules.every_cell().first(rules.layout().cells())));
    for (std::vector<int> image : cages) {
      for (int& cell : image) cell = image_of(symmetry, rules, cell);
      std::ranges::sort(image);
      CHECK(cages.contains(image));
    }
  }
  return lone;
}

void check_fresh(const Request& request) {
  const auto [puzzle, solution, state, difficulty, rating] = first_of(request);
  CHECK(state == Dig::State::minimal);
  CHECK(solves(solution, puzzle));
  for (const Rule& asked : request.rules->variants().front().rules) {
    CHECK(std::ranges::count(puzzle.rules->variants().back().rules, asked) == 1);
  }
  check_needs_its_clues(request, puzzle, Puzzle::blank(puzzle.rules));
  if (request.jigsaw) check_regions(*puzzle.rules);
  if (request.killer) check_cages(*puzzle.rules, request.symmetry);
  CHECK((puzzle.clues() == 0) == request.killer);
}

/// A thermometer, an odd cell, an even one, and a clue.
Puzzle small_draft() {
  Puzzle draft =
      Puzzle::blank(Rules::of(six_by_six, {{.rules = {{&rule::thermometer, {0, 1, 7}}}}}));
  draft.cells[14] = 0b010101;
  draft.cells[33] = 0b101010;
  draft.cells[10] = only(3);
  return draft;
}

}  // namespace

TEST_CASE("small variants are unique and minimal, with any symmetry and either engine") {
  std::uint64_t seed = 0;
  for (Request request : {
           Request{everywhere(six_by_six, {&rule::rising_diagonal, &rule::falling_diagonal})},
           Request{everywhere(six_by_six, {&rule::antiknight})},
           Request{everywhere(six_by_six, {&rule::antiking}, 2)},
           Request{everywhere(six_by_six, {&rule::banned_difference})},
           Request{everywhere(four_by_four, {&rule::windoku, &rule::disjoint_groups})},
           Request{.rules = everywhere(Shape{1, 5}, {}, 2), .jigsaw = true},
           Request{.rules = everywhere(six_by_six, {&rule::antiking}), .jigsaw = true},
           Request{.rules = everywhere(four_by_four, {}, 2), .killer = true},
           Request{.rules = everywhere(Shape{1, 5}, {}), .jigsaw = true, .killer = true},
       }) {
    for (const DigEngine engine : {DigEngine::search, DigEngine::sat}) {
      request.engine = engine;
      request.seed = ++seed;
      request.symmetry = static_cast<Symmetry>(seed % symmetry_names.size());
      CAPTURE(seed);
      check_fresh(request);
    }
  }
}

TEST_CASE("full-size variants and samurai are too" * doctest::test_suite("slow")) {
  const SharedRules samurai = everywhere(Layout::samurai(), {});
  for (const Request& request : {
           Request{everywhere(classic, {&rule::falling_diagonal, &rule::windoku})},
           Request{.rules = everywhere(classic, {&rule::disjoint_groups}),
           .engine = DigEngine::sat},
           Request{
               everywhere(classic, {&rule::antiknight, &rule::antiking, &rule::banned_difference})},
           Request{.rules = Rules::plain(classic, 2), .jigsaw = true},
           Request{.rules = everywhere(classic, {&rule::antiking}), .jigsaw = true, .killer = true},
           Request{.rules = samurai, .symmetry = Symmetry::rotate90},
           Request{.rules = samurai, .symmetry = Symmetry::mirror, .jigsaw = true},
           Request{.rules = samurai, .symmetry = Symmetry::rotate180, .killer = true},
       }) {
    check_fresh(request);
  }
}

TEST_CASE("regions bend at large and prime sides, and for a pair") {
  for (const SharedRules& rules : {everywhere(Shape{1, 11}, {}), Rules::plain({3, 4}, 2)}) {
    const ClueRange all{rules->cells(), rules->cells()};
    check_regions(*first_of({.rules = rules, .clues = all, .jigsaw = true}).solution.rules);
  }
}

TEST_CASE("cages have the symmetry, and hardly any has one cell") {
  int lone = 0;
  for (std::size_t index = 0; index < symmetry_names.size(); ++index) {
    const auto symmetry = static_cast<Symmetry>(index);
    lone += check_cages(*first_of({.symmetry = symmetry, .killer = true}).puzzle.rules, symmetry);
  }
  CHECK(lone <= 6);
}

TEST_CASE("variant i depends on the seed and i alone") {
  const SharedRules rules = everywhere(six_by_six, {&rule::rising_diagonal});
  for (const Request& request :
       {Request{rules}, Request{.rules = rules, .jigsaw = true},
        Request{.rules = rules, .killer = true}, Request{.completes = true}}) {
    const std::optional<Puzzle> origin =
        request.completes ? std::optional(small_draft()) : std::nullopt;
    Delivery all;
    Delivery shard;
    with_threads(1, [&] { all = commission(request, 0, 4, origin); });
    with_threads(3, [&] { shard = commission(request, 2, 4, origin); });
    REQUIRE(all.made.size() == 4);
    CHECK(all.made[0].puzzle != all.made[1].puzzle);
    CHECK(std::ranges::equal(std::span(all.made).subspan(2), shard.made, {}, &Generated::puzzle,
                             &Generated::puzzle));
  }
}

TEST_CASE("a draft is completed with clues that it needs, and keeps its own") {
  const Puzzle draft = small_draft();
  for (const Request& request :
       {Request{.completes = true}, Request{.symmetry = Symmetry::rotate90, .completes = true},
        Request{.symmetry = Symmetry::mirror, .engine = DigEngine::sat, .completes = true}}) {
    const Puzzle completed = first_of(request, draft).puzzle;
    check_needs_its_clues(request, completed, draft);
    for (int cell = 0; cell < draft.size(); ++cell) {
      const DigitSet now = completed.cells[cell];
      CHECK((now == draft.cells[cell] || (is_single(now) && (now & draft.cells[cell]) != 0)));
    }
    CHECK(first_of(request, completed).puzzle == completed);
  }
  CHECK(first_of({.clues = ClueRange{20, 20}, .completes = true}, draft).puzzle.clues() == 20);
  CHECK(
      grade(first_of({.difficulty = Difficulty::easy, .completes = true}, Puzzle::blank(six_by_six))
                .puzzle) == Difficulty::easy);

  Puzzle hopeless = draft;
  hopeless.cells[0] = only(5);
  CHECK(commission({.completes = true}, 0, 1, hopeless).outcome.refusal ==
        "this puzzle has no solution");
}

TEST_CASE("one given completes a puzzle that lacks one") {
  const Puzzle minimal = first_of({Rules::plain(six_by_six)}).puzzle;
  for (int cell = 0; cell < minimal.size(); ++cell) {
    if (!is_single(minimal.cells[cell])) continue;
    Puzzle draft = minimal;
    draft.cells[cell] = draft.all_digits();
    CHECK(first_of({.completes = true}, draft).puzzle.clues() == minimal.clues());
  }
}

TEST_CASE("digging keeps pencil marks, and can take every given") {
  Puzzle marked = first_of({}).solution;
  for (int cell = 0; cell < marked.size(); cell += 5) {
    marked.cells[cell] = (marked.cells[cell] & 0b010101010) != 0 ? 0b010101010 : 0b101010101;
  }
  Puzzle marks_alone = marked;
  std::ranges::replace_if(marks_alone.cells, is_single, marked.all_digits());
  const Puzzle dug = first_of({}, marked).puzzle;
  check_needs_its_clues({}, dug, marks_alone);
  for (int cell = 0; cell < marked.size(); cell += 5) CHECK(dug.cells[cell] == marked.cells[cell]);

  const Generated killer = first_of({.rules = Rules::plain(six_by_six), .killer = true});
  for (const Puzzle& origin : {killer.solution, killer.puzzle}) {
    CHECK(first_of({.clues = ClueRange{0, 0}}, origin).puzzle == killer.puzzle);
  }
}

TEST_CASE("an impossible mixture is refused") {
  const SharedRules kings = everywhere(four_by_four, {&rule::antiking, &rule::antiknight});
  for (const Request& request :
       {Request{kings}, Request{.rules = kings, .jigsaw = true},
        Request{.rules = kings, .killer = true},
        Request{everywhere(classic, {&rule::rising_diagonal, &rule::falling_diagonal,
                                     &rule::antiknight, &rule::antiking, &rule::windoku})}}) {
    const Delivery delivery = commission(request, 0, 5);
    CHECK(delivery.made.empty());
    CHECK(delivery.outcome.refusal == "no grid keeps all these rules");
  }
  CHECK(why_impossible({.difficulty = Difficulty::easy, .killer = true}));
  CHECK(why_impossible({.rules = Rules::plain({5, 5}), .killer = true}));
  CHECK(why_impossible({.clues = ClueRange{7, 7}, .jigsaw = true}));
  CHECK_FALSE(why_impossible({.clues = ClueRange{8, 8}, .jigsaw = true}));
  CHECK_FALSE(why_impossible({.clues = ClueRange{0, 0}, .killer = true}));
}

TEST_CASE(
    "wherever the deadline falls, an attempt is dropped or is the one that it would have been") {
  const Request request{.rules = Rules::plain(six_by_six), .jigsaw = true, .killer = true};
  const Attempts attempts(request);
  int reading = 1;
  while (!attempts.start(0, 0, expiring_at_reading(reading))) ++reading;
  CHECK(reading > 3);
  CHECK(attempts.start(0, 0, expiring_at_reading(reading))->puzzle ==
        attempts.start(0, 0, {})->puzzle);
}

TEST_CASE("the techniques never strike a variant's solution") {
  const SharedRules diagonal = everywhere(classic, {&rule::rising_diagonal, &rule::antiking});
  for (const Request& request :
       {Request{diagonal}, Request{.jigsaw = true}, Request{everywhere(Layout::samurai(), {})}}) {
    Generated made = first_of(request);
    apply_techniques(made.puzzle);
    CHECK(solves(made.solution, made.puzzle));
  }
}

}  // namespace sudkit::test
