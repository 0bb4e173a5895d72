#include "engine/board/clashes.hpp"

#include "engine/board/checker.hpp"
#include "tests/support/cases.hpp"
#include "tests/support/random_rules.hpp"

namespace sudkit::test {

TEST_CASE("every clashing given is found, and no other") {
  using Cells = std::vector<int>;
  CHECK(clashing_givens(parse("1..1.2......3..3")) == Cells{0, 3, 12, 15});
  CHECK(clashing_givens(parse("12.............. 1.2.............", true)) == Cells{0, 16});
  CHECK(clashing_givens(parse(".Shape~4x4.WhiteDot~R1C1~R1C2.~R1C1_1~R1C2_3")) == Cells{0, 1});
  CHECK(clashing_givens(parse(".Shape~4x4.Cage~3~R1C1~R1C2.~R1C2_4~R4C4_1")) == Cells{1});
  CHECK(clashing_givens(parse(".Shape~4x4.Sum~4~R1C1~R3C3.~R1C1_1~R3C3_1")) == Cells{0, 10});
  CHECK(clashing_givens(parse(".Shape~4x4.Sum~4~R1C1~R3C3.~R1C1_2~R3C3_2")).empty());
}

TEST_CASE("givens clash only where there is no solution") {
  Random random(1);
  int clashes = 0;
  for (const RuleKind* kind : every_rule_kind()) {
    for (int round = 0; round < 4; ++round) {
      const Puzzle plain = random_puzzle(random, {2, 2}, 8);
      const Puzzle puzzle = with_rules(plain, {random_rule(*kind, plain.layout(), random)});
      const bool clash = !clashing_givens(puzzle).empty();
      CAPTURE(kind->name);
      CHECK((clash ? brute_force(puzzle).empty() : !find_clash(puzzle)));
      clashes += clash ? 1 : 0;
    }
  }
  CHECK(clashes > 10);
}

}  // namespace sudkit::test
