#include "generator/uniform/band_fillings.hpp"

#include <algorithm>
#include <bit>

namespace sudkit {

BandFillings::BandFillings(Shape shape) : shape_(shape) {
  std::array<int, 3> order = {0, 1, 2};
  do {
    row_orders_.push_back(order);
  } while (std::next_permutation(order.begin(), order.begin() + shape.box_height));

  // Boxes with the same columns fall apart into Latin squares, which leaves the most freedom.
  BoxLines aligned{};
  for (int digit = 0; digit < shape.side(); ++digit) aligned[digit] = digit / shape.box_height;
  most_ = count({aligned, aligned, shape.box_height == 3 ? aligned : BoxLines{}});
}

template <class Visit>
void BandFillings::list(const BandColumns& columns, const Visit& visit) const {
  const int side = shape_.side();
  std::array<std::array<Cells, 6>, 9> options{};
  for (int digit = 0; digit < side; ++digit) {
    for (std::size_t order = 0; order < row_orders_.size(); ++order) {
      for (int box = 0; box < shape_.box_height; ++box) {
        const int column = box * shape_.box_width + columns[box][digit];
        options[digit][order] |= Cells{1} << (row_orders_[order][box] * side + column);
      }
    }
  }

  Placement placed = {options[0][0]};  // which fixes the order of the rows
  const auto place = [&](const auto& self, int digit, Cells taken) -> bool {
    if (digit == side) return visit(placed);
    DigitSet fitting = 0;
    for (std::size_t order = 0; order < row_orders_.size(); ++order) {
      fitting |= static_cast<DigitSet>((options[digit][order] & taken) == 0) << order;
    }
    for (; fitting != 0; fitting &= fitting - 1) {
      placed[digit] = options[digit][lowest(fitting)];
      if (!self(self, digit + 1, taken | placed[digit])) return false;
    }
    return true;
  };
  place(place, 1, placed[0]);
}

int BandFillings::count(const BandColumns& columns) {
  // The digits' names do not matter: only how many of them take each path through the columns.
  std::uint64_t key = 0;
  for (int digit = 0; digit < shape_.side(); ++digit) {
    const int width = shape_.box_width;
    const int path = (columns[2][digit] * width + columns[1][digit]) * width + columns[0][digit];
    key += std::uint64_t{1} << 2 * path;
  }
  constexpr int count_bits = 9;
  auto slot = static_cast<std::uint16_t>(key * 0x9E3779B97F4A7C15 >> 48);
  while (counts_[slot] != 0 && counts_[slot] >> count_bits != key) ++slot;
  std::uint64_t& entry = counts_[slot];
  if (entry == 0) {
    entry = key << count_bits;
    list(columns, [&](const Placement&) { return ++entry != 0; });
  }
  return static_cast<int>(entry % (1 << count_bits));
}

void BandFillings::draw(const BandColumns& columns, Random& random, std::span<DigitSet> band) {
  const int side = shape_.side();
  const std::array<int, 3>& row_at = random.pick(row_orders_);
  int to_pass = random.below(count(columns));
  list(columns, [&](const Placement& placed) {
    if (to_pass-- > 0) return true;
    for (int digit = 0; digit < side; ++digit) {
      for (Cells cells = placed[digit]; cells != 0; cells &= cells - 1) {
        const int cell = std::countr_zero(cells);
        band[row_at[cell / side] * side + cell % side] = only(digit);
      }
    }
    return false;
  });
}

}  // namespace sudkit
