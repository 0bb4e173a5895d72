#include "rater/board/board.hpp"

#include "engine/rules/primitives.hpp"

namespace sudkit::rater {

Board::Board(const Puzzle& puzzle)
    : geometry_(Geometry::of(puzzle.rules)),
      side_(puzzle.side()),
      cells_(puzzle.cells.size()),
      houses_(geometry_->houses()),
      places_(houses_.size() * side_) {
  digit_changes_.fill(now_);
  for (int cell = 0; cell < cells(); ++cell) cells_[cell].candidates = puzzle.cells[cell];
  for (const auto [cell, digits] : puzzle.rules->primitives().confinements) {
    cells_[cell].candidates &= digits;
  }
  enter_givens();
  enter_candidates();
}

// Which cells are given is too irregular to branch on.
void Board::enter_givens() {
  for (Cell& cell : cells_) {
    cell.placed = cell.candidates & (DigitSet{is_several(cell.candidates)} - 1);
    cell.candidates ^= cell.placed;
    open_cells_ += static_cast<int>(cell.placed == 0);
  }
  DigitSet repeated = 0;
  for (int house = 0; house < geometry_->houses(); ++house) {
    DigitSet given = 0;
    for (const int cell : geometry_->cells_of(house)) {
      repeated |= given & cells_[cell].placed;
      given |= cells_[cell].placed;
    }
    houses_[house] = {.missing = first_digits(side_) & ~given, .changed = now_};
  }
  for (const auto& [one, other] : geometry_->rules().differing()) {
    repeated |= cells_[one].placed & cells_[other].placed;
    cells_[one].candidates &= ~cells_[other].placed;
    cells_[other].candidates &= ~cells_[one].placed;
  }
  has_clashing_givens_ = repeated != 0;
}

void Board::enter_candidates() {
  const Geometry& geometry = *geometry_;
  for (int cell = 0; cell < cells(); ++cell) {
    if (cells_[cell].placed != 0) continue;
    DigitSet digits = cells_[cell].candidates;
    geometry.for_each_seat(cell, [&](Seat seat) {
      digits &= houses_[seat.house].missing;
      houses_[seat.house].open |= seat.position;
    });
    cells_[cell].candidates = digits;
    for (const int digit : Members(digits)) {
      geometry.for_each_seat(
          cell, [&](Seat seat) { places_[seat.house * side_ + digit] |= seat.position; });
    }
  }
  for (int house = 0; house < geometry.houses(); ++house) {
    DigitSet once = 0;
    DigitSet twice = 0;
    for (const int cell : geometry.cells_of(house)) {
      twice |= once & candidates(cell);
      once |= candidates(cell);
    }
    houses_[house].lone = ~twice;
  }
}

[[gnu::always_inline]] inline void Board::strike(int cell, int digit) {
  const Stamp now = now_;
  const int side = side_;
  cells_[cell].candidates &= ~only(digit);
  digit_changes_[digit] = now;
  geometry_->for_each_seat(cell, [&](Seat seat) {
    Positions& left = places_[seat.house * side + digit];
    left &= ~seat.position;
    houses_[seat.house].lone |= DigitSet{!is_several(left)} << digit;
    houses_[seat.house].changed = now;
  });
}

void Board::remove(int cell, DigitSet digits) {
  for (const int digit : Members(digits & candidates(cell))) strike(cell, digit);
}

void Board::place(int cell, int digit) {
  remove(cell, candidates(cell));
  cells_[cell].placed = only(digit);
  --open_cells_;
  for (const Seat& seat : geometry_->seats_of(cell)) {
    houses_[seat.house].open &= ~seat.position;
    houses_[seat.house].missing &= ~only(digit);
    for (const int position : Members(places(seat.house, digit))) {
      strike(geometry_->cell_at(seat.house, position), digit);
    }
  }
  for (const int partner : geometry_->rules().partners_of(cell)) remove(partner, only(digit));
}

void Board::write_to(Puzzle& puzzle) const {
  for (int cell = 0; cell < cells(); ++cell) {
    puzzle.cells[cell] = cells_[cell].candidates | cells_[cell].placed;
  }
}

}  // namespace sudkit::rater
