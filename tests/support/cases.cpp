#include "tests/support/cases.hpp"

#include <atomic>
#include <cstdlib>
#include <memory>
#include <numeric>
#include <span>
#include <string_view>
#include <vector>

#include "engine/run/simd.hpp"
#include "formats/puzzle_reader.hpp"
#include "generator/fill.hpp"

namespace sudkit::test {

Puzzle parse(const std::string& text, bool pair) {
  const std::vector<Entry> entries = read_all(Source::text(text), "test", {.pair = pair});
  REQUIRE(entries.size() == 1);
  REQUIRE(entries.front().error == "");
  return entries.front().puzzle;
}

Puzzle random_puzzle(Random& random, Shape shape, int clues, int grids) {
  Puzzle puzzle = random_solution(Rules::plain(shape, grids), random);
  std::vector<int> cells(puzzle.cells.size());
  std::iota(cells.begin(), cells.end(), 0);
  random.shuffle(cells);
  for (const int cell : std::span(cells).subspan(clues)) puzzle.cells[cell] = puzzle.all_digits();
  return puzzle;
}

Puzzle awkward_puzzle(Random& random, Shape shape, int clues, int grids) {
  Puzzle puzzle = random_puzzle(random, shape, clues, grids);
  const int kind = random.below(3);
  if (kind == 1) puzzle.cells[random.below(puzzle.size())] = only(random.below(shape.side()));
  for (int marks = 0; kind == 2 && marks < shape.side(); ++marks) {
    DigitSet& digits = puzzle.cells[random.below(puzzle.size())];
    if (!is_single(digits)) digits ^= only(random.member_of(digits));
  }
  return puzzle;
}

Cnf random_formula(Random& random, int variables, int clauses) {
  Cnf cnf(variables);
  std::vector<Literal> all(variables);
  std::iota(all.begin(), all.end(), 1);
  for (int clause = 0; clause < clauses; ++clause) {
    random.shuffle(all);
    std::vector<Literal> literals(all.begin(),
                                  all.begin() + (random.chance(0.05) ? 1 : 2 + random.below(3)));
    for (Literal& literal : literals) literal *= random.chance(0.5) ? 1 : -1;
    cnf.add(literals);
  }
  return cnf;
}

bool is_thorough() {
  const char* const setting = std::getenv("SUDKIT_THOROUGH");
  return setting != nullptr && std::string_view(setting) == "1";
}

void for_each_simd_level(const std::function<void()>& test) {
  for (const SimdLevel level : simd_levels()) {
    INFO("SIMD level ", std::string(name_of(level)));
    set_simd_level(level);
    test();
  }
  set_simd_level(simd_levels().front());
}

Budget expiring_at_reading(int reading) {
  return Budget(reading, nullptr,
                [readings = std::make_shared<std::atomic<int>>(0)] { return (*readings)++; });
}

}  // namespace sudkit::test
