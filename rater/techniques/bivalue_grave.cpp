// The bivalue universal grave, or BUG. If every open cell had two candidates, and every missing
// digit two places in each house, the opposite of a solution would be a solution too. So where a
// few extra candidates are all that prevents this, one of them is true:
//
//   type 1  One cell has them: it loses its other candidates.
//   type 2  They are all one digit: it leaves the cells that see them all.
//   type 3  Cells of one house have them, and act as one cell in a naked set.
//   type 4  Two cells have them, and are the only places for a digit: each keeps that and extras.

#include <fmt/format.h>

#include "rater/techniques/narrow_sets.hpp"
#include "rater/techniques/techniques.hpp"

namespace sudkit::rater {
namespace {

class Grave {
 public:
  explicit Grave(Hunt& hunt)
      : hunt_(hunt),
        board_(hunt.board()),
        planes_(hunt.planes()),
        rescuers_(planes_.open & ~planes_.bivalue) {}

  bool find() {
    if (rescuers_ == 0 || seen_from_all(rescuers_) == 0) return false;
    if (!find_extras() || !is_grave_without_extras()) return false;
    if (!are_several(rescuers_)) {
      hunt_.remove(first_of(rescuers_), ~extras_);
      return report("BUG type 1", 5.6, [](const Wording&) { return ""; });
    }
    if (is_single(extras_)) return find_onlookers() || find_lock();
    return find_lock() || find_naked_set();
  }

 private:
  /// Where a digit has too many places, the one of them with too many candidates has it as extra.
  bool find_extras() {
    for (int house = 0; house < 27; ++house) {
      for (const int digit : Members(board_.missing_digits(house))) {
        if (size_of(board_.places(house, digit)) == 2) continue;
        const Cells suspects = planes_.with[digit] & cells_in[house] & rescuers_;
        if (suspects == 0) return false;
        if (are_several(suspects)) continue;
        with_extra_[digit] |= suspects;
        extras_ |= only(digit);
      }
    }
    return true;
  }

  DigitSet extras_of(int cell) const {
    DigitSet digits = 0;
    for (const int digit : Members(extras_)) {
      if (holds(with_extra_[digit], cell)) digits |= only(digit);
    }
    return digits;
  }

  bool is_grave_without_extras() const {
    for (const int cell : EachCell(rescuers_)) {
      if (size_of(board_.candidates(cell) & ~extras_of(cell)) != 2) return false;
    }
    for (int digit = 0; digit < 9; ++digit) {
      for (const Cells house : cells_in) {
        const Cells places = planes_.with[digit] & ~with_extra_[digit] & house;
        if (places != 0 && (!are_several(places) || are_several(places & (places - 1)))) {
          return false;
        }
      }
    }
    return true;
  }

  bool find_onlookers() {
    hunt_.remove_in(seen_from_all(rescuers_), lowest(extras_));
    return report("BUG type 2", 5.7,
                  [](const Wording&) { return " No cell that sees them all can have it."; });
  }

  bool find_lock() {
    const int one = first_of(rescuers_);
    const int other = first_of(rescuers_ ^ just(one));
    if (rescuers_ != (just(one) | just(other)) || !holds(seen_from[one], other)) return false;
    const DigitSet shared = board_.candidates(one) & board_.candidates(other) & ~extras_;
    if (!is_single(shared)) return false;
    for (const int cell : {one, other}) hunt_.remove(cell, ~(shared | extras_of(cell)));
    return report("BUG type 4", 5.7, [&](const Wording& say) {
      return fmt::format(" The other of the two is {}, which has no other place in their house.",
                         say.digits(shared));
    });
  }

  bool find_naked_set() {
    for (const int house : houses_at[first_of(rescuers_)]) {
      if ((rescuers_ & ~cells_in[house]) != 0) continue;
      for (int size = 2; size <= 6; ++size) {
        if (find_naked_set_in(house, size)) return true;
      }
    }
    return false;
  }

  bool find_naked_set_in(int house, int size) {
    Matrix candidates;
    read_candidates(board_, house, candidates);
    const Positions others = narrow_rows<2>(candidates.data(), board_.open_positions(house));
    const auto visit = [&](Positions set, DigitSet digits) {
      if (size_of(digits) != size || (extras_ & ~digits) != 0) return false;
      hunt_.remove_at(house, others & ~set, digits);
      return report("BUG type 3", 5.7 + (size - 1) * 0.1, [&](const Wording& say) {
        return fmt::format(" With {}, that uses up {} in {}.", say.cells(house, set),
                           say.digits(digits), say.house(house));
      });
    };
    return any_narrow_set(candidates.data(), others, size - 1, size, visit);
  }

  template <class Explain>
  bool report(std::string_view technique, double price, Explain explain) {
    return hunt_.report(technique, price,
                        [&](const Wording& say) { return describe(say) + explain(say); });
  }

  std::string describe(const Wording& say) const {
    std::vector<std::string> escapes;
    for (const int cell : EachCell(rescuers_)) {
      escapes.insert(escapes.end(), say.cell(cell) + " is " + say.digits(extras_of(cell), "or"));
    }
    return fmt::format(
        "Unless {}, every open cell has two candidates and every digit two places in each house, "
        "which cannot give exactly one solution.",
        listed(escapes, "or"));
  }

  Hunt& hunt_;
  const Board& board_;
  const Planes& planes_;
  Cells rescuers_;  ///< the cells with extras
  std::array<Cells, 9> with_extra_{};
  DigitSet extras_ = 0;
};

}  // namespace

bool find_bivalue_graves(Hunt& hunt) { return Grave(hunt).find(); }

}  // namespace sudkit::rater
