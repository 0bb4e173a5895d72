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

/// For each digit of a box, or each of its places, a place in reading order.
using Places = std::array<std::uint8_t, 9>;

/// Every way to reorder a box within its rows. The first changes nothing.
std::vector<Places> all_row_shuffles(Shape shape) {
  Places places{};
  std::iota(places.begin(), places.end(), 0);
  std::vector<Places> shuffles = {places};
  for (int first = 0; first < shape.side();) {
    const bool is_new = std::next_permutation(&places[first], &places[first] + shape.box_width);
    if (is_new) shuffles.push_back(places);
    first = is_new ? 0 : first + shape.box_width;
  }
  return shuffles;
}

/// Every top band, but for the order within each row of each box.
std::vector<std::array<Places, 3>> all_top_bands(Shape shape) {
  const std::vector<Deal> deals = all_deals(shape.box_height, shape.side());
  std::vector<std::array<Places, 3>> bands(deals.size());
  for (std::size_t index = 0; index < deals.size(); ++index) {
    for (int stack = 0; stack < shape.box_height; ++stack) {
      std::array<int, 3> next_place = {0, shape.box_width, 2 * shape.box_width};
      for (int digit = 0; digit < shape.side(); ++digit) {
        bands[index][stack][digit] = next_place[deals[index][stack][digit]]++;
      }
    }
  }
  return bands;
}

/// What has been drawn for one stack.
struct StackOutline {
  const Places* top_box;
  const Places* shuffle;
  const Deal* columns;

  int top_place_of(int digit) const { return (*shuffle)[(*top_box)[digit]]; }
};

using Outline = std::array<StackOutline, 3>;

/// For boxes that are no higher than wide, so that a band has two or three rows.
class UniformFiller {
 public:
  explicit UniformFiller(Shape shape)
      : shape_(shape),
        top_bands_(all_top_bands(shape)),
        row_shuffles_(all_row_shuffles(shape)),
        column_deals_(all_deals(shape.box_width, shape.side())),
        fillings_(shape) {}

  /// Uniform up to the names of the digits.
  void fill(std::span<DigitSet> grid, Random& random) {
    Outline outline = draw_outline(random);
    while (!keeps(outline, random)) outline = draw_outline(random);

    const int side = shape_.side();
    const int width = shape_.box_width;
    for (int stack = 0; stack < shape_.box_height; ++stack) {
      for (int digit = 0; digit < side; ++digit) {
        const int place = outline[stack].top_place_of(digit);
        grid[place / width * side + stack * width + place % width] = only(digit);
      }
    }
    const std::size_t band_cells = static_cast<std::size_t>(shape_.box_height) * side;
    for (int band = 1; band < width; ++band) {
      fillings_.draw(columns_of(outline, band), random, grid.subspan(band * band_cells));
    }
  }

 private:
  Outline draw_outline(Random& random) const {
    const std::array<Places, 3>& top_band = random.pick(top_bands_);
    Outline outline{};
    for (int stack = 0; stack < shape_.box_height; ++stack) {
      // Renaming the digits will shuffle the first box.
      const Places& shuffle = stack == 0 ? row_shuffles_.front() : random.pick(row_shuffles_);
      outline[stack] = {&top_band[stack], &shuffle, &random.pick(column_deals_)};
    }
    return outline;
  }

  BandColumns columns_of(const Outline& outline, int band) const {
    BandColumns columns{};
    for (int stack = 0; stack < shape_.box_height; ++stack) {
      const StackOutline drawn = outline[stack];
#pragma GCC unroll 9
      for (int digit = 0; digit < 9; ++digit) {
        columns[stack][digit] = (*drawn.columns)[band][drawn.top_place_of(digit)];
      }
    }
    return columns;
  }

  bool keeps(const Outline& outline, Random& random) {
    for (int band = 1; band < shape_.box_width; ++band) {
      const int ways = fillings_.count(columns_of(outline, band));
      if (random.below(fillings_.most()) >= ways) return false;
    }
    return true;
  }

  Shape shape_;
  std::vector<std::array<Places, 3>> top_bands_;
  std::vector<Places> row_shuffles_;
  std::vector<Deal> column_deals_;
  BandFillings fillings_;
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
