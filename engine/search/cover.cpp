#include "engine/search/cover.hpp"

#include <algorithm>
#include <utility>

#include "engine/constraints/constraints.hpp"

namespace sudkit {
namespace {

constexpr std::size_t most_state_words = 4 << 20;

void unite(const Word* __restrict row, int words, Word* __restrict into) {
  for (int word = 0; word < words; ++word) into[word] |= row[word];
}

bool has_field_without_room_for_guard(const Puzzle& settled) {
  if (settled.side() < 64) return false;
  return settled.rules->constraints() != nullptr ||
         std::ranges::count(settled.cells, settled.all_digits()) > 0 ||
         std::ranges::any_of(settled.rules->houses(), [&](const House& house) {
           DigitSet everywhere = settled.all_digits();
           for (const int cell : house.cells) everywhere &= settled.cells[cell];
           return everywhere != 0;
         });
}

}  // namespace

bool Cover::fits(const Puzzle& settled) {
  if (settled.side() > 25 && settled.clues() == settled.size()) return true;
  std::size_t open_cells = 0;
  std::size_t bits = 0;
  for (int cell = 0; cell < settled.size() && settled.side() > 25; ++cell) {
    if (is_single(settled.cells[cell])) continue;
    ++open_cells;
    if (settled.rules->constraints() != nullptr) bits += settled.side();
    bits += (size_of(settled.cells[cell]) + 1) * (settled.rules->houses_of(cell).size() + 1);
  }
  // Each open cell takes a few rows of bits, in which up to half of each word may go unused.
  return open_cells * (bits / 32) <= most_state_words && !has_field_without_room_for_guard(settled);
}

Cover::Cover(Puzzle settled) : puzzle_(std::move(settled)), first_of_cell_(puzzle_.size(), -1) {
  open_cells_.reserve(puzzle_.cells.size());
  candidates_.reserve(puzzle_.cells.size() * 4);
  for (int cell = 0; cell < puzzle_.size(); ++cell) {
    if (is_single(puzzle_.cells[cell])) continue;
    first_of_cell_[cell] = candidates();
    for (const int digit : Members(puzzle_.cells[cell])) {
      candidates_.push_back(
          {static_cast<std::uint16_t>(open_cells()), static_cast<std::uint16_t>(digit)});
    }
    open_cells_.push_back(cell);
    bits_each_ = std::max<int>(bits_each_, std::ssize(puzzle_.rules->houses_of(cell)) + 1);
  }
  lay_out_fields();
  write_layout();
  gather_bits();
}

int Cover::number_of(Candidate candidate) const {
  const DigitSet digits = puzzle_.cells[candidate.cell];
  if (first_of_cell_[candidate.cell] < 0 || !has(digits, candidate.digit)) return -1;
  return first_of_cell_[candidate.cell] + size_of(digits & (only(candidate.digit) - 1));
}

/// Returns its lowest bit. No field crosses from one word to the next.
int Cover::add_field(int size) {
  if (next_bit_ % 64 + size >= 64) end_word();
  fields_.push_back({first_digits(size) << next_bit_ % 64, next_bit_ / 64});
  return std::exchange(next_bit_, next_bit_ + size + 1);
}

/// Returns the number of words so far.
int Cover::end_word() {
  next_bit_ = (next_bit_ + 63) / 64 * 64;
  return next_bit_ / 64;
}

void Cover::lay_out_cell_fields(bool wide) {
  const Constraints* const constraints = puzzle_.rules->constraints();
  for (const int cell : open_cells_) {
    if (wide != (constraints != nullptr && constraints->involves(cell))) continue;
    const DigitSet digits = puzzle_.cells[cell];
    const int foot = add_field(wide ? puzzle_.side() : size_of(digits));
    if (wide) wide_fields_[cell] = {static_cast<int>(fields_.size()) - 1, foot / 64, foot % 64};
    int rank = 0;
    for (const int digit : Members(digits)) {
      // The spare ones repeat it.
      std::fill_n(&bits_[(first_of_cell_[cell] + rank) * bits_each_], bits_each_,
                  foot + (wide ? digit : rank));
      ++rank;
    }
  }
}

void Cover::lay_out_fields() {
  const Rules& rules = *puzzle_.rules;
  const int side = rules.digits();
  std::vector<int> free_bit(rules.houses().size() * side);  // first the sizes of the fields
  for (const auto [rank, digit] : candidates_) {
    for (const int house : rules.houses_of(open_cells_[rank])) ++free_bit[house * side + digit];
  }

  fields_.reserve(open_cells_.size() * bits_each_);
  bits_.resize(candidates_.size() * bits_each_);
  if (rules.constraints() != nullptr) {
    wide_fields_.resize(puzzle_.cells.size());
    lay_out_cell_fields(true);
    wide_words_ = end_word();
  }
  lay_out_cell_fields(false);
  cell_words_ = end_word();
  for (int& field : free_bit) field = field == 0 ? 0 : add_field(field);
  words_ = end_word();

  owners_.resize(std::size_t{64} * words_);
  for (int number = 0; number < candidates(); ++number) {
    const auto [cell, digit] = candidate(number);
    int* bit = &bits_[number * bits_each_];
    owners_[*bit] = number;
    for (const int house : rules.houses_of(cell)) {
      owners_[*++bit = free_bit[house * side + digit]++] = number;
    }
  }
}

void Cover::write_layout() {
  layout_ = BitRows::cleared(4, words_);
  for (int number = 0; number < std::ssize(fields_); ++number) {
    const auto [bits, word] = fields_[number];
    const Word foot = bits & -bits;
    const Word guard = bits + foot;
    layout_[0][word] |= bits | guard;
    layout_[1][word] |= guard;
    layout_[2][word] |= foot;
    owners_[64 * word + lowest(guard)] = number;
  }
  for (std::size_t cell = 0; cell < wide_fields_.size(); ++cell) {
    const auto [number, word, shift] = wide_fields_[cell];
    if (number >= 0) layout_[0][word] ^= (puzzle_.all_digits() ^ puzzle_.cells[cell]) << shift;
  }
}

// A cell's guard belongs to the cell, and that of a house's field to the house and to the digit.
void Cover::gather_bits() {
  const Rules& rules = *puzzle_.rules;
  BitRows of_house = BitRows::cleared(rules.houses().size(), words_);
  of_digit_ = BitRows::cleared(rules.digits(), words_);
  of_cell_ = BitRows::cleared(2 * open_cells_.size(), words_);
  for (int number = 0; number < candidates(); ++number) {
    const auto [rank, digit] = candidates_[number];
    Word* const for_cell = of_cell_[2 * rank];
    Word* const for_digit = of_digit_[digit];
    const int* bit = bits_of(number).data();
    const auto mark = [&](Word* guard_owner, Word digit_owns_guard) {
      const unsigned place = *bit++;
      const Word own = only(place % 64);
      const Word higher_guards = guards()[place / 64] & -own;
      const Word guard = higher_guards & -higher_guards;
      for_cell[place / 64] |= own;
      for_digit[place / 64] |= own | (guard & digit_owns_guard);
      guard_owner[place / 64] |= guard;
    };
    mark(for_cell, 0);
    for (const int house : rules.houses_of(open_cells_[rank])) mark(of_house[house], ~Word{0});
  }

  for (int rank = 0; rank < open_cells(); ++rank) {
    for (const int house : rules.houses_of(open_cells_[rank])) {
      unite(of_cell_[2 * rank], words_, of_house[house]);
    }
  }
  for (int rank = 0; rank < open_cells(); ++rank) {
    Word* const peers = of_cell_[2 * rank + 1];
    for (const int house : rules.houses_of(open_cells_[rank])) {
      unite(of_house[house], words_, peers);
    }
    for (const int partner : rules.partners_of(open_cells_[rank])) {
      if (first_of_cell_[partner] >= 0) {
        unite(rivals_of(first_of_cell_[partner]).in_cell, words_, peers);
      }
    }
    for (int word = wide_words_; word < words_; ++word) peers[word] &= ~of_cell_[2 * rank][word];
  }
}

void Cover::place(int candidate, Word* state) const {
  const Rivals rivals = rivals_of(candidate);
  for (int word = 0, words = words_; word < words; ++word) state[word] &= ~rivals.at(word);
}

}  // namespace sudkit
