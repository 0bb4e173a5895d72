#include "isomorph/ties.hpp"

#include <algorithm>

namespace sudkit::minlex {
namespace {

Sorting sorting_of(const std::array<unsigned, 3>& values, int count) {
  Sorting sorting{};
  for (int index = 0; index < 6; ++index) {
    const auto& order = orders_of_three[index];
    bool sorts = true;
    for (int place = count; place < 3; ++place) sorts = sorts && order[place] == place;
    for (int place = 1; place < count; ++place) {
      const int before = order[place - 1];
      const int after = order[place];
      sorts = sorts && values[before] <= values[after] && (values[after] != 0 || before < after);
    }
    if (!sorts) continue;
    sorting.least = triple_of(values[order[0]], values[order[1]], values[order[2]]);
    sorting.orders |= 1 << index;
  }
  sorting.still_tied = std::count(values.begin(), values.begin() + count, 0);
  return sorting;
}

}  // namespace

const Ties& Ties::table() {
  static const Ties ties;
  return ties;
}

Ties::Ties() {
  constexpr unsigned base = unnamed + 1;
  for (unsigned number = 0; number < base * base * base; ++number) {
    const std::array values{number / base / base, number / base % base, number % base};
    for (int count = 0; count <= 3; ++count) {
      sortings_[tied(count) + triple_of(values[0], values[1], values[2])] =
          sorting_of(values, count);
    }
  }
}

}  // namespace sudkit::minlex
