#include <numeric>
#include <set>
#include <vector>

#include "counter/sat_count.hpp"
#include "engine/run/parallel.hpp"
#include "tests/support/cases.hpp"

namespace sudkit::test {
namespace {

struct Projected {
  Cnf cnf;
  std::vector<int> shown;

  Projected(Random& random, int variables, int clauses, int shown_count)
      : cnf(random_formula(random, variables, clauses)), shown(variables) {
    std::iota(shown.begin(), shown.end(), 1);
    random.shuffle(shown);
    shown.resize(shown_count);
  }

  std::uint64_t by_brute_force() const {
    unsigned mask = 0;
    for (const int variable : shown) mask |= 1U << (variable - 1);
    std::set<unsigned> projections;
    Model model(cnf.variables() + 1);
    for (unsigned bits = 0; bits < 1U << cnf.variables(); ++bits) {
      for (int bit = 0; bit < cnf.variables(); ++bit) model[bit + 1] = (bits >> bit & 1) != 0;
      if (satisfies(model, cnf)) projections.insert(bits & mask);
    }
    return projections.size();
  }

  Count count(Shard shard = {}, const std::optional<Natural>& limit = {},
              const Budget& budget = {}) const {
    Progress unwatched;
    return count_projections(cnf, shown, {limit, budget, unwatched}, shard);
  }
};

void check_whole_and_in_shards(const Projected& projected, std::uint64_t shards) {
  const std::uint64_t expected = projected.by_brute_force();
  CHECK(projected.count().is_exactly(expected));
  Natural sum;
  for (std::uint64_t index = 0; index < shards; ++index) {
    const Count part = projected.count({index, shards});
    CHECK(part.is_exact());
    sum += part.at_least();
  }
  CHECK(sum == expected);
  CHECK(projected.count({}, 3).to_string() == (expected < 3 ? std::to_string(expected) : ">=3"));
}

}  // namespace

TEST_CASE("projected counts agree with brute force, whole, in shards and up to a limit") {
  Random random(1);
  for (int round = 0; round < 110; ++round) {
    INFO("round ", round);
    const Projected projected(random, 10, random.below(30), round % 11);
    with_threads(1 + round % 3, [&] { check_whole_and_in_shards(projected, 2 + round % 7); });
  }
}

TEST_CASE("a projection with more models than one session takes is split only on its variables") {
  Random random(2);
  for (int round = 0; round < 3; ++round) {
    Projected projected(random, 14, 1 + round, 12);
    std::vector<Literal> everything(14);
    std::iota(everything.begin(), everything.end(), 1);
    projected.cnf.add(everything);  // so that no variable is dropped
    REQUIRE(projected.by_brute_force() > 1024);
    with_threads(1 + round, [&] { check_whole_and_in_shards(projected, 2); });
  }
}

TEST_CASE("wherever the deadline falls, a projected count is exact or a lower bound") {
  Random random(3);
  const Projected projected(random, 12, 12, 7);
  const std::uint64_t expected = projected.by_brute_force();
  int useful_bounds = 0;
  for (int reading = 1;; ++reading) {
    const Count count = projected.count({}, {}, expiring_at_reading(reading));
    if (count.is_exact()) {
      CHECK(count.is_exactly(expected));
      break;
    }
    CHECK(count.ending() == Ending::timeout);
    CHECK(count.at_least() <= expected);
    useful_bounds += count.at_least() > 0 ? 1 : 0;
  }
  CHECK(useful_bounds > 5);
}

}  // namespace sudkit::test
