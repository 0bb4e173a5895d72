#include "tests/support/reference.hpp"

#include <array>
#include <vector>

namespace sudkit::test {
namespace {

class Backtracking {
 public:
  Backtracking(const Puzzle& puzzle, std::uint64_t limit)
      : puzzle_(puzzle),
        limit_(limit),
        side_(puzzle.side()),
        placed_(puzzle.cells.size()),
        used_(std::size_t{6} * side_) {}

  std::uint64_t count() {
    int best = -1;
    for (int cell = 0; cell < puzzle_.size(); ++cell) {
      if (placed_[cell] == 0 && (best < 0 || size_of(options(cell)) < size_of(options(best)))) {
        best = cell;
      }
      if (best >= 0 && size_of(options(best)) <= 1) break;
    }
    if (best < 0) return ++found_;
    for (const int digit : Members(options(best))) {
      toggle(best, only(digit));
      if (found_ < limit_) count();
      toggle(best, only(digit));
    }
    return found_;
  }

 private:
  std::array<int, 3> houses(int cell) const {
    const int first = cell / (side_ * side_) * 3 * side_;
    const int row = cell / side_ % side_;
    const int column = cell % side_;
    const int box = column / puzzle_.shape().box_width * puzzle_.shape().box_width +
                    row / puzzle_.shape().box_height;
    return {first + row, first + side_ + column, first + 2 * side_ + box};
  }

  DigitSet options(int cell) const {
    DigitSet digits = puzzle_.cells[cell];
    for (const int house : houses(cell)) digits &= ~used_[house];
    return puzzle_.grids() == 1 ? digits
                                : digits & ~placed_[(cell + side_ * side_) % puzzle_.size()];
  }

  void toggle(int cell, DigitSet digit) {
    placed_[cell] ^= digit;
    for (const int house : houses(cell)) used_[house] ^= digit;
  }

  const Puzzle& puzzle_;
  std::uint64_t limit_;
  int side_;
  std::vector<DigitSet> placed_;
  std::vector<DigitSet> used_;
  std::uint64_t found_ = 0;
};

}  // namespace

std::uint64_t reference_count(const Puzzle& puzzle, std::uint64_t limit) {
  return Backtracking(puzzle, limit).count();
}

std::uint64_t reference_count(const Cnf& cnf) {
  std::uint64_t models = 0;
  Model model(cnf.variables() + 1);
  for (std::uint64_t bits = 0; bits < only(cnf.variables()); ++bits) {
    for (int variable = 1; variable <= cnf.variables(); ++variable) {
      model[variable] = has(bits, variable - 1);
    }
    models += satisfies(model, cnf) ? 1 : 0;
  }
  return models;
}

}  // namespace sudkit::test
