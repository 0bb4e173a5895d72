#include <string>

#include "engine/run/natural.hpp"
#include "tests/support/cases.hpp"

namespace sudkit::test {

TEST_CASE("large naturals print as they were parsed") {
  Random random(1);
  for (int length = 1; length < 700; length += 1 + length / 30) {
    std::string digits(length, '9');
    CHECK(Natural::parse(digits)->to_string() == digits);
    CHECK((*Natural::parse(digits) + 1).to_string() == "1" + std::string(length, '0'));
    for (char& digit : digits) digit = static_cast<char>('0' + random.below(10));
    CHECK(Natural::parse("7" + digits)->to_string() == "7" + digits);
  }
}

TEST_CASE("the count of a million free variables prints in full") {
  const std::string digits = (Natural(1) << 1'000'000).to_string();
  CHECK(digits.size() == 301'030);
  constexpr std::uint64_t prime = 1'000'000'007;
  std::uint64_t printed = 0;
  for (const char digit : digits) printed = (10 * printed + (digit - '0')) % prime;
  std::uint64_t power = 1;
  for (int bit = 0; bit < 1'000'000; ++bit) power = 2 * power % prime;
  CHECK(printed == power);
}

}  // namespace sudkit::test
