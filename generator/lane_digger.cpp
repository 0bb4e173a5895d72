#include "generator/lane_digger.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <vector>

#include "engine/lanes/lane_search.hpp"

namespace sudkit {
namespace {

/// One bit for each of the 81 cells.
using CellSet = __uint128_t;

constexpr CellSet just(int cell) { return CellSet{1} << cell; }

constexpr std::array<std::array<CellSet, 3>, 81> houses_of_cell = [] {
  std::array<std::array<CellSet, 3>, 81> houses{};
  for (int cell = 0; cell < 81; ++cell) {
    for (int other = 0; other < 81; ++other) {
      if (cell / 9 == other / 9) houses[cell][0] |= just(other);
      if (cell % 9 == other % 9) houses[cell][1] |= just(other);
      if (cell / 27 == other / 27 && cell % 9 / 3 == other % 9 / 3) houses[cell][2] |= just(other);
    }
  }
  return houses;
}();

/// A puzzle's clues as sets of cells, cheap to change and to turn into a board.
class Clues {
 public:
  explicit Clues(const Puzzle& puzzle) {
    for (int cell = 0; cell < 81; ++cell) {
      if (is_single(puzzle.cells[cell])) add(cell, lowest(puzzle.cells[cell]));
    }
  }

  void add(int cell, int digit) {
    holes_ &= ~just(cell);
    of_digit_[digit] |= just(cell);
    seen_by_[digit] |= in_sight_of(cell);
  }

  void remove(int cell, int digit) {
    holes_ |= just(cell);
    const CellSet others = of_digit_[digit] ^= just(cell);
    CellSet seen = 0;
    for (const int other : Members(static_cast<std::uint64_t>(others))) seen |= in_sight_of(other);
    for (const int other : Members(static_cast<std::uint64_t>(others >> 64))) {
      seen |= in_sight_of(64 + other);
    }
    seen_by_[digit] = seen;
  }

  /// Whether a single, naked or hidden, puts a removed digit straight back.
  bool forces(int cell, int digit) const {
    const CellSet other_places = holes_ & ~seen_by_[digit] & ~just(cell);
    if (std::ranges::any_of(houses_of_cell[cell],
                            [&](CellSet house) { return (house & other_places) == 0; })) {
      return true;
    }
    CellSet seen_by_others = just(cell);
    for (int other = 0; other < 9; ++other) {
      seen_by_others &= other == digit ? ~CellSet{0} : seen_by_[other];
    }
    return seen_by_others != 0;
  }

  Board9 board_without(int cell, int digit, std::uint32_t owner) const {
    Board9 board;
    board.owner = owner;
    const auto put = [&](int first_word, CellSet cells) {
      for (int band = 0; band < 3; ++band) {
        board.words[first_word + band] = static_cast<BandCells>(cells >> 27 * band) & whole_band;
      }
    };
    for (int each = 0; each < 9; ++each) {
      put(Board9::places(each, 0), (holes_ & ~seen_by_[each]) | of_digit_[each]);
    }
    put(Board9::lone(0), ~holes_);
    board.words[Board9::places(digit, cell / 27)] &= ~(1U << cell % 27);
    return board;
  }

 private:
  static CellSet in_sight_of(int cell) {
    return houses_of_cell[cell][0] | houses_of_cell[cell][1] | houses_of_cell[cell][2];
  }

  CellSet holes_ = just(81) - 1;
  std::array<CellSet, 9> of_digit_{};
  std::array<CellSet, 9> seen_by_{};
};

/// Where one dig stands between two rounds of search.
class LaneDig {
 public:
  explicit LaneDig(Dig& dig) : dig_(&dig), clues_(dig.puzzle), count_(dig.puzzle.clues()) {
    dig.state = Dig::State::minimal;
  }

  /// Removes clues until one needs a search, and gives the board to search; nothing when done.
  std::optional<Board9> next_question(std::uint32_t owner) {
    while (next_orbit_ < dig_->orbits.size()) {
      if (removed_ == 0 &&
          (count_ <= dig_->enough_clues || count_ - orbit().size() < dig_->fewest_clues)) {
        dig_->state = Dig::State::stopped;
        ++next_orbit_;
        continue;
      }
      const int cell = orbit()[removed_];
      clues_.remove(cell, digit_at(cell));
      if (!clues_.forces(cell, digit_at(cell))) {
        return clues_.board_without(cell, digit_at(cell), owner);
      }
      answer(false);
    }
    return std::nullopt;
  }

  void answer(bool has_other_solution) {
    ++removed_;
    if (has_other_solution) {
      for (int index = 0; index < removed_; ++index) {
        clues_.add(orbit()[index], digit_at(orbit()[index]));
      }
    } else if (removed_ == orbit().size()) {
      for (const int cell : orbit()) dig_->puzzle.cells[cell] = first_digits(9);
      count_ -= removed_;
    } else {
      return;
    }
    removed_ = 0;
    ++next_orbit_;
  }

  void cut_short() { dig_->state = Dig::State::cut_short; }

 private:
  const Orbit& orbit() const { return dig_->orbits[next_orbit_]; }
  int digit_at(int cell) const { return lowest(dig_->solution.cells[cell]); }

  Dig* dig_;
  Clues clues_;  ///< ahead of the dig's puzzle while an orbit is half removed
  int count_;
  std::size_t next_orbit_ = 0;
  int removed_ = 0;
};

}  // namespace

void dig_in_lanes(std::span<Dig> digs, const Budget& budget) {
  std::vector<LaneDig> all(digs.begin(), digs.end());
  std::vector<LaneDig*> active;
  active.reserve(all.size());
  for (LaneDig& dig : all) active.push_back(&dig);
  std::vector<Board9> questions;
  std::vector<LaneTally> tallies;
  while (!active.empty() && !budget.spent()) {
    std::erase_if(active, [&](LaneDig* dig) {
      const std::optional<Board9> question =
          dig->next_question(static_cast<std::uint32_t>(questions.size()));
      if (question) questions.push_back(*question);
      return !question;
    });
    tallies.assign(active.size(), {});
    search_lanes(questions, tallies, {.max_solutions = 1});
    for (std::size_t index = 0; index < active.size(); ++index) {
      active[index]->answer(tallies[index].solutions > 0);
    }
  }
  for (LaneDig* dig : active) dig->cut_short();
}

}  // namespace sudkit
