#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "rater/board/hunt.hpp"

namespace sudkit::rater {

/// A candidate of the classic 9x9, numbered by cell and then digit.
using Id = std::uint16_t;

/// A candidate held true or false.
using Literal = int;
constexpr Literal on(int candidate) { return 2 * candidate + 1; }
constexpr Literal off(int candidate) { return 2 * candidate; }
constexpr Literal opposite(Literal literal) { return literal ^ 1; }
constexpr bool is_on(Literal literal) { return (literal & 1) != 0; }
constexpr int candidate_of(Literal literal) { return literal >> 1; }

/// Which links a chain may use.
enum class Linking {
  one_digit,  ///< none within a cell
  bivalue,    ///< a false candidate makes another true only within its cell
  mixed,
};

/// What chains are made of. A field is a cell's candidates, or a digit's places in a house: exactly
/// one of its members is true. A true candidate makes its rivals in all four of its fields false. A
/// false one makes the last other member of a field true.
class Links {
 public:
  static constexpr int most_candidates = 729;
  static constexpr int field_count = 81 + 27 * 9;

  /// By field, the sum of `weight_of` its members. The low bits count them, and the high bits name
  /// the last one.
  using Tallies = std::array<std::uint16_t, field_count>;
  static constexpr std::uint16_t weight_of(int candidate) { return 16 * candidate + 1; }
  static constexpr int count_in(std::uint16_t tally) { return tally % 16; }
  static constexpr int last_in(std::uint16_t tally) { return tally / 16; }

  static constexpr bool is_cell(int field) { return field < 81; }
  static constexpr int house_of(int field) { return (field - 81) / 9; }

  explicit Links(const Board& board);

  int size() const { return size_; }
  int cell_of(int candidate) const { return fields_[candidate][0]; }
  int digit_of(int candidate) const { return digits_[candidate]; }
  const Tallies& tallies() const { return tallies_; }

  std::span<const Id> members(int field) const {
    return {members_[field].data(), static_cast<std::size_t>(count_in(tallies_[field]))};
  }

  /// Its cell, box, row and column, or those of them in which it may make another true.
  std::span<const Id> fields_of(int candidate, Linking linking = Linking::mixed) const {
    const Id* const all = fields_[candidate].data();
    return {all + (linking == Linking::one_digit ? 1 : 0),
            all + (linking == Linking::bivalue ? 1 : 4)};
  }

  /// Field by field, so that some come twice.
  std::span<const Id> rivals_of(int candidate, Linking linking) const {
    const int skipped =
        linking == Linking::one_digit ? count_in(tallies_[cell_of(candidate)]) - 1 : 0;
    return {rivals_.data() + first_rivals_[candidate] + skipped,
            rivals_.data() + first_rivals_[candidate + 1]};
  }

  /// The other member of a field, or -1 if it has more than two.
  int partner_in(int field, int candidate) const {
    const std::uint16_t rest = tallies_[field] - weight_of(candidate);
    return count_in(rest) == 1 ? last_in(rest) : -1;
  }

  /// Notes what follows from a literal's being proved.
  void conclude(Literal literal, Hunt& hunt) const;

 private:
  /// A field has at most eight rivals for a member, and they are copied eight at a time.
  static constexpr int block = 8;

  int size_ = 0;
  Tallies tallies_{};
  std::array<std::array<Id, 4>, most_candidates> fields_;
  std::array<std::uint8_t, most_candidates> digits_;
  std::array<std::array<Id, 9 + block>, field_count> members_;
  std::array<std::uint16_t, most_candidates + 1> first_rivals_;
  std::array<Id, (4 * most_candidates + 1) * block> rivals_;
};

/// What a chain of so many literals adds to the price of its kind.
double price_of_length(int literals);

}  // namespace sudkit::rater
