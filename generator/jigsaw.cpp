// Regions that are drawn blindly are the most varied, and are tried first. But they seldom have a
// solution once the grid is large or has further rules, and it is slow to find out. Then they start
// as boxes, and bend round a grid that is filled already. A fresh filling now and then frees them
// to bend further.

#include "generator/jigsaw.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>
#include <utility>

#include "generator/fill.hpp"
#include "generator/regions.hpp"
#include "generator/sampling.hpp"

namespace sudkit {
namespace {

class JigsawCutter {
 public:
  JigsawCutter(const Rules& rules, Random& random, const Budget& budget)
      : rules_(rules), random_(random), budget_(budget), blind_(rules.layout()) {}

  std::optional<Puzzle> run() {
    constexpr int most_tries = 1000;
    const int blind_tries = rules_.layout().cells() <= 81 ? 12 : 0;
    for (int tries = 0; tries < most_tries; ++tries) {
      std::optional<Puzzle> grid =
          tries < blind_tries || !boxes_fit_ ? bend_blindly() : bend_round_a_grid();
      if (grid && rules_.grids() == 2) grid = with_second_grid(*grid);
      if (budget_.spent()) return std::nullopt;
      if (grid) return grid;
    }
    throw Refusal(
        fmt::format("found no jigsaw regions that go with these rules in {} tries", most_tries));
  }

 private:
  SharedRules rules_with(const std::vector<int>& regions, int grids = 1) const {
    return Rules::of(rules_.layout(),
                     std::vector(grids, Variant{regions, rules_.variants().front().rules}));
  }

  std::optional<Puzzle> bend_round_a_grid() {
    constexpr int most_rounds = 6;
    constexpr int searches = 4;
    Regions regions(rules_.layout());
    std::optional<Puzzle> grid = fill_boxes(regions);
    if (!grid) return std::nullopt;
    for (int round = 0; round < most_rounds; ++round) {
      for (int sweep = 0; sweep < 3 * rules_.digits() / 2; ++sweep) {
        if (budget_.spent()) return std::nullopt;
        regions.bend_around(grid->cells, random_);
      }
      grid->rules = rules_with(regions.numbers());
      grid = try_to_sample(Puzzle::blank(grid->rules), searches, random_, budget_).value_or(*grid);
      if (round > 0 && regions.are_irregular()) return grid;
    }
    return std::nullopt;
  }

  std::optional<Puzzle> fill_boxes(const Regions& boxes) {
    try {
      return random_solution(rules_with(boxes.numbers()), random_, budget_);
    } catch (const Refusal&) {
      boxes_fit_ = false;
    }
    // This throws again if the rules clash with the rows and columns alone.
    random_solution(rules_with(std::vector(rules_.layout().cells(), -1)), random_, budget_);
    return std::nullopt;
  }

  /// After the first time, a few sweeps make other regions of the last ones.
  std::optional<Puzzle> bend_blindly() {
    constexpr int searches = 3;
    for (; sweeps_due_ > 0 || !blind_.are_irregular(); --sweeps_due_) {
      if (budget_.spent()) return std::nullopt;
      blind_.bend(random_);
    }
    sweeps_due_ = 4;
    return try_to_sample(Puzzle::blank(rules_with(blind_.numbers())), searches, random_, budget_);
  }

  std::optional<Puzzle> with_second_grid(const Puzzle& first) {
    constexpr int searches = 32;
    Puzzle second = first;
    for (DigitSet& digits : second.cells) digits ^= first.all_digits();
    std::optional<Puzzle> found = try_to_sample(second, searches, random_, budget_);
    if (!found && !treats_digits_alike(*first.rules)) return std::nullopt;
    second = found ? *found : with_every_digit_renamed(first);
    Puzzle pair{rules_with(*first.rules->variants().front().regions, 2), first.cells};
    pair.cells.insert(pair.cells.end(), second.cells.begin(), second.cells.end());
    return pair;
  }

  Puzzle with_every_digit_renamed(Puzzle grid) {
    std::vector<int> ring(grid.side());
    std::iota(ring.begin(), ring.end(), 0);
    random_.shuffle(ring);
    for (DigitSet& digit : grid.cells) {
      digit = only(ring[(std::ranges::find(ring, lowest(digit)) - ring.begin() + 1) % grid.side()]);
    }
    return grid;
  }

  const Rules& rules_;
  Random& random_;
  const Budget& budget_;
  Regions blind_;
  int sweeps_due_ = 24;
  bool boxes_fit_ = true;
};

}  // namespace

std::optional<Puzzle> random_jigsaw(const Rules& rules, Random& random, const Budget& budget) {
  return JigsawCutter(rules, random, budget).run();
}

}  // namespace sudkit
