#pragma once

#include <array>
#include <cstdint>

// Columns that are blank in all the rows placed so far are tied: they stand first in their stack,
// in no order yet. So do blank stacks in the grid. A further row sorts them by what it has there.

namespace sudkit::minlex {

/// The value of a digit that has no name yet. Whichever it gets will be above all the others.
inline constexpr unsigned unnamed = 10;

inline constexpr std::array<std::array<std::uint8_t, 3>, 6> orders_of_three = {
    {{0, 1, 2}, {0, 2, 1}, {1, 0, 2}, {1, 2, 0}, {2, 0, 1}, {2, 1, 0}}};

/// Three values up to `unnamed`, the first in the highest place.
constexpr unsigned triple_of(unsigned first, unsigned second, unsigned third) {
  return first << 8 | second << 4 | third;
}

/// To be added to a triple whose first so many values may change places.
constexpr unsigned tied(int count) { return count << 12; }

struct Sorting {
  std::uint16_t least;  ///< the sorted triple
  /// The set of `orders_of_three` that give it. Blanks keep their order, as they stay tied.
  std::uint8_t orders;
  std::uint8_t still_tied;
};

class Ties {
 public:
  static const Ties& table();

  Sorting sort(unsigned tied_triple) const { return sortings_[tied_triple]; }

  /// The set of `orders_of_three` that sort the first `tied_stacks` of these.
  unsigned stack_orders(const std::array<Sorting, 3>& stacks, int tied_stacks) const {
    const auto rank_of = [&](int stack) -> unsigned {
      const unsigned own = stacks[stack].least;
      return (own > 0) + (own > stacks[(stack + 1) % 3].least) +
             (own > stacks[(stack + 2) % 3].least);
    };
    return sort(tied(tied_stacks) + triple_of(rank_of(0), rank_of(1), rank_of(2))).orders;
  }

 private:
  Ties();

  std::array<Sorting, tied(4)> sortings_{};
};

}  // namespace sudkit::minlex
