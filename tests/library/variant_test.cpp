#include <doctest/doctest.h>

#include <stdexcept>

#include "sudkit/sudkit.hpp"

TEST_CASE("the library refuses a variant, and keeps the rest of the text") {
  const auto readings =
      sudkit::read_each(".Shape~4x4.AntiKnight\n.Shape~4x4.~R1C1_2\n.Shape~5x5\n");
  REQUIRE(readings.size() == 3);
  CHECK(!readings[0].puzzle);
  CHECK(readings[0].error.find("variant") != std::string::npos);
  CHECK(readings[1].puzzle.value().digit(0) == 2);
  CHECK(!readings[2].puzzle);
  CHECK_THROWS_AS(sudkit::read(".Shape~9x9.Diagonal~1"), std::invalid_argument);
}
