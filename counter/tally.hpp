#pragma once

#include <functional>
#include <mutex>
#include <span>
#include <vector>

#include "engine/run/natural.hpp"
#include "engine/search/search.hpp"

namespace sudkit {

/// For each candidate, at `cell * side + digit`, the solutions so far that have it.
struct Tally {
  explicit Tally(const Puzzle& puzzle) : solutions(puzzle.cells.size() * puzzle.side()) {}

  /// `settled`'s own digits are in `all` solutions, and a candidate of an open cell in `share_of`.
  void add(const Puzzle& settled, const Natural& all,
           const std::function<Natural(Candidate)>& share_of);

  std::vector<Natural> solutions;

 private:
  std::mutex mutex_;
};

/// Credits each subtree's solutions to the candidates that were placed at its root.
///
/// A subtree that comes up again is not searched again, so its inside is credited later: the ledger
/// lists the subtrees as they close, and one pass backwards finds how often each came up.
class Ledger {
 public:
  using Amount = __uint128_t;
  /// Stands for a closed subtree, until the next `settle`. That of a barren one is 0.
  using Receipt = std::size_t;

  /// Both must outlive the ledger.
  Ledger(const Search& search, Tally& tally)
      : search_(search), tally_(tally), below_(search.cover().open_cells() + 2) {}

  // For the search's last event.

  void note_solution() { note(search_.depth(), 1, 0); }
  Receipt note_leaving() { return close(search_.depth()); }
  /// Returns the subtree's solutions.
  Amount note_repeat(Receipt receipt);

  /// Repeating a larger subtree could make the amounts wrap.
  bool may_repeat(Receipt receipt) const {
    return receipt == 0 || lines_[receipt - 1].solutions >> 80 == 0;
  }
  bool is_full() const { return lines_.size() >= std::size_t{1} << 18; }

  /// Adds all closed subtrees to the tally.
  void settle();
  /// At the end of the search, however early: adds the open ones too.
  void finish();

 private:
  struct Line {
    Amount solutions;
    Amount repeats;    ///< how often it came up again, as far as the pass has seen
    Receipt original;  ///< 0 unless this is a repeat
    int depth;
    int first_placed;
  };

  Receipt close(int depth);
  Receipt note(int depth, Amount solutions, Receipt original);

  const Search& search_;
  Tally& tally_;
  std::vector<Line> lines_;
  std::vector<int> placed_;
  /// Entry d + 1 has the solutions so far below the open node at depth d, and entry 0 all that are
  /// not yet credited to the settled cells.
  std::vector<Amount> below_;
};

}  // namespace sudkit
