#pragma once

#include <algorithm>
#include <numeric>
#include <span>
#include <vector>

// The words in which rules are defined.

namespace sudkit {

inline bool all_differ(std::vector<int> numbers) {
  std::ranges::sort(numbers);
  return std::ranges::adjacent_find(numbers) == numbers.end();
}

inline int total_of(std::span<const int> digits) {
  return std::accumulate(digits.begin(), digits.end(), 0);
}

/// All but the two ends.
inline std::span<const int> inside_of(std::span<const int> line) {
  return line.subspan(1, line.size() - 2);
}

/// Whether the test holds for each digit with the `reach` that follow it.
template <class Test>
bool each_within(int reach, std::span<const int> digits, Test test) {
  for (int first = 0; first < std::ssize(digits); ++first) {
    for (int next = first + 1; next < std::ssize(digits) && next - first <= reach; ++next) {
      if (!test(digits[first], digits[next])) return false;
    }
  }
  return true;
}

template <class Test>
bool each_step(std::span<const int> digits, Test test) {
  return each_within(1, digits, test);
}

template <class Test>
bool each_pair(std::span<const int> digits, Test test) {
  return each_within(static_cast<int>(digits.size()), digits, test);
}

inline bool are_apart(int difference, int one, int other) {
  return one - other == difference || other - one == difference;
}

inline bool are_in_ratio(int ratio, int one, int other) {
  return one == ratio * other || other == ratio * one;
}

inline bool add_up_to(int sum, int one, int other) { return one + other == sum; }

}  // namespace sudkit
