#include <map>
#include <set>
#include <vector>

#include "engine/board/checker.hpp"
#include "isomorph/isomorph.hpp"
#include "tests/support/cases.hpp"
#include "tests/support/random_rules.hpp"

namespace sudkit::test {
namespace {

/// Grid by grid, the image must be kept by the moved rules just if the original is by its own.
void check_images(const Puzzle& variant, const std::vector<Puzzle>& grids, std::uint64_t seed) {
  const Puzzle image = random_isomorph(variant, seed);
  for (const Puzzle& grid : grids) {
    const Puzzle filled{variant.rules, grid.cells};
    CHECK(solves(random_isomorph(filled, seed), image) == solves(filled, variant));
  }
}

}  // namespace

TEST_CASE("an isomorph has as many solutions, at any size, in pairs and with pencil marks") {
  Random random(4);
  for (const Shape shape : {Shape{2, 2}, Shape{2, 3}, Shape{3, 2}, classic, Shape{3, 4}}) {
    for (int round = 0; round < 12; ++round) {
      const int grids = 1 + round % 2;
      const Puzzle puzzle = awkward_puzzle(random, shape, grids * shape.cells() * 3 / 5, grids);
      const Puzzle image = random_isomorph(puzzle, 7, round);
      CHECK(image.clues() == puzzle.clues());
      CHECK(reference_count(image, 50) == reference_count(puzzle, 50));
    }
  }
}

TEST_CASE("every member of a class comes about equally often") {
  const Puzzle grid = parse("1234341221434321");
  std::map<std::vector<DigitSet>, int> times;
  for (int index = 0; index < 9600; ++index) ++times[random_isomorph(grid, 1, index).cells];
  REQUIRE(times.size() == 96);
  double chi_square = 0;
  for (const auto& member : times) {
    chi_square += (member.second - 100) * (member.second - 100) / 100.0;
  }
  CHECK(chi_square < 145);  // passed 999 times in 1,000, with 95 degrees of freedom
}

TEST_CASE("every kind of rule turns with the grid, or is refused") {
  Random random(5);
  const Puzzle blank = Puzzle::blank(Shape{2, 2});
  std::vector<Puzzle> grids = brute_force(blank);
  std::set<const RuleKind*> refused;
  for (const RuleKind* kind : every_rule_kind()) {
    CAPTURE(kind->name);
    for (int round = 0; round < 6; ++round) {
      random.shuffle(grids);
      const Puzzle variant = with_rules(blank, {random_rule_for(*kind, grids[0], random)});
      try {
        check_images(variant, {grids.begin(), grids.begin() + 8}, random.next());
      } catch (const Refusal&) {
        refused.insert(kind);
      }
    }
  }
  CHECK(refused == std::set{&rule::column_indexer, &rule::row_indexer, &rule::box_indexer});
}

TEST_CASE("regions turn with the grid, and a killer keeps its digits") {
  const Puzzle jigsaw = parse(".Shape~5x5.NoBoxes.Jigsaw~0001100111222332243344443.~R1C1_1");
  const Puzzle killer = parse(".Shape~4x4.Cage~3~R1C1~R1C2.~R2C1_3");
  std::set<std::vector<DigitSet>> killers;
  for (int seed = 0; seed < 64; ++seed) {
    const Puzzle image = random_isomorph(jigsaw, seed);
    const auto given = std::ranges::find_if(image.cells, is_single) - image.cells.begin();
    CHECK(image.rules->region_of(static_cast<int>(given)) == jigsaw.rules->region_of(0));
    killers.insert(random_isomorph(killer, seed).cells);
  }
  CHECK(killers.size() == 8);
}

}  // namespace sudkit::test
