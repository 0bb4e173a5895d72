#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "engine/board/digits.hpp"
#include "engine/board/shape.hpp"
#include "engine/run/random.hpp"

namespace sudkit {

/// For each digit of a box, the row or the column of the box that it stands in.
using BoxLines = std::array<std::uint8_t, 9>;

/// The columns of each box of a band. A band of two boxes has zeros for the third.
using BandColumns = std::array<BoxLines, 3>;

/// The ways to fill a band of two or three rows when the digits of each column are known. Ways that
/// differ only in the order of the rows count as one.
class BandFillings {
 public:
  explicit BandFillings(Shape shape);

  int count(const BandColumns& columns);

  /// No band has more.
  int most() const { return most_; }

  /// Draws one way, and an order for its rows.
  void draw(const BandColumns& columns, Random& random, std::span<DigitSet> band);

 private:
  using Cells = std::uint32_t;
  using Placement = std::array<Cells, 9>;  ///< the cells of each digit

  /// Passes each way to `visit`, until that returns false.
  template <class Visit>
  void list(const BandColumns& columns, const Visit& visit) const;

  Shape shape_;
  std::vector<std::array<int, 3>> row_orders_;
  /// An open hash table, with a key and its count in each word: a grid takes some eighty look-ups,
  /// and a standard map would double its cost. There are 22,620 keys at most.
  std::vector<std::uint64_t> counts_ = std::vector<std::uint64_t>(1 << 16);
  int most_ = 0;
};

}  // namespace sudkit
