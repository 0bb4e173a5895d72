#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "engine/board/puzzle.hpp"
#include "engine/search/bit_rows.hpp"

// A puzzle as an exact cover, in a row of bits.
//
// Each open cell needs one digit, and each house one place for each digit that it lacks. Every such
// need is a *field*: a bit for each candidate that could meet it, and above those a *guard* bit
// that stays set until it is met. A candidate so has a bit in its cell's field and one for each of
// its houses. Placing it clears its rivals with a few masks, and a subtraction then finds the
// empty fields and the singles of a whole vector at once.
//
// A cell that a variant's constraints involve has a *wide* field, with a place for every digit. It
// keeps the bit of the digit that is placed there, so that a shift always gives its candidates.

namespace sudkit {

/// The bits of a field's candidates, which all lie in one word.
struct Field {
  Word bits;
  int word;
};

/// What placing a candidate clears: all of its cell, and its digit among the cell's peers. A bit
/// that is named both ways stays.
struct Rivals {
  const Word* in_cell;
  const Word* in_peers;
  const Word* with_digit;

  Word at(int word) const { return in_cell[word] ^ (in_peers[word] & with_digit[word]); }
};

class Cover {
 public:
  struct WideField {
    int number = -1;  ///< for a cell that has none
    int word = 0;
    int shift = 0;
  };

  /// False for a nearly empty grid of the largest sizes.
  static bool fits(const Puzzle& settled);

  /// `settled` has been through `Propagator`, and fits.
  explicit Cover(Puzzle settled);

  const Puzzle& puzzle() const { return puzzle_; }
  int open_cells() const { return static_cast<int>(open_cells_.size()); }
  int candidates() const { return static_cast<int>(candidates_.size()); }
  Candidate candidate(int number) const {
    return {open_cells_[candidates_[number].rank], candidates_[number].digit};
  }
  /// The number of its cell among the open ones.
  int rank_of(int number) const { return candidates_[number].rank; }
  /// -1 if the cell is settled, or lacks the digit.
  int number_of(Candidate candidate) const;

  int words() const { return words_; }
  /// The cells' fields come first, and decide the rest.
  int cell_words() const { return cell_words_; }
  /// Of those, the wide ones come first.
  int wide_words() const { return wide_words_; }
  const WideField& wide_field_of(int cell) const { return wide_fields_[cell]; }

  /// The state in which nothing is placed.
  const Word* start() const { return layout_[0]; }
  const Word* guards() const { return layout_[1]; }
  /// The lowest bit of each field.
  const Word* feet() const { return layout_[2]; }

  int candidate_at(int bit) const { return owners_[bit]; }
  std::span<const int> bits_of(int candidate) const {
    return {bits_.data() + candidate * bits_each_, bits_.data() + (candidate + 1) * bits_each_};
  }
  const std::vector<Field>& fields() const { return fields_; }
  int field_at(int guard) const { return owners_[guard]; }

  Rivals rivals_of(int candidate) const {
    const auto [rank, digit] = candidates_[candidate];
    return {of_cell_[2 * rank], of_cell_[2 * rank + 1], of_digit_[digit]};
  }

  Rivals no_rivals() const { return {layout_[3], layout_[3], layout_[3]}; }

  /// These two draw no consequences.
  void place(int candidate, Word* state) const;
  void strike(int candidate, Word* state) const {
    for (const unsigned bit : bits_of(candidate)) state[bit / 64] &= ~only(bit % 64);
  }

 private:
  /// A candidate whose cell is numbered among the open ones.
  struct Slot {
    std::uint16_t rank;
    std::uint16_t digit;
  };

  int add_field(int size);
  int end_word();
  void lay_out_cell_fields(bool wide);
  void lay_out_fields();
  void write_layout();
  void gather_bits();

  Puzzle puzzle_;
  std::vector<int> open_cells_;
  std::vector<Slot> candidates_;
  std::vector<int> first_of_cell_;  ///< -1 for a settled cell
  int bits_each_ = 0;
  std::vector<int> bits_;
  std::vector<Field> fields_;
  std::vector<int> owners_;  ///< by bit: its candidate, or for a guard its field
  int next_bit_ = 0;
  int words_ = 0;
  int cell_words_ = 0;
  int wide_words_ = 0;
  std::vector<WideField> wide_fields_;
  BitRows layout_;
  BitRows of_digit_;
  BitRows of_cell_;  ///< two for each open cell: its own bits, and those of its peers
};

}  // namespace sudkit
