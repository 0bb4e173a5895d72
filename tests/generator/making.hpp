#pragma once

#include <algorithm>
#include <vector>

#include "generator/generator.hpp"
#include "tests/support/cases.hpp"

namespace sudkit::test {

inline std::vector<Generated> make(const Request& request, std::uint64_t begin, std::uint64_t end) {
  std::vector<Generated> made;
  Supervisor supervisor;
  CHECK(generate(request, begin, end, supervisor, [&](std::uint64_t, const Generated& generated) {
          made.push_back(generated);
        }) == Ending::finished);
  REQUIRE(made.size() == end - begin);
  return made;
}

inline std::vector<Puzzle> puzzles_of(const std::vector<Generated>& made) {
  std::vector<Puzzle> puzzles(made.size());
  std::ranges::transform(made, puzzles.begin(), &Generated::puzzle);
  return puzzles;
}

}  // namespace sudkit::test
