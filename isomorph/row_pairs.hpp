#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "isomorph/line_orders.hpp"

namespace sudkit::minlex {

/// In a full grid every first row reads 123456789, under each of 1,296 orders of the columns. What
/// the second row then reads depends only on where each of its digits stands in the first: on one
/// of 12,096 permutations, of 15 kinds. This table has, for each, the orders that make that row
/// least.
class RowPairs {
 public:
  /// A kind, and one of the orders. A lower kind has a lower second row.
  using Link = std::uint16_t;
  static constexpr Link end = UINT16_MAX;

  struct Arrangement {
    Bytes columns;  ///< `in_slots`
    Bytes names;    ///< by column, of its digit in the first row
  };

  static const RowPairs& table();

  /// `above` has, for each column, where the second row's digit is in the first. It is in another
  /// stack.
  Link first(const Bytes& above) const { return first_[index_of(above)]; }
  Link next(Link link) const { return next_[link]; }

  static unsigned kind_of(Link link) { return link / links_per_kind; }
  const Arrangement& arrangement_of(Link link) const {
    return arrangements_[link % links_per_kind];
  }

 private:
  static constexpr int links_per_kind = 2048;
  /// Three of the six columns in other stacks, in order.
  static constexpr int choices = 6 * 5 * 4;

  RowPairs();
  void add_kind(const Bytes& least, const std::vector<Order>& orders);

  int index_of(const Bytes& above) const {
    const int left = choice_numbers_[0][above[0] * 81 + above[1] * 9 + above[2]];
    const int middle = choice_numbers_[1][above[3] * 81 + above[4] * 9 + above[5]];
    const int right = 2 * (above[6] > above[7]) + 2 * (above[6] > above[8]) + (above[7] > above[8]);
    return (left * choices + middle) * 6 + right;
  }

  std::array<std::array<std::uint8_t, 729>, 2> choice_numbers_{};
  std::vector<Arrangement> arrangements_;
  std::vector<Link> first_;
  std::vector<Link> next_;
};

}  // namespace sudkit::minlex
