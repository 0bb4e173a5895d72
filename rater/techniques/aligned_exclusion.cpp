// Aligned exclusion. List the ways to fill two or three base cells. Drop those that repeat a digit
// in a house, and those that would empty a witness: a small cell that sees the whole base. A
// candidate that is in none of the remaining ways is false.

#include <fmt/format.h>

#include "rater/techniques/techniques.hpp"

namespace sudkit::rater {
namespace {

/// Two or three cells, and their witnesses.
class Alignment {
 public:
  static constexpr int no_cell = -1;

  Alignment(const Board& board, std::array<int, 3> base, Cells witnesses)
      : base_(base),
        size_(base[2] == no_cell ? 2 : 3),
        witnesses_(witnesses),
        candidates_{board.candidates(base[0]), board.candidates(base[1]),
                    size_ == 3 ? board.candidates(base[2]) : only(9)} {
    const DigitSet in_base = candidates_[0] | candidates_[1] | candidates_[2];
    int risks = 0;
    for (const int witness : EachCell(witnesses)) {
      at_risk_[risks] = board.candidates(witness);
      risks += static_cast<int>((at_risk_[risks] & ~in_base) == 0);
    }
    risks_ = risks;
  }

  bool report(Hunt& hunt) {
    // What one witness excludes, a set or a wing has removed.
    if (risks_ < 2) return false;
    for (int index = 0; index < 3; ++index) {
      const int cell = base_[index];
      const int next = base_[(index + 1) % 3];
      if (cell == no_cell || next == no_cell) continue;
      clash_with_next_[index] = -DigitSet{holds(seen_from[cell], next)};
    }
    if (!is_tight()) return false;
    const std::array<DigitSet, 3> possible = possible_digits();
    for (int index = 0; index < size_; ++index) hunt.remove(base_[index], ~possible[index]);
    return hunt.report(size_ == 2 ? "aligned pair exclusion" : "aligned triple exclusion",
                       size_ == 2 ? 6.2 : 7.5,
                       [&](const Wording& say) { return describe(say, hunt.board(), possible); });
  }

 private:
  /// A cell with a digit that can hurt no other takes no part in an exclusion from another cell.
  /// That leaves a smaller base, which has been tried.
  bool is_tight() const {
    DigitSet risky = 0;
    for (int risk = 0; risk < risks_; ++risk) risky |= at_risk_[risk];
    int free_cells = 0;
    for (int index = 0; index < size_; ++index) {
      const int next = (index + 1) % 3;
      const int previous = (index + 2) % 3;
      const DigitSet harmful = risky | (candidates_[next] & clash_with_next_[index]) |
                               (candidates_[previous] & clash_with_next_[previous]);
      free_cells += static_cast<int>((candidates_[index] & ~harmful) != 0);
    }
    return free_cells < 2;
  }

  /// What the third cell may take beside these digits of the first two.
  DigitSet thirds_beside(DigitSet first, DigitSet second) const {
    DigitSet barred = (first & clash_with_next_[2]) | (second & clash_with_next_[1]);
    for (int risk = 0; risk < risks_; ++risk) {
      const DigitSet left = at_risk_[risk] & ~(first | second);
      barred |= (left | -DigitSet{left == 0}) & (DigitSet{is_several(left)} - 1);
    }
    return candidates_[2] & ~barred;
  }

  std::array<DigitSet, 3> possible_digits() const {
    std::array<DigitSet, 3> possible{};
    for (const int first : Members(candidates_[0])) {
      for (const int second : Members(candidates_[1] & ~(only(first) & clash_with_next_[0]))) {
        const DigitSet thirds = thirds_beside(only(first), only(second));
        possible[0] |= DigitSet{thirds != 0} << first;
        possible[1] |= DigitSet{thirds != 0} << second;
        possible[2] |= thirds;
      }
    }
    return possible;
  }

  std::string describe(const Wording& say, const Board& board,
                       const std::array<DigitSet, 3>& possible) const {
    std::vector<std::string> names(size_);
    for (int index = 0; index < size_; ++index) names[index] = say.cell(base_[index]);
    std::string text = fmt::format("Try the ways to fill {}, in that order.", listed(names));
    for (const int first : Members(candidates_[0])) {
      for (const int second : Members(candidates_[1])) {
        for (const int third : Members(candidates_[2])) {
          if (has(possible[0], first) && has(possible[1], second) && has(possible[2], third)) {
            continue;
          }
          text += describe_failure(say, board, {first, second, third});
        }
      }
    }
    return text;
  }

  std::string describe_failure(const Wording& say, const Board& board,
                               std::array<int, 3> way) const {
    std::vector<std::string> digits(size_);
    for (int index = 0; index < size_; ++index) digits[index] = say.digit(way[index]);
    const DigitSet used = only(way[0]) | only(way[1]) | only(way[2]);
    for (const int witness : EachCell(witnesses_)) {
      if ((board.candidates(witness) & ~used) != 0) continue;
      return fmt::format("\n  {} would leave nothing for {}.", listed(digits), say.cell(witness));
    }
    return fmt::format("\n  {} would repeat a digit in a house.", listed(digits));
  }

  std::array<int, 3> base_;
  int size_;
  Cells witnesses_;
  /// A missing third cell has a digit of its own.
  std::array<DigitSet, 3> candidates_;
  /// All digits if the cell sees the next, going round.
  std::array<DigitSet, 3> clash_with_next_{};
  /// The candidates of those witnesses that the base might empty.
  std::array<DigitSet, 14> at_risk_;
  int risks_;
};

/// Goes through the bases that have two witnesses or more, and in which something has changed.
class Alignments {
 public:
  Alignments(Hunt& hunt, int size)
      : hunt_(hunt),
        size_(size),
        small_(hunt.planes().bivalue | (size == 3 ? hunt.planes().trivalue : 0)),
        changed_(changed_cells(hunt.board(), hunt.since)) {}

  bool find() {
    const Cells open = hunt_.planes().open;
    for (const int second : EachCell(open)) {
      const Cells witnesses = small_ & seen_from[second];
      if (size_ == 2 && (changed_ & (witnesses | just(second))) == 0) {
        if (find_from(second, changed_ & open & seeing_two(witnesses))) return true;
      } else if (find_from(second, open & seeing_two(witnesses))) {
        return true;
      }
    }
    return false;
  }

 private:
  static Cells seeing_two(Cells witnesses) {
    Cells one = 0;
    Cells two = 0;
    for (const int witness : EachCell(witnesses)) {
      two |= one & seen_from[witness];
      one |= seen_from[witness];
    }
    return two;
  }

  bool find_from(int second, Cells firsts) {
    for (const int first : EachCell(firsts & (just(second) - 1))) {
      const Cells witnesses = small_ & seen_from[first] & seen_from[second];
      if (size_ == 2 ? try_base({first, second, Alignment::no_cell}, witnesses)
                     : try_thirds(first, second, witnesses)) {
        return true;
      }
    }
    return false;
  }

  /// The third is a small cell that sees one of the others.
  bool try_thirds(int first, int second, Cells witnesses) {
    Cells thirds = small_ & seeing_two(witnesses) & ~just(first) & ~just(second);
    if ((changed_ & (witnesses | just(first) | just(second))) == 0) thirds &= changed_;
    // A base has been tried already if its last cell could be the third.
    if (holds(small_, second)) {
      const Cells earlier = just(second) - 1;
      thirds &= ~(holds(seen_from[first], second) ? earlier : earlier & seen_from[second]);
    }
    for (const int cell : {first, second}) {
      for (const int house : houses_at[cell]) {
        for (const int third : EachCell(thirds & cells_in[house])) {
          if (try_base({first, second, third}, witnesses & seen_from[third])) return true;
        }
        thirds &= ~cells_in[house];
      }
    }
    return false;
  }

  bool try_base(std::array<int, 3> base, Cells witnesses) {
    const Cells cells = just(base[0]) | just(base[1]) | just(base[size_ - 1]);
    return (changed_ & (cells | witnesses)) != 0 &&
           Alignment(hunt_.board(), base, witnesses).report(hunt_);
  }

  Hunt& hunt_;
  int size_;
  Cells small_;  ///< the cells that may be witnesses
  Cells changed_;
};

}  // namespace

bool find_aligned_pairs(Hunt& hunt) { return Alignments(hunt, 2).find(); }
bool find_aligned_triples(Hunt& hunt) { return Alignments(hunt, 3).find(); }

}  // namespace sudkit::rater
