// The form is built row by row, keeping only the frames under which it is least so far. They go on
// together while they are few. Many are a sign of symmetry: then they go one at a time, so that a
// branch can be left as soon as it turns out to mirror an earlier one.

#include "isomorph/minlex.hpp"

#include <span>
#include <vector>

#include "engine/run/simd.hpp"
#include "isomorph/least.hpp"
#include "isomorph/row_pairs.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "isomorph/minlex.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

#include "isomorph/frame-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sudkit::minlex::HWY_NAMESPACE {

class QuickSearch {
 public:
  bool run(const Puzzle& puzzle, CanonicalForm& form) {
    if (!lines_.read(puzzle.cells.data())) return false;
    const LineSet whole = lines_.whole_bands();
    int depth = whole != 0 ? open_with_row_pairs(whole) : open_with_sparsest_lines();
    std::span<const Choice> choices = choose_among_all(depth);
    while (depth < 8 && (depth < 2 || choices.size() <= most_together)) {
      advance_all(depth, choices);
      choices = choose_among_all(++depth);
    }
    descend(depth, choices);
    write_rows(std::span(stages_).last<9>(), form.puzzle.cells.data());
    form.automorphisms = maps_[0] * lines_.blank_swaps();
    return true;
  }

 private:
  static constexpr Key no_key = UINT64_MAX;
  static constexpr std::size_t most_together = 8;
  /// For the first row of the second band.
  static constexpr std::size_t most_choices_of_frame = 6;

  struct Choice {
    Key key;
    const Frame* frame;
    int line;
  };

  std::vector<Frame>& frames_at(int depth) { return frames_[depth % 2]; }

  HWY_INLINE void settle_row(int depth, Key key) {
    least_[depth] = key;
    least_[depth + 1] = no_key;
    stages_[depth + 1] = stages_[depth].after(key, ties_);
  }

  // Both openings return how many rows they have placed.

  int open_with_sparsest_lines() {
    static constexpr std::array<Frame, 2> starts{{{all_rows}, {all_columns}}};
    std::array<Choice, Lines::count> room;
    Least<Choice> least(room.data());
    const LineSet offered = lines_.next_of(all_rows) | lines_.next_of(all_columns);
#pragma GCC unroll 18
    for (int line = 0; line < Lines::count; ++line) {
      least.offer(
          {has(offered, line) ? lines_.rank_as_first(line) : no_key, &starts[line / 9], line});
    }
    const std::span<const Choice> choices = least.sift();
    settle_row(0, key_of(*choices[0].frame, choices[0].line, 0));
    advance_all(0, choices);
    return 1;
  }

  int open_with_row_pairs(LineSet whole) {
    struct Pair {
      unsigned key;
      RowPairs::Link link;
      std::uint8_t upper;
      std::uint8_t lower;
    };
    const RowPairs& table = RowPairs::table();
    std::array<Bytes, Lines::count> column_of{};
    for (const int line : Members(whole)) {
      column_of[line][0] = blank_slot;
#pragma GCC unroll 9
      for (int column = 0; column < 9; ++column) column_of[line][lines_[line][column]] = column;
    }
    std::array<Pair, 2 * std::size_t{Lines::count}> room;
    Least<Pair> least(room.data());
    for (const std::uint8_t upper : Members(whole)) {
      for (const int step : {1, 2}) {
        const std::uint8_t lower = upper - upper % 3 + (upper + step) % 3;
        const RowPairs::Link link = table.first(look_up(column_of[upper], lines_[lower]));
        least.offer({RowPairs::kind_of(link), link, upper, lower});
      }
    }
    const int blank_rows = 9 - lines_.givens() / 9;
    for (int depth = 0; depth < blank_rows; ++depth) settle_row(depth, 0);
    settle_row(blank_rows, unnamed * each_place);
    std::vector<Frame>& frames = frames_at(blank_rows + 2);
    frames.clear();
    const std::span<const Pair> pairs = least.sift();
    for (const Pair pair : pairs) {
      const LineSet unused =
          (whole & (pair.upper < 9 ? all_rows : all_columns)) ^ 1U << pair.upper ^ 1U << pair.lower;
      for (auto link = pair.link; link != RowPairs::end; link = table.next(link)) {
        const RowPairs::Arrangement& arrangement = table.arrangement_of(link);
        frames.push_back(
            {unused, arrangement.columns, look_up(arrangement.names, column_of[pair.upper])});
      }
    }
    settle_row(blank_rows + 1, key_of(frames[0], pairs[0].lower, blank_rows + 1));
    return blank_rows + 2;
  }

  HWY_INLINE Key key_of(const Frame& frame, int line, int depth) const {
    return stages_[depth].least_of(frame.values_of(lines_[line]), ties_);
  }

  /// The ways to make row `depth` least, unless an earlier branch has made it less still.
  HWY_INLINE std::span<const Choice> choose(std::span<const Frame> frames, int depth,
                                            Choice* room) {
    Least<Choice> least(room, least_[depth]);
    for (const Frame& frame : frames) {
      for (const int line : Members(lines_.next_of(frame.unused))) {
        least.offer({key_of(frame, line, depth), &frame, line});
      }
    }
    if (least.key() < least_[depth]) settle_row(depth, least.key());
    return least.sift();
  }

  HWY_INLINE std::span<const Choice> choose_among_all(int depth) {
    const std::size_t most = most_choices_of_frame * frames_at(depth).size();
    if (choices_.size() < most) choices_.resize(most);
    return choose(frames_at(depth), depth, choices_.data());
  }

  HWY_INLINE void advance_all(int depth, std::span<const Choice> choices) {
    std::vector<Frame>& next = frames_at(depth + 1);
    next.clear();
    for (const Choice choice : choices) {
      choice.frame->sort_by(lines_[choice.line], stages_[depth], ties_,
                            [&](const Bytes& columns) HWY_ATTR {
                              Frame& frame = next.emplace_back(*choice.frame);
                              frame.columns = columns;
                              frame.add_row(choice.line, lines_, stages_[depth + 1]);
                              return true;
                            });
    }
  }

  /// Returns the depth at which the search is to go on.
  int descend(int depth, std::span<const Choice> choices) {
    int resume = depth;
    for (const Choice choice : choices) {
      const auto follow = [&](const Bytes& columns) HWY_ATTR {
        Frame frame{choice.frame->unused, columns, choice.frame->names};
        resume = depth == 8 ? reach_end() : descend_from(frame, choice.line, depth + 1);
        fork_ = std::min(fork_, depth);
        return resume >= depth;
      };
      if (!choice.frame->sort_by(lines_[choice.line], stages_[depth], ties_, follow)) return resume;
    }
    return depth;
  }

  int descend_from(Frame& frame, int line, int depth) {
    frame.add_row(line, lines_, stages_[depth]);
    std::array<Choice, most_choices_of_frame> room;
    return descend(depth, choose({&frame, 1}, depth, room.data()));
  }

  /// A second map that gives the least form shows an automorphism. That takes the branch with the
  /// first map, which is finished, to this branch, which therefore holds just as many.
  int reach_end() {
    if (least_[9] == no_key) {
      least_[9] = 0;
      maps_.fill(1);
      return fork_ = 8;
    }
    for (int depth = 0; depth <= fork_; ++depth) maps_[depth] += maps_[fork_ + 1];
    return fork_;
  }

  const Ties& ties_ = Ties::table();
  Lines lines_;
  std::array<std::vector<Frame>, 2> frames_;
  std::vector<Choice> choices_;
  /// By row. The last is `no_key` until a map has given all the others.
  std::array<Key, 10> least_{};
  /// Before each of those rows.
  std::array<Stage, 10> stages_;
  /// The depth at which the present branch leaves that of the first map that gave the least form.
  int fork_ = 0;
  /// By depth along that map's branch: the maps found below that give the least form.
  std::array<std::uint32_t, 10> maps_{};
};

bool search_quickly(const Puzzle& puzzle, CanonicalForm& form) {
  thread_local QuickSearch search;
  return search.run(puzzle, form);
}

}  // namespace sudkit::minlex::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sudkit::minlex {

bool find_quickly(const Puzzle& puzzle, CanonicalForm& form) {
  // Sixteen bytes gain nothing from AVX-512, and its code measures slower.
  return version_for_simd_level({HWY_CHOOSE_AVX2(search_quickly), HWY_CHOOSE_AVX2(search_quickly),
                                 HWY_CHOOSE_SSE4(search_quickly)},
                                &HWY_STATIC_DISPATCH(search_quickly))(puzzle, form);
}

}  // namespace sudkit::minlex
#endif
