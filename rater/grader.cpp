#include "rater/grader.hpp"

#include <algorithm>
#include <span>
#include <utility>
#include <vector>

#include "engine/search/propagator.hpp"

namespace sudkit {
namespace {

/// A square matrix of bits in which a solution picks one bit of each row and each column. Its rows
/// may be a house's cells (and its columns digits), or one digit's places in each line.
class Matrix {
 public:
  explicit Matrix(int size) : size_(size) {}

  DigitSet& operator[](int row) { return rows_[row]; }

  /// Two or three rows confined to as many columns take those columns from the other rows, and the
  /// same the other way round. In a house these are naked and hidden subsets; for a digit, fish.
  bool eliminate_subsets() {
    bool changed = confine_rows();
    Matrix columns = transposed();
    if (columns.confine_rows()) {
      *this = columns.transposed();
      changed = true;
    }
    return changed;
  }

 private:
  static constexpr int largest_subset = 3;

  Matrix transposed() const {
    Matrix result(size_);
    for (int row = 0; row < size_; ++row) {
      for (const int column : Members(rows_[row])) result[column] |= only(row);
    }
    return result;
  }

  bool confine_rows() {
    DigitSet small_rows = 0;
    for (int row = 0; row < size_; ++row) {
      if (!is_single(rows_[row]) && size_of(rows_[row]) <= largest_subset) small_rows |= only(row);
    }
    return extend(0, 0, small_rows);
  }

  bool extend(DigitSet chosen, DigitSet columns, DigitSet candidates) {
    if (chosen != 0 && size_of(chosen) >= size_of(columns)) return take(chosen, columns);
    bool changed = false;
    for (const int row : Members(candidates)) {
      candidates ^= only(row);
      if (size_of(columns | rows_[row]) <= largest_subset) {
        changed |= extend(chosen | only(row), columns | rows_[row], candidates);
      }
    }
    return changed;
  }

  bool take(DigitSet owners, DigitSet columns) {
    DigitSet lost = 0;
    for (const int row : Members(first_digits(size_) & ~owners)) {
      lost |= rows_[row] & columns;
      rows_[row] &= ~columns;
    }
    return lost != 0;
  }

  int size_;
  std::array<DigitSet, max_side> rows_{};
};

class Techniques {
 public:
  explicit Techniques(Puzzle& puzzle)
      : cells_(puzzle.cells), rules_(*puzzle.rules), side_(rules_.digits()) {}

  bool locked_candidates() {
    if (rules_.is_plain()) return locked_in_segments();
    bool changed = false;
    for (const House& house : rules_.houses()) {
      for (int digit = 0; digit < side_; ++digit) changed |= strike_onlookers(house, digit);
    }
    return changed;
  }

  /// A digit confined to one segment of a line or a box leaves the rest of the other.
  bool locked_in_segments() {
    std::vector<DigitSet> in_segment;
    for (const Segment& segment : rules_.segments()) {
      DigitSet& digits = in_segment.emplace_back();
      for (const int cell : segment.cells) digits |= is_single(cells_[cell]) ? 0 : cells_[cell];
    }
    bool changed = false;
    for (const Tiling& tiling : rules_.tilings()) {
      DigitSet once = 0;
      DigitSet twice = 0;
      for (const int index : tiling.segments) {
        twice |= once & in_segment[index];
        once |= in_segment[index];
      }
      for (const int index : tiling.segments) {
        const Segment& segment = rules_.segments()[index];
        changed |=
            strike_outside(segment, segment.line == tiling.house ? segment.box : segment.line,
                           in_segment[index] & ~twice);
      }
    }
    return changed;
  }

  bool subsets() {
    bool changed = false;
    for (const House& house : rules_.houses()) {
      Matrix matrix(side_);
      for (int index = 0; index < side_; ++index) matrix[index] = cells_[house.cells[index]];
      if (!matrix.eliminate_subsets()) continue;
      for (int index = 0; index < side_; ++index) cells_[house.cells[index]] = matrix[index];
      changed = true;
    }
    return changed;
  }

  bool fish() {
    bool changed = false;
    for (int grid = 0; grid < rules_.grids(); ++grid) {
      for (const Spot corner : rules_.layout().corners()) {
        changed |= fish_in_square({grid, corner.row, corner.column});
      }
    }
    return changed;
  }

 private:
  bool fish_in_square(Place corner) {
    bool changed = false;
    std::vector<Matrix> places(side_, Matrix(side_));
    for_each_cell(corner, [&](DigitSet digits, int row, int column) {
      for (const int digit : Members(digits)) places[digit][row] |= only(column);
    });
    for (int digit = 0; digit < side_; ++digit) {
      if (!places[digit].eliminate_subsets()) continue;
      for_each_cell(corner, [&](DigitSet& digits, int row, int column) {
        if (!has(places[digit][row], column)) digits &= ~only(digit);
      });
      changed = true;
    }
    return changed;
  }

  template <class Visit>
  void for_each_cell(Place corner, Visit visit) {
    for (int row = 0; row < side_; ++row) {
      for (int column = 0; column < side_; ++column) {
        visit(cells_[rules_.cell_at({corner.grid, corner.row + row, corner.column + column})], row,
              column);
      }
    }
  }

  /// Locked candidates under any rules: a cell that sees all of a digit's places in a house cannot
  /// have that digit.
  bool strike_onlookers(const House& house, int digit) {
    std::vector<int> onlookers;
    bool is_first = true;
    for (const int place : house.cells) {
      if (!has(cells_[place], digit)) continue;
      const std::span<const int> peers = rules_.peers_of(place);
      if (std::exchange(is_first, false)) {
        std::ranges::copy_if(peers, std::back_inserter(onlookers),
                             [&](int cell) { return has(cells_[cell], digit); });
      }
      std::erase_if(onlookers, [&](int cell) { return std::ranges::count(peers, cell) == 0; });
    }
    for (const int cell : onlookers) cells_[cell] &= ~only(digit);
    return !onlookers.empty();
  }

  bool strike_outside(const Segment& segment, int house, DigitSet digits) {
    if (digits == 0) return false;
    bool changed = false;
    for (const int cell : rules_.houses()[house].cells) {
      if ((cells_[cell] & digits) == 0 || std::ranges::count(segment.cells, cell) != 0) continue;
      cells_[cell] &= ~digits;
      changed = true;
    }
    return changed;
  }

  std::vector<DigitSet>& cells_;
  const Rules& rules_;
  int side_;
};

}  // namespace

Difficulty apply_techniques(Puzzle& puzzle, Difficulty ceiling) {
  Propagator singles(*puzzle.rules);
  Techniques techniques(puzzle);
  Difficulty hardest = Difficulty::easy;
  while (singles.settle(puzzle.cells)) {
    if (puzzle.clues() == puzzle.size()) return hardest;
    if (ceiling >= Difficulty::medium && techniques.locked_candidates()) {
      hardest = std::max(hardest, Difficulty::medium);
    } else if (ceiling >= Difficulty::hard && (techniques.subsets() || techniques.fish())) {
      hardest = Difficulty::hard;
    } else {
      break;
    }
  }
  return Difficulty::expert;
}

}  // namespace sudkit
