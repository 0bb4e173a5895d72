// Unique rectangles and loops. Take a loop of cells that has two in each house that it enters. If
// they all held one of the same two digits, those could be swapped, and the puzzle would have two
// solutions. So one of the cells takes an extra candidate. What follows depends on the extras:
//
//   type 1  One cell has them: it loses the two digits.
//   type 2  They are all one digit: it leaves the cells that see them all.
//   type 3  Two cells of a house have them, and act as one cell in a naked or hidden set.
//   type 4  Those two are the only places for one of the digits: they lose the other.

#include <fmt/format.h>

#include <algorithm>

#include "rater/techniques/narrow_sets.hpp"
#include "rater/techniques/techniques.hpp"

namespace sudkit::rater {
namespace {

/// What one loop allows.
class UniqueLoop {
 public:
  UniqueLoop(Hunt& hunt, Cells cells, int length, DigitSet pair)
      : hunt_(hunt),
        board_(hunt.board()),
        cells_(cells),
        rescuers_(cells & ~hunt.planes().bivalue),
        length_(length),
        pair_(pair) {
    for (const int cell : EachCell(rescuers_)) extras_ |= board_.candidates(cell) & ~pair;
  }

  void offer_steps() {
    if (rescuers_ == 0) return;
    const int one = first_of(rescuers_);
    const Cells others = rescuers_ ^ just(one);
    if (others == 0) {
      hunt_.remove(one, pair_);
      return offer(1, 0, [](const Wording&) { return std::string(); });
    }
    if (is_single(extras_)) {
      hunt_.remove_in(seen_from_all(rescuers_), lowest(extras_));
      offer(2, 0, [](const Wording&) { return " No cell that sees them all can have it."; });
    }
    if (are_several(others)) return;
    for (int size = size_of(extras_); size >= 2 && size <= 4; ++size) {
      for_shared_houses([&](int house) { offer_sets(house, size); });
    }
    for (const int digit : Members(pair_)) {
      for_shared_houses([&](int house) { offer_lock(house, digit); });
    }
  }

 private:
  template <class Visit>
  void for_shared_houses(Visit visit) const {
    for (const int house : houses_at[first_of(rescuers_)]) {
      if ((rescuers_ & ~cells_in[house]) == 0) visit(house);
    }
  }

  Positions rescuers_in(int house) const {
    Positions positions = 0;
    for (const int position : Members(board_.open_positions(house))) {
      if (holds(rescuers_, hunt_.geometry().cell_at(house, position))) positions |= only(position);
    }
    return positions;
  }

  void offer_sets(int house, int size) {
    const int open = size_of(board_.open_positions(house));
    if (2 * size <= open) offer_naked_sets(house, size);
    if (2 * size < open) offer_hidden_sets(house, size);
  }

  void offer_naked_sets(int house, int size) {
    Matrix candidates;
    read_candidates(board_, house, candidates);
    const Positions others = board_.open_positions(house) & ~rescuers_in(house);
    DigitSet shared_extras = extras_;
    for (const int cell : EachCell(rescuers_)) shared_extras &= board_.candidates(cell);
    any_narrow_set(candidates.data(), others, size - 1, size, [&](Positions set, DigitSet digits) {
      digits |= shared_extras;
      if (size_of(digits) != size || (extras_ & ~digits) != 0) return false;
      hunt_.remove_at(house, others & ~set, digits);
      offer(3, size - 1, [&](const Wording& say) {
        return fmt::format(" With {}, that uses up {} in {}.", say.cells(house, set),
                           say.digits(digits), say.house(house));
      });
      return false;
    });
  }

  void offer_hidden_sets(int house, int size) {
    const Positions both = rescuers_in(house);
    const DigitSet others = board_.missing_digits(house) & ~pair_ & ~extras_;
    const auto visit = [&](DigitSet digits, Positions positions) {
      for (const int digit : Members(pair_)) positions |= board_.places(house, digit);
      positions &= ~both;
      if (size_of(positions) != size - 1) return false;
      hunt_.remove_at(house, positions, ~(digits | pair_));
      offer(3, size - 2, [&](const Wording& say) {
        return fmt::format(" In {}, {} then need the other of the two, and {}.", say.house(house),
                           say.digits(digits | pair_), say.cells(house, positions));
      });
      return false;
    };
    any_narrow_set(board_.places(house), others, size - 2, size - 1, visit);
  }

  void offer_lock(int house, int digit) {
    if (size_of(board_.places(house, digit)) != 2) return;
    hunt_.remove_in(rescuers_, lowest(pair_ ^ only(digit)));
    offer(4, 0, [&](const Wording& say) {
      return fmt::format(" The other of the two is {}, which has no other place in {}.",
                         say.digit(digit), say.house(house));
    });
  }

  template <class Explain>
  void offer(int type, int extra_tenths, Explain explain) {
    static constexpr std::array<std::array<std::string_view, 4>, 2> names{
        {{"unique rectangle type 1", "unique rectangle type 2", "unique rectangle type 3",
          "unique rectangle type 4"},
         {"unique loop type 1", "unique loop type 2", "unique loop type 3", "unique loop type 4"}}};
    static constexpr std::array prices{4.5, 4.5 + 0.1, 4.5 + 0.2, 4.5 + 0.3 + 0.2};
    const double price = prices[std::min(length_ / 2 - 2, 3)] + extra_tenths * 0.1;
    hunt_.offer(names[length_ > 4 ? 1 : 0][type - 1], price, type, [&](const Wording& say) {
      return fmt::format(
          "If {} held only {}, these could be swapped for a second solution. Hence {} is {}.{}",
          say.cells(cells_), say.digits(pair_), say.cells(rescuers_, "or"),
          say.digits(extras_, "or"), explain(say));
    });
  }

  Hunt& hunt_;
  const Board& board_;
  Cells cells_;
  Cells rescuers_;  ///< the cells with extras
  int length_;
  DigitSet pair_;
  DigitSet extras_ = 0;
};

/// Walks from a bivalue cell through cells that have both its digits.
class LoopWalk {
 public:
  /// `known` lists the loops that have been dealt with.
  LoopWalk(Hunt& hunt, int start, std::vector<Cells>& known)
      : hunt_(hunt), known_(known), start_(start), pair_(hunt.board().candidates(start)) {
    for (const int digit : Members(pair_)) with_pair_ &= hunt.planes().with[digit];
    twins_ = with_pair_ & hunt.planes().bivalue;
  }

  void run() {
    if (find_usable()) extend(*Path().with(start_), start_, -1);
  }

 private:
  struct Path {
    Cells cells = 0;
    int length = 0;
    /// The houses of every second cell: of those whose turn is next, and of the others.
    std::uint64_t due_houses = 0;
    std::uint64_t other_houses = 0;
    int rescuers = 0;
    DigitSet extras = 0;

    /// Nothing if a house would have two even cells, or two odd ones.
    std::optional<Path> with(int cell) const {
      const auto& [box, row, column] = houses_at[cell];
      const std::uint64_t own = only(box) | only(row) | only(column);
      if ((due_houses & own) != 0) return std::nullopt;
      return Path{cells | just(cell), length + 1, other_houses, due_houses | own, rescuers, extras};
    }
  };

  /// A cell of a loop has a fellow in each of its houses.
  bool find_usable() {
    const Planes& planes = hunt_.planes();
    // Among three cells or more, only one extra digit will do.
    usable_ = with_pair_ & (are_several(twins_) ? planes.open : twins_ | planes.trivalue);
    const auto is_lonely = [&](int cell) {
      return std::ranges::any_of(
          houses_at[cell], [&](int house) { return !are_several(usable_ & cells_in[house]); });
    };
    for (Cells before = 0; before != usable_;) {
      if (is_lonely(start_)) return false;
      before = usable_;
      for (const int cell : EachCell(before)) usable_ ^= is_lonely(cell) ? just(cell) : 0;
    }
    return true;
  }

  void extend(Path path, int cell, int last_way) {
    if (path.length >= 4 && path.due_houses == path.other_houses) {
      if (holds(seen_from[cell], start_) && std::ranges::count(known_, path.cells) == 0) {
        known_.push_back(path.cells);
        UniqueLoop(hunt_, path.cells, path.length, pair_).offer_steps();
      }
      return;
    }
    const bool takes_extras = path.rescuers < 2 || is_single(path.extras);
    const Cells onward = (takes_extras ? with_pair_ : twins_) & ~path.cells;
    for (int way = 0; way < 3; ++way) {
      if (way == last_way) continue;
      for (const int next : EachCell(onward & cells_in[houses_at[cell][way]])) {
        const DigitSet extras = hunt_.board().candidates(next) & ~pair_;
        // The scale also counts the extras of the cells that were tried here before.
        path.extras |= extras;
        std::optional<Path> longer = holds(usable_, next) ? path.with(next) : std::nullopt;
        if (!longer) continue;
        longer->rescuers += extras != 0 ? 1 : 0;
        if (extras == 0 || longer->rescuers <= 2 || is_single(path.extras)) {
          extend(*longer, next, way);
        }
      }
    }
  }

  Hunt& hunt_;
  std::vector<Cells>& known_;
  int start_;
  DigitSet pair_;
  Cells with_pair_ = ~Cells{0};
  Cells twins_ = 0;  ///< those of them with no other candidate
  Cells usable_ = 0;
};

}  // namespace

bool find_unique_loops(Hunt& hunt) {
  std::vector<Cells> known;
  for (const int start : EachCell(hunt.planes().bivalue)) LoopWalk(hunt, start, known).run();
  return hunt.report_cheapest();
}

}  // namespace sudkit::rater
