#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "engine/search/field_order.hpp"
#include "engine/search/singles.hpp"

namespace sudkit {

class Enforcer;

/// The depth-first search for any rules, as a cursor: `next` runs to the next event, and the caller
/// counts, lists or draws the tree as it likes. It is the same on every machine.
class Search {
 public:
  enum class Event {
    enter,     ///< a node with open cells, which is searched next unless it is skipped
    solution,  ///< a node with none
    leave,     ///< the node has no branch left
    pause,     ///< comes every so many guesses, between two branches of the node
    end,
  };

  /// `settled` has been through `Propagator`, and `Cover::fits` it.
  explicit Search(Puzzle settled);
  ~Search();

  const Cover& cover() const { return cover_; }

  /// Begins again from a state of the cover. What that has placed is left out of cubes and
  /// solutions. What was learnt about where to branch is kept.
  void restart(const Word* state);
  /// From what two states both allow, less one candidate.
  void restart(const Word* one, const Word* other, int struck);
  void forget_failures() { order_ = FieldOrder(cover_); }

  /// From now on, the digits of this solution are tried first.
  void follow(const Puzzle& guide);
  /// Or the candidates that have their bits in this row.
  void follow(const Word* guide) { std::copy_n(guide, guide_.size(), guide_.begin()); }

  Event next();

  /// After `enter`, for a node that the caller knows already. No `leave` follows.
  void skip(bool has_solutions);

  // About the node of the last event.

  int depth() const { return depth_; }
  /// Nodes with the same key have the same completions.
  std::span<const Word> key() const {
    return enforcer_ ? key_under_constraints()
                     : std::span<const Word>(states_[depth_], cover_.cell_words());
  }
  /// All the candidates that were placed since the start.
  std::span<const int> placed() const { return {trail_.data(), levels_[depth_].trail_end}; }
  /// The candidates that were placed on the way into the node at this depth.
  std::span<const int> placed_at(int depth) const {
    return {depth == 0 ? trail_.data() : levels_[depth - 1].trail_end, levels_[depth].trail_end};
  }
  /// Whether the guide's digits in the open cells would surely make a solution.
  bool guide_completes() const;
  void write_solution(Puzzle& solution) const;
  /// False if some of its branches were given away.
  bool is_whole() const { return depth_ >= shared_levels_; }

  std::uint64_t guesses() const { return guesses_; }

  // After a `pause`.

  /// Takes the untried branches of the highest node that has any out of this search.
  std::vector<Puzzle> give_away();

  /// The *barren* node is the highest one under which no solution has been found. This is what it
  /// has cost so far.
  std::uint64_t barren_guesses() const;
  /// The guesses that lead to it.
  std::vector<Candidate> way_to_barren() const;
  /// For a barren node that is known to have no solution.
  void drop_barren();
  /// With `guide_alone`, its one solution is known to be the guide.
  void retry_barren(bool guide_alone);

 private:
  struct Level {
    int* trail_end = nullptr;
    int field = 0;
    int word = 0;
    Word untried = 0;
    std::uint64_t guesses_before = 0;
  };

  enum class Stage { unborn, entered, branching, closed };

  void rewind();
  bool wants_restart() const;
  Event begin();
  Event arrive();
  void choose_field();
  bool try_branch();
  std::span<const Word> key_under_constraints() const;
  void write_placed(int depth, Puzzle& puzzle) const;

  Cover cover_;
  FieldOrder order_;
  PlaceSingles* place_singles_ = place_singles_function();
  std::unique_ptr<Enforcer> enforcer_;  ///< null without constraints
  BitRows states_;
  std::vector<Word> guide_;
  std::vector<Level> levels_;
  std::vector<int> trail_;
  int depth_ = 0;
  Stage stage_ = Stage::unborn;
  bool guide_alone_ = false;  ///< until the next solution
  int fruitful_levels_ = 0;
  int shared_levels_ = 0;
  std::uint64_t guesses_ = 0;
  std::uint64_t next_pause_;
};

}  // namespace sudkit
