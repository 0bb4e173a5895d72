// Filling without search. For each band, first deal each box's digits to its columns, avoiding
// what those columns hold above; then draw the rows from the columns' digits. Both steps take
// matchings from regular bipartite graphs, which always have one (Hall's theorem), so a 64x64 grid
// is no harder than a 4x4. Any grid can be taken apart the same way, so any grid can come out.

#include "generator/fill.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <span>
#include <vector>

#include "generator/sampling.hpp"

namespace sudkit {
namespace {

using Options = std::array<DigitSet, max_side>;

/// Gives each of `side` slots a different digit from its options, at random.
class Matcher {
 public:
  Matcher(int side, Random& random) : side_(side), random_(random) {
    std::iota(order_.begin(), order_.begin() + side, 0);
  }

  bool match(const Options& options) {
    free_ = first_digits(side_);
    const std::span order(order_.data(), side_);
    random_.shuffle(order);
    return std::ranges::all_of(order, [&](int slot) {
      DigitSet tried = 0;
      return augment(options, slot, tried);
    });
  }

  DigitSet digit_of(int slot) const { return only(digit_of_[slot]); }

 private:
  /// Takes a free digit, or else one whose holder can move on to another.
  bool augment(const Options& options, int slot, DigitSet& tried) {
    while (const DigitSet untried = options[slot] & ~tried) {
      const int digit = random_.member_of((untried & free_) != 0 ? untried & free_ : untried);
      tried |= only(digit);
      if (!has(free_, digit) && !augment(options, holder_of_[digit], tried)) continue;
      free_ &= ~only(digit);
      holder_of_[digit] = slot;
      digit_of_[slot] = digit;
      return true;
    }
    return false;
  }

  int side_;
  Random& random_;
  DigitSet free_ = 0;
  std::array<int, max_side> order_{};
  std::array<int, max_side> holder_of_{};
  std::array<int, max_side> digit_of_{};
};

/// For each column, the digits that it gets in the next band.
Options deal_to_columns(Shape shape, const Options& unused, Matcher& matcher) {
  Options dealt{};
  Options slots;
  for (int first = 0; first < shape.side(); first += shape.box_width) {
    const auto column_of = [&](int slot) { return first + slot / shape.box_height; };
    for (int slot = 0; slot < shape.side(); ++slot) slots[slot] = unused[column_of(slot)];
    matcher.match(slots);
    for (int slot = 0; slot < shape.side(); ++slot) {
      dealt[column_of(slot)] |= matcher.digit_of(slot);
    }
  }
  return dealt;
}

/// Can fail only where `band`'s cells rule out some digits, as in the second grid of a pair.
bool draw_rows(Shape shape, Options columns, std::span<const DigitSet> allowed,
               std::span<DigitSet> band, Matcher& matcher) {
  const int side = shape.side();
  Options slots;
  for (int first = 0; first < std::ssize(band); first += side) {
    for (int column = 0; column < side; ++column) {
      slots[column] = columns[column] & allowed[first + column];
    }
    if (!matcher.match(slots)) return false;
    for (int column = 0; column < side; ++column) {
      band[first + column] = matcher.digit_of(column);
      columns[column] ^= band[first + column];
    }
  }
  return true;
}

bool fill_grid(Shape shape, std::span<const DigitSet> allowed, std::span<DigitSet> grid,
               Matcher& matcher) {
  constexpr int tries_per_band = 32;
  const int band_cells = shape.box_height * shape.side();
  Options unused;
  unused.fill(first_digits(shape.side()));
  for (int first = 0; first < shape.cells(); first += band_cells) {
    Options dealt;
    int tries = 0;
    do {
      if (++tries > tries_per_band) return false;
      dealt = deal_to_columns(shape, unused, matcher);
    } while (
        !draw_rows(shape, dealt, allowed.subspan(first), grid.subspan(first, band_cells), matcher));
    for (int column = 0; column < shape.side(); ++column) unused[column] ^= dealt[column];
  }
  return true;
}

Puzzle random_plain_solution(const SharedRules& rules, Random& random) {
  const Shape shape = rules->shape();
  Puzzle solution = Puzzle::blank(rules);
  std::vector<DigitSet> allowed(shape.cells(), solution.all_digits());
  Matcher matcher(shape.side(), random);
  for (int index = 0; index < rules->grids(); ++index) {
    const auto grid = std::span(solution.cells).subspan(index * allowed.size(), allowed.size());
    while (!fill_grid(shape, allowed, grid, matcher)) {
    }
    for (int cell = 0; cell < shape.cells(); ++cell) allowed[cell] &= ~grid[cell];
  }
  return solution;
}

}  // namespace

std::optional<Puzzle> random_solution(const SharedRules& rules, Random& random,
                                      const Budget& budget) {
  if (rules->is_plain()) return random_plain_solution(rules, random);
  return sample_solution(Puzzle::blank(rules), random, budget);
}

}  // namespace sudkit
