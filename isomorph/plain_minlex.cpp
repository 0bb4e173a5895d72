#include "isomorph/plain_minlex.hpp"

#include <algorithm>

#include "isomorph/line_orders.hpp"

namespace sudkit::minlex {
namespace {

/// A row's digits, counting from 1, with 0 for a blank.
using Line = std::array<std::uint8_t, largest_side>;

class PlainSearch {
 public:
  explicit PlainSearch(Shape shape) : side_(shape.side()), band_height_(shape.box_height) {
    least_[0] = beyond_all;
  }

  void try_columns(const Puzzle& puzzle, bool is_transposed, const Order& order) {
    for (int row = 0; row < side_; ++row) {
      for (int place = 0; place < side_; ++place) {
        const DigitSet cell =
            puzzle.cells[is_transposed ? order[place] * side_ + row : row * side_ + order[place]];
        rows_[row][place] = is_single(cell) ? lowest(cell) + 1 : 0;
      }
    }
    extend(0, first_digits(side_), 0, {}, 1);
  }

  void write(CanonicalForm& form) const {
    for (int cell = 0; cell < side_ * side_; ++cell) {
      const int name = least_[cell / side_][cell % side_];
      form.puzzle.cells[cell] = name == 0 ? first_digits(side_) : only(name - 1);
    }
    form.automorphisms = maps_;
  }

 private:
  static constexpr Line beyond_all{largest_side + 1};

  struct Names {
    std::array<std::uint8_t, largest_side + 1> of_digit{};
    std::uint8_t count = 0;

    Line apply(Line line) {
      for (std::uint8_t& digit : line) {
        if (digit != 0 && of_digit[digit] == 0) of_digit[digit] = ++count;
        digit = of_digit[digit];
      }
      return line;
    }
  };

  /// `band` is that of the last row. Equal rows of a band are tried once, for `maps` cell maps.
  void extend(int depth, DigitSet unused, DigitSet band, const Names& names, std::uint32_t maps) {
    if (depth == side_) {
      maps_ += maps;
      return;
    }
    for (const int row : Members((unused & band) != 0 ? unused & band : unused)) {
      Names more = names;
      const Line renamed = more.apply(rows_[row]);
      if (renamed > least_[depth]) continue;
      const DigitSet own_band = first_digits(band_height_) << (row - row % band_height_);
      DigitSet twins = 0;
      for (const int other : Members(unused & own_band)) {
        if (rows_[other] == rows_[row]) twins |= only(other);
      }
      if (row != lowest(twins)) continue;
      if (renamed < least_[depth]) {
        least_[depth] = renamed;
        least_[depth + 1] = beyond_all;
        maps_ = 0;
      }
      extend(depth + 1, unused & ~only(row), own_band, more, maps * size_of(twins));
    }
  }

  int side_;
  int band_height_;
  std::array<Line, largest_side> rows_{};
  std::array<Line, largest_side + 1> least_{};
  std::uint32_t maps_ = 0;  ///< that give `least_`
};

}  // namespace

void find_plainly(const Puzzle& puzzle, CanonicalForm& form) {
  const Shape shape = puzzle.shape();
  PlainSearch search(shape);
  for (const Order& order : line_orders(shape.box_height, shape.box_width)) {
    search.try_columns(puzzle, false, order);
    if (shape.box_height == shape.box_width) search.try_columns(puzzle, true, order);
  }
  search.write(form);
}

}  // namespace sudkit::minlex
