#include <algorithm>
#include <numeric>
#include <set>
#include <string>
#include <vector>

#include "engine/rules/kinds.hpp"
#include "isomorph/isomorph.hpp"
#include "isomorph/plain_minlex.hpp"
#include "tests/support/cases.hpp"
#include "tests/support/random_rules.hpp"

namespace sudkit::test {
namespace {

using Digits = std::vector<int>;

Digits digits_of(const Puzzle& puzzle) {
  Digits digits;
  digits.reserve(puzzle.cells.size());
  for (const DigitSet cell : puzzle.cells) digits.push_back(is_single(cell) ? lowest(cell) + 1 : 0);
  return digits;
}

/// Sifted from all permutations, so that it shares no idea with the code under test.
std::vector<Digits> orders_keeping_groups(int side, int group) {
  std::vector<Digits> orders;
  Digits order(side);
  std::iota(order.begin(), order.end(), 0);
  do {
    int place = 0;
    while (place < side && order[place] / group == order[place - place % group] / group) ++place;
    if (place == side) orders.push_back(order);
  } while (std::next_permutation(order.begin(), order.end()));
  return orders;
}

/// The definition itself: every cell map is tried.
class BruteForce {
 public:
  explicit BruteForce(Shape shape)
      : shape_(shape),
        row_orders_(orders_keeping_groups(shape.side(), shape.box_height)),
        column_orders_(orders_keeping_groups(shape.side(), shape.box_width)) {}

  void check(const Puzzle& puzzle) {
    digits_ = digits_of(puzzle);
    least_.assign(digits_.size(), 10);
    for (const Digits& rows : row_orders_) {
      for (const Digits& columns : column_orders_) {
        try_map(rows, columns, shape_.side(), 1);
        if (shape_.box_height == shape_.box_width) try_map(rows, columns, 1, shape_.side());
      }
    }
    const CanonicalForm form = canonical_form(puzzle);
    CHECK(digits_of(form.puzzle) == least_);
    CHECK(form.automorphisms == maps_);
  }

 private:
  void try_map(const Digits& rows, const Digits& columns, int row_step, int column_step) {
    std::array<int, 10> names{};
    int named = 0;
    bool is_less = false;
    int* least = least_.data();
    for (const int row : rows) {
      for (const int column : columns) {
        const int digit = digits_[row * row_step + column * column_step];
        if (digit != 0 && names[digit] == 0) names[digit] = ++named;
        if (!is_less && names[digit] > *least) return;
        is_less = is_less || names[digit] < *least;
        *least++ = names[digit];
      }
    }
    maps_ = is_less ? 1 : maps_ + 1;
  }

  Shape shape_;
  std::vector<Digits> row_orders_;
  std::vector<Digits> column_orders_;
  Digits digits_;
  Digits least_;
  std::uint32_t maps_ = 0;
};

template <class DigitAt>
Puzzle grid_of(const DigitAt& digit_at) {
  Puzzle grid = Puzzle::blank(classic);
  for (int cell = 0; cell < 81; ++cell) grid.cells[cell] = only(digit_at(cell / 9, cell % 9) % 9);
  return grid;
}

Puzzle most_symmetric_grid() {
  return grid_of(
      [](int row, int column) { return (column / 3 + row) % 3 * 3 + (column + row / 3) % 3; });
}

/// Random, symmetric, or with full lines but faulty boxes; then blanked by cells, lines or digits.
Puzzle grid_with_ties(Random& random) {
  const int kind = random.below(4);
  Puzzle puzzle = kind == 0 ? most_symmetric_grid()
                  : kind == 1
                      ? grid_of([](int row, int column) { return 3 * row + row / 3 + column; })
                      : random_puzzle(random, classic, 81);
  if (random.chance(0.1)) {
    std::swap_ranges(puzzle.cells.data(), &puzzle.cells[9], &puzzle.cells[27]);
  }
  const auto some = [&] {
    return random.pick(std::array{511, 511, 511, 511, 511, 07, 0707, random.below(512)});
  };
  const std::array kept{some(), some(), some(), some()};
  const double density = random.pick(std::array{0.03, 0.1, 0.3, 0.6, 0.95, 1.0, 1.0, 1.0});
  for (int cell = 0; cell < 81; ++cell) {
    const bool stays = has(kept[0], cell / 9) && has(kept[1], cell % 9) &&
                       has(kept[2], classic.box_at(cell / 9, cell % 9)) &&
                       has(kept[3], lowest(puzzle.cells[cell])) && random.chance(density);
    if (!stays) puzzle.cells[cell] = puzzle.all_digits();
  }
  return puzzle;
}

int canonical_cases(int usual) { return is_thorough() ? 20 * usual : usual; }

}  // namespace

TEST_CASE("small canonical forms are those of brute force, clashes included") {
  Random random(1);
  for (const Shape shape : {Shape{2, 2}, Shape{2, 3}, Shape{3, 2}, Shape{2, 4}}) {
    BruteForce every_map(shape);
    for (int round = 0; round < (shape.side() < 8 ? 60 : 2); ++round) {
      Puzzle puzzle = random_puzzle(random, shape, random.below(shape.cells() + 1));
      if (round % 3 == 0) puzzle.cells[random.below(puzzle.size())] = only(0);
      every_map.check(puzzle);
    }
  }
}

TEST_CASE("9x9 canonical forms are those of brute force" * doctest::test_suite("slow")) {
  Random random(2);
  BruteForce every_map(classic);
  Puzzle clashing = random_puzzle(random, classic, 30);
  clashing.cells[0] = clashing.cells[5] = only(3);
  every_map.check(clashing);
  every_map.check(random_puzzle(random, classic, 81));
  every_map.check(random_puzzle(random, classic, 24));
  for (int round = 0; round < canonical_cases(2); ++round) every_map.check(grid_with_ties(random));
}

TEST_CASE("the quick search agrees with the plain one, in any orientation") {
  Random random(3);
  for (int round = 0; round < canonical_cases(70); ++round) {
    Puzzle puzzle = round < 8 ? random_puzzle(random, classic, 81) : grid_with_ties(random);
    // One or two whole bands have an opening of their own.
    if (round < 8) std::fill_n(puzzle.cells.begin(), round % 2 == 0 ? 27 : 54, puzzle.all_digits());
    CanonicalForm expected{puzzle};
    minlex::find_plainly(puzzle, expected);
    for_each_simd_level([&] {
      const CanonicalForm form = canonical_form(random_isomorph(puzzle, random.next()));
      CHECK(form.puzzle.cells == expected.puzzle.cells);
      CHECK(form.automorphisms == expected.automorphisms);
    });
  }
}

TEST_CASE("automorphisms that are known by reasoning") {
  constexpr std::uint32_t all_maps = 2 * 1296 * 1296;
  Puzzle puzzle = Puzzle::blank(classic);
  CHECK(canonical_form(puzzle).automorphisms == all_maps);
  puzzle.cells[40] = only(6);
  CHECK(canonical_form(puzzle).automorphisms == all_maps / 81);
  CHECK(canonical_form(puzzle).puzzle.cells[80] == only(0));
  CHECK(canonical_form(most_symmetric_grid()).automorphisms == 648);
  CHECK(canonical_form(grid_of([](int, int) { return 4; })).automorphisms == all_maps);
}

TEST_CASE("the 288 full 4x4 grids fall into two classes") {
  ClassSet classes;
  std::multiset<std::uint32_t> sizes;
  for (const Puzzle& grid : brute_force(Puzzle::blank(Shape{2, 2}))) {
    const CanonicalForm form = canonical_form(grid);
    if (classes.insert(form)) sizes.insert(128 * 24 / form.automorphisms);
  }
  CHECK(sizes == std::multiset<std::uint32_t>{96, 192});
}

TEST_CASE("blank grids of different shapes are different classes") {
  ClassSet classes;
  for (const bool is_new : {true, false}) {
    for (const Shape shape : {Shape{2, 2}, Shape{2, 3}, Shape{3, 2}, Shape{2, 4}, classic}) {
      CHECK(classes.insert(canonical_form(Puzzle::blank(shape))) == is_new);
    }
  }
}

TEST_CASE("what has no canonical form is refused") {
  const Puzzle blank = Puzzle::blank(classic);
  for (const DigitSet marks : {0, 3, 510}) {
    Puzzle marked = blank;
    marked.cells[17] = marks;
    CHECK_THROWS_AS(canonical_form(marked), Refusal);
  }
  CHECK_THROWS_AS(canonical_form(with_rules(blank, {{&rule::antiking}})), Refusal);
  CHECK_THROWS_AS(canonical_form(Puzzle::blank(classic, 2)), Refusal);
  CHECK_THROWS_AS(canonical_form(Puzzle::blank(Shape{2, 5})), Refusal);
}

}  // namespace sudkit::test
