#include <set>

#include "solver/solver.hpp"
#include "tests/support/cases.hpp"
#include "tests/support/random_rules.hpp"

namespace sudkit::test {

TEST_CASE("each complete method lists a variant's solutions, or refuses its rule") {
  const std::set<const RuleKind*> of_peers{&rule::rising_diagonal,
                                           &rule::falling_diagonal,
                                           &rule::antiknight,
                                           &rule::antiking,
                                           &rule::disjoint_groups,
                                           &rule::windoku,
                                           &rule::extra_region,
                                           &rule::odd,
                                           &rule::even};
  Random random(31);
  for (const RuleKind* kind : every_rule_kind()) {
    CAPTURE(kind->name);
    const Puzzle full = random_puzzle(random, {2, 2}, 16);
    Puzzle puzzle = with_rules(Puzzle::blank(Shape{2, 2}), {random_rule_for(*kind, full, random)});
    std::copy_n(full.cells.begin(), 2, puzzle.cells.begin());
    const std::size_t expected = brute_force(puzzle).size();
    for (const Method method : {Method::automatic, Method::sat, Method::bt, Method::mac}) {
      try {
        const auto take_all = [](const Puzzle&) { return true; };
        CHECK(find_solutions(puzzle, {.method = method, .all = true}, {}, take_all).solutions ==
              expected);
      } catch (const Refusal& refusal) {
        CHECK((is_csp(method) && !of_peers.contains(kind)));
        CHECK(std::string_view(refusal.what()).find(kind->name) != std::string_view::npos);
      }
    }
  }
}

}  // namespace sudkit::test
