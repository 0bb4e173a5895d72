// The form is built row by row, keeping only the frames under which it is least so far. The top
// band is settled for all of them together, as most differ there. Below it they go one at a time,
// so that a branch can be left as soon as it turns out to mirror an earlier one.

#include "isomorph/minlex.hpp"

#include <span>
#include <vector>

#include "isomorph/frame.hpp"
#include "isomorph/row_pairs.hpp"

namespace sudkit::minlex {
namespace {

/// By pattern of givens. A first row has only unnamed digits, so this orders the lines as their
/// keys.
constexpr std::array<std::uint8_t, 512> first_row_ranks = [] {
  std::array<std::uint8_t, 512> ranks{};
  for (unsigned pattern = 0; pattern < 512; ++pattern) {
    std::array givens{size_of(pattern & 07), size_of(pattern & 070), size_of(pattern & 0700)};
    std::ranges::sort(givens);
    ranks[pattern] = 16 * givens[0] + 4 * givens[1] + givens[2];
  }
  return ranks;
}();

/// Keeps the items that share the least key, without a branch to mispredict.
template <class Item>
class Least {
 public:
  /// Nothing above `bound` is kept. `room` is for one more than will be offered.
  Least(Item* room, Key bound) : items_(room), key_(bound) {}

  void offer(Key key, Item item) {
    count_ &= static_cast<std::size_t>(key < key_) - 1;
    items_[count_] = item;
    count_ += key <= key_;
    key_ = std::min(key_, key);
  }

  Key key() const { return key_; }
  std::span<const Item> items() const { return {items_, count_}; }

 private:
  Item* items_;
  Key key_;
  std::size_t count_ = 0;
};

class QuickSearch {
 public:
  bool run(const Puzzle& puzzle, CanonicalForm& form) {
    if (!lines_.read(puzzle.cells.data())) return false;
    for (std::vector<Frame>& frames : openings_) frames.clear();
    lines_.is_solution() ? open_with_row_pairs() : open_row_by_row();
    least_[2] = no_key;
    descend(2, choose_in_top_band(openings_[1], 2));
    write(form);
    return true;
  }

 private:
  static constexpr Key no_key = UINT64_MAX;

  struct Choice {
    const Frame* frame;
    int line;
  };

  void open_row_by_row() {
    static constexpr std::array starts{Frame::start(all_rows), Frame::start(all_columns)};
    std::array<int, Lines::count + 1> room;
    Least<int> first(room.data(), no_key);
    for (const int line : Members(lines_.next_of(all_rows) | lines_.next_of(all_columns))) {
      first.offer(first_row_ranks[lines_.pattern_of(line)], line);
    }
    for (const int line : first.items()) add_openings(0, {&starts[line / 9], line});
    least_[1] = no_key;
    for (const Choice choice : choose_in_top_band(openings_[0], 1)) add_openings(1, choice);
  }

  void add_openings(int depth, Choice choice) {
    choice.frame->sort_by(lines_[choice.line], ties_, [&](const Frame& frame) {
      openings_[depth].emplace_back(frame).add_row(depth, choice.line, lines_);
      return true;
    });
  }

  void open_with_row_pairs() {
    struct Pair {
      RowPairs::Link link;
      std::uint8_t upper;
      std::uint8_t lower;
    };
    const RowPairs& table = RowPairs::table();
    std::array<Pair, 2 * Lines::count> pairs;
    for (int upper = 0; upper < Lines::count; ++upper) {
      std::array<std::uint8_t, 10> column_of;
#pragma GCC unroll 9
      for (int column = 0; column < 9; ++column) column_of[lines_[upper][column]] = column;
      for (int step = 0; step < 2; ++step) {
        const int lower = upper - upper % 3 + (upper + step + 1) % 3;
        Order above;
#pragma GCC unroll 9
        for (int column = 0; column < 9; ++column) above[column] = column_of[lines_[lower][column]];
        pairs[2 * upper + step] = {table.first(above), static_cast<std::uint8_t>(upper),
                                   static_cast<std::uint8_t>(lower)};
      }
    }
    std::array<Pair, 2 * Lines::count + 1> room;
    Least<Pair> least(room.data(), no_key);
    for (const Pair pair : pairs) least.offer(RowPairs::kind_of(pair.link), pair);
    for (const Pair pair : least.items()) {
      for (auto link = pair.link; link != RowPairs::end; link = table.next(link)) {
        Frame& frame =
            openings_[1].emplace_back(Frame{.unused = pair.upper < 9 ? all_rows : all_columns,
                                            .columns = table.order_of(link),
                                            .tied_stacks = 0,
                                            .tied_columns = {}});
        frame.add_row(0, pair.upper, lines_);
        frame.add_row(1, pair.lower, lines_);
      }
    }
  }

  std::span<const Choice> choose_in_top_band(std::span<const Frame> frames, int depth) {
    if (choices_.size() <= 2 * frames.size()) choices_.resize(2 * frames.size() + 1);
    return choose(frames, depth, choices_.data());
  }

  /// The ways to make row `depth` least, unless an earlier branch has made it less still.
  std::span<const Choice> choose(std::span<const Frame> frames, int depth, Choice* room) {
    Least<Choice> least(room, least_[depth]);
    for (const Frame& frame : frames) {
      for (const int line : Members(lines_.next_of(frame.unused))) {
        least.offer(frame.key_of(lines_[line], ties_), {&frame, line});
      }
    }
    if (least.key() < least_[depth]) {
      least_[depth] = least.key();
      least_[depth + 1] = no_key;
    }
    return least.items();
  }

  /// Returns the depth at which the search is to go on.
  int descend(int depth, std::span<const Choice> choices) {
    int resume = depth;
    for (const Choice choice : choices) {
      const bool goes_on = choice.frame->sort_by(lines_[choice.line], ties_, [&](Frame& frame) {
        frame.add_row(depth, choice.line, lines_);
        std::array<Choice, 7> room;
        resume = depth == 8 ? reach_end(frame)
                            : descend(depth + 1, choose({&frame, 1}, depth + 1, room.data()));
        fork_ = std::min(fork_, depth);
        return resume >= depth;
      });
      if (!goes_on) return resume;
    }
    return depth;
  }

  /// A second map that gives the least form shows an automorphism. That takes the branch with the
  /// first map, which is finished, to this branch, which therefore holds just as many.
  int reach_end(const Frame& frame) {
    if (least_[9] == no_key) {
      least_[9] = 0;
      best_ = frame;
      maps_.fill(1);
      return fork_ = 8;
    }
    for (int depth = 2; depth <= fork_; ++depth) maps_[depth] += maps_[fork_ + 1];
    return fork_;
  }

  void write(CanonicalForm& form) const {
    std::array<DigitSet, 10> renamed{first_digits(9)};
    for (int digit = 1; digit <= 9; ++digit) renamed[digit] = only(best_.names[digit] - 1);
    const Order columns = best_.columns;
    DigitSet* cell = form.puzzle.cells.data();
    for (const int line : best_.rows) {
#pragma GCC unroll 9
      for (const int column : columns) *cell++ = renamed[lines_[line][column]];
    }
    form.automorphisms = maps_[2] * lines_.blank_swaps();
  }

  static const Ties& shared_ties() {
    static const Ties ties;
    return ties;
  }

  const Ties& ties_ = shared_ties();
  Lines lines_;
  /// The frames of one row, and of two.
  std::array<std::vector<Frame>, 2> openings_;
  std::vector<Choice> choices_;
  /// By row. The last is `no_key` until a map has given all the others.
  std::array<Key, 10> least_{};
  Frame best_;
  /// The depth at which the present branch leaves that of `best_`.
  int fork_ = 0;
  /// By depth along that branch: the maps found below that give the least form.
  std::array<std::uint32_t, 10> maps_{};
};

}  // namespace

bool find_quickly(const Puzzle& puzzle, CanonicalForm& form) {
  thread_local QuickSearch search;
  return search.run(puzzle, form);
}

}  // namespace sudkit::minlex
