// Exactly uniform grids, by rejection. Draw the top band uniformly, and then for each stack how its
// other boxes deal their digits to the columns. All such outlines are equally likely, and the lower
// bands of one can be filled independently. So keep an outline with a chance in proportion to the
// product of its bands' fillings, and fill each band uniformly. At 9x9 one try in 75 is kept.

#include "generator/uniform/uniform_grid.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include "generator/uniform/band_fillings.hpp"

namespace sudkit {
namespace {

/// The lines of each box of a band or a stack, by the digits' places in its first box.
using Deal = std::array<BoxLines, 4>;

/// Every way for `lines` boxes to put each digit once into each of their common lines, when the
/// first box has digit d in line d % `lines`.
std::vector<Deal> all_deals(int lines, int side) {
  BoxLines box{};
  for (int digit = 0; digit < side; ++digit) box[digit] = digit % lines;
  std::vector<Deal> deals = {{box}};

  std::vector<BoxLines> boxes;
  std::sort(box.begin(), box.begin() + side);
  do {
    boxes.push_back(box);
  } while (std::next_permutation(box.begin(), box.begin() + side));

  const auto share_a_line = [&](const BoxLines& one, const BoxLines& other) {
    return !std::equal(one.begin(), one.begin() + side, other.begin(), std::not_equal_to());
  };
  std::erase_if(boxes, [&](const BoxLines& other) { return share_a_line(deals[0][0], other); });
  for (int dealt = 1; dealt < lines; ++dealt) {
    std::vector<Deal> longer;
    for (Deal deal : deals) {
      for (const BoxLines& next : boxes) {
        deal[dealt] = next;
        const auto clashes = [&](const BoxLines& earlier) { return share_a_line(earlier, next); };
        if (std::none_of(&deal[1], &deal[dealt], clashes)) longer.push_back(deal);
      }
    }
    deals = std::move(longer);
  }
  return deals;
}

/// For boxes that are no higher than wide, so that a band has two or three rows.
class UniformFiller {
 public:
  explicit UniformFiller(Shape shape)
      : shape_(shape),
        row_deals_(all_deals(shape.box_height, shape.side())),
        column_deals_(all_deals(shape.box_width, shape.side())),
        fillings_(shape) {}

  /// Uniform up to the names of the digits.
  void fill(std::span<DigitSet> grid, Random& random) {
    do {
      draw_top_band(random);
      for (int stack = 0; stack < shape_.box_height; ++stack) {
        stacks_[stack] = &random.pick(column_deals_);
      }
    } while (!keeps_outline(random));

    const int side = shape_.side();
    for (int stack = 0; stack < shape_.box_height; ++stack) {
      for (int place = 0; place < side; ++place) {
        const int column = stack * shape_.box_width + place % shape_.box_width;
        grid[place / shape_.box_width * side + column] = only(top_[stack][place]);
      }
    }
    const std::size_t band_cells = static_cast<std::size_t>(shape_.box_height) * side;
    for (int band = 1; band < shape_.box_width; ++band) {
      fillings_.draw(columns_of(band), random, grid.subspan(band * band_cells));
    }
  }

 private:
  void draw_top_band(Random& random) {
    const Deal& rows = random.pick(row_deals_);
    const int width = shape_.box_width;
    for (int stack = 0; stack < shape_.box_height; ++stack) {
      std::array<int, 3> next_place = {0, width, 2 * width};
      for (int digit = 0; digit < shape_.side(); ++digit) {
        top_[stack][next_place[rows[stack][digit]]++] = digit;
      }
      // Renaming the digits will shuffle the first box.
      for (int first = 0; stack > 0 && first < shape_.side(); first += width) {
        random.shuffle(std::span(top_[stack]).subspan(first, width));
      }
    }
  }

  BandColumns columns_of(int band) const {
    BandColumns columns{};
    for (int stack = 0; stack < shape_.box_height; ++stack) {
      for (int place = 0; place < shape_.side(); ++place) {
        columns[stack][top_[stack][place]] = (*stacks_[stack])[band][place];
      }
    }
    return columns;
  }

  bool keeps_outline(Random& random) {
    for (int band = 1; band < shape_.box_width; ++band) {
      if (random.below(fillings_.most()) >= fillings_.count(columns_of(band))) return false;
    }
    return true;
  }

  Shape shape_;
  std::vector<Deal> row_deals_;
  std::vector<Deal> column_deals_;
  BandFillings fillings_;
  std::array<std::array<std::uint8_t, 9>, 3> top_{};  ///< the digits of each top box, row by row
  std::array<const Deal*, 3> stacks_{};
};

UniformFiller& filler_for(Shape shape) {
  thread_local std::map<int, UniformFiller> by_side;
  return by_side.try_emplace(shape.side(), shape).first->second;
}

}  // namespace

Puzzle uniform_grid(const SharedRules& rules, Random& random) {
  const Shape shape = rules->shape();
  const int side = shape.side();
  const bool transposed = shape.box_height > shape.box_width;
  std::array<DigitSet, 81> grid{};
  filler_for(transposed ? Shape{shape.box_width, shape.box_height} : shape).fill(grid, random);

  std::array<int, 9> name_of{};
  std::iota(name_of.begin(), name_of.end(), 0);
  random.shuffle(std::span(name_of).first(side));
  Puzzle solution = Puzzle::blank(rules);
  for (int row = 0; row < side; ++row) {
    for (int column = 0; column < side; ++column) {
      const DigitSet digit = transposed ? grid[column * side + row] : grid[row * side + column];
      solution.cells[row * side + column] = only(name_of[lowest(digit)]);
    }
  }
  return solution;
}

}  // namespace sudkit
