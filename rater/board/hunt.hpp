#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "rater/board/wording.hpp"

namespace sudkit::rater {

struct Removal {
  int cell;
  DigitSet digits;
};

/// None of these digits is a candidate at any of these positions.
struct Absence {
  int house;
  Positions positions;
  DigitSet digits;
};

/// What a technique has found.
struct Finding {
  std::string_view technique;
  /// Not rounded, since the scale breaks ties between sums of tenths by their last bits.
  double price = 0;
  std::optional<Candidate> placed;
  std::vector<Removal> removed;
  /// What makes the pattern. Only the techniques that may help a chain tell it.
  std::vector<Absence> premises;
  /// If words are wanted.
  std::string reason;

  int tenths() const { return static_cast<int>((price + 0.05) * 10); }
};

/// A technique's side of the search for steps. It notes what a pattern would do, and then reports
/// the pattern. One that would change nothing is dropped, and words are made only if wanted.
class Hunt {
 public:
  /// Returns whether the hunt is over. It may change the board even if not.
  using Take = std::function<bool(const Finding&)>;

  Hunt(const Board& board, const Wording* wording, Take take)
      : board_(board), wording_(wording), take_(std::move(take)) {}

  const Board& board() const { return board_; }
  const Geometry& geometry() const { return board_.geometry(); }
  /// Null unless words are wanted.
  const Wording* wording() const { return wording_; }
  /// For the classic 9x9.
  const Planes& planes();
  /// For whoever changes the board by other means.
  void forget_planes() { are_planes_stale_ = true; }

  /// The technique has nothing new to find in what is unchanged since then.
  Stamp since = 0;

  void place(int cell, int digit) { draft_.placed = {cell, digit}; }
  void remove(int cell, DigitSet digits) {
    digits &= board_.candidates(cell);
    if (digits != 0) draft_.removed.push_back({cell, digits});
  }
  void remove_at(int house, Positions positions, DigitSet digits);
  void remove_in(Cells cells, int digit);
  void rest_on(const Absence& premise) { draft_.premises.push_back(premise); }

  /// Returns whether the hunt is over. `explain` makes the reason from a `Wording`.
  template <class Explain>
  bool report(std::string_view technique, double price, Explain explain) {
    return finish_draft(technique, price, explain) && hand_over(draft_);
  }

  /// For a technique that takes the cheapest of its steps, then the lowest rank, then the first.
  template <class Explain>
  void offer(std::string_view technique, double price, int rank, Explain explain) {
    const bool is_better =
        !cheapest_rank_ || std::pair(price, rank) < std::pair(cheapest_.price, *cheapest_rank_);
    if (is_better && finish_draft(technique, price, explain)) {
      std::swap(draft_, cheapest_);
      cheapest_rank_ = rank;
    }
    clear(draft_);
  }
  bool report_cheapest() { return std::exchange(cheapest_rank_, {}) && hand_over(cheapest_); }

 private:
  template <class Explain>
  bool finish_draft(std::string_view technique, double price, Explain& explain) {
    if (!draft_.placed && draft_.removed.empty()) {
      draft_.premises.clear();
      return false;
    }
    draft_.technique = technique;
    draft_.price = price;
    if (wording_ != nullptr) draft_.reason = explain(*wording_);
    return true;
  }

  bool hand_over(Finding& finding);
  static void clear(Finding& finding);

  const Board& board_;
  const Wording* wording_;
  Take take_;
  std::optional<Planes> planes_;
  bool are_planes_stale_ = true;
  Finding draft_;
  Finding cheapest_;
  std::optional<int> cheapest_rank_;
};

}  // namespace sudkit::rater
