#include "counter/bands/splits.hpp"

#include <algorithm>
#include <vector>

#include "engine/board/digits.hpp"

namespace sudkit::bands {
namespace {

constexpr unsigned all_nine = 511;

SplitSets sets_from(unsigned first, unsigned second) {
  return {static_cast<std::uint16_t>(first), static_cast<std::uint16_t>(second),
          static_cast<std::uint16_t>(all_nine ^ first ^ second)};
}

/// The eight subsets of a set of three, by size.
struct Subsets {
  explicit Subsets(unsigned set) {
    unsigned subset = 0;
    do {
      const int size = size_of(subset);
      of_size[size][counts[size]++] = subset;
      subset = (subset - set) & set;
    } while (subset != 0);
  }
  std::span<const unsigned> operator[](int size) const {
    return std::span(of_size[size]).first(counts[size]);
  }

  std::array<std::array<unsigned, 3>, 4> of_size{};
  std::array<std::size_t, 4> counts{};
};

}  // namespace

const Splits& Splits::table() {
  static const Splits splits;
  return splits;
}

Splits::Splits() {
  for (unsigned set = 1; set <= all_nine; ++set) {
    base3_[set] = static_cast<std::uint16_t>(3 * base3_[set >> 1] + (set & 1));
  }
  list_splits();
  for (Split first = 0; first < split_count; ++first) list_completions(first);
}

void Splits::list_splits() {
  std::vector<unsigned> threes;
  for (unsigned set = 0; set <= all_nine; ++set) {
    if (size_of(set) == 3) threes.push_back(set);
  }
  Split split = 0;
  for (const unsigned first : threes) {
    for (const unsigned second : threes) {
      SplitSets sets = sets_from(first, second);
      if ((first & second) != 0 || !std::ranges::is_sorted(sets)) continue;
      do {
        sets_[split] = sets;
        by_code_[base3_[sets[1]] + 2 * base3_[sets[2]]] = split++;
      } while (std::ranges::next_permutation(sets).found);
    }
  }
}

// In the second box each digit moves one column right or one left, and in the third the other way.
// The columns stay full only if equally many digits of each move right.
void Splits::list_completions(Split first) {
  const auto [left, middle, right] = sets_[first];
  const Subsets of_left(left);
  const Subsets of_middle(middle);
  const Subsets of_right(right);
  Completion* next = completions_[first].data();
  for (int moving = 0; moving <= 3; ++moving) {
    for (const unsigned from_left : of_left[moving]) {
      for (const unsigned from_middle : of_middle[moving]) {
        for (const unsigned from_right : of_right[moving]) {
          const SplitSets second =
              sets_from(from_right | (middle ^ from_middle), from_left | (right ^ from_right));
          *next++ = {find(second),
                     find(sets_from(all_nine ^ left ^ second[0], all_nine ^ middle ^ second[1]))};
        }
      }
    }
  }
}

Split Splits::with_digits_swapped(Split split, int one, int other) const {
  SplitSets sets = sets_[split];
  for (std::uint16_t& set : sets) {
    if (has(set, one) != has(set, other)) set ^= only(one) | only(other);
  }
  return find(sets);
}

}  // namespace sudkit::bands
