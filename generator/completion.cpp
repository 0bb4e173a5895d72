#include "generator/completion.hpp"

#include <algorithm>
#include <map>
#include <span>
#include <utility>

#include "engine/search/propagator.hpp"
#include "generator/sampling.hpp"

namespace sudkit {
namespace {

/// The digits that a solution has on an orbit.
std::uint32_t digits_on(const Orbit& orbit, const Puzzle& solution) {
  std::uint32_t digits = 0;
  for (const int cell : orbit) digits = digits * max_side + lowest(solution.cells[cell]);
  return digits;
}

int candidates_in(std::span<const DigitSet> cells) {
  int candidates = 0;
  for (const DigitSet digits : cells) candidates += size_of(digits);
  return candidates;
}

class Completer {
 public:
  Completer(const Origin& draft, Random& random, const Budget& budget)
      : puzzle_(draft.puzzle), known_{draft.solution}, random_(random), budget_(budget) {}

  Completion run(std::vector<Orbit> orbits) {
    random_.shuffle(orbits);  // the first of equals is taken
    std::vector<Orbit> open;
    for (const Orbit& orbit : orbits) {
      const auto givens =
          std::ranges::count_if(orbit, [&](int cell) { return is_single(puzzle_.cells[cell]); });
      if (givens == 0) open.push_back(orbit);
      if (givens == 0 || givens == orbit.size()) continue;
      survey();
      give_best_of({&orbit, 1});
    }
    std::vector<Orbit> added;
    for (survey(); !open.empty() && !(knows_all_ && known_.size() == 1); survey()) {
      const auto best = open.begin() + give_best_of(open);
      added.push_back(*best);
      open.erase(best);
    }
    return {puzzle_, known_.front(), added};
  }

 private:
  struct Choice {
    int orbit = 0;
    int solution = 0;
  };

  /// Lists the solutions if they are few, and otherwise draws some at random.
  void survey() {
    constexpr std::size_t most_listed = 2000;
    constexpr std::uint64_t most_guesses = 20'000;
    constexpr int samples = 4;
    if (knows_all_ || budget_.spent()) return;
    known_.resize(1);
    Rivalry rivalry = rivals_by_search(puzzle_, known_[0], most_listed, most_guesses, budget_);
    knows_all_ = rivalry.is_complete;
    if (knows_all_) {
      std::ranges::move(rivalry.others, std::back_inserter(known_));
      return random_.shuffle(known_);
    }
    for (int sample = 0; sample < samples; ++sample) {
      if (auto found = try_to_sample(puzzle_, 2, random_, budget_)) known_.push_back(*found);
    }
    random_.shuffle(known_);
  }

  /// Returns its index.
  int give_best_of(std::span<const Orbit> orbits) {
    const Choice best = budget_.spent() ? Choice{}
                        : knows_all_    ? rarest(orbits)
                                        : most_telling(orbits);
    const Orbit& orbit = orbits[best.orbit];
    for (const int cell : orbit) puzzle_.cells[cell] = known_[best.solution].cells[cell];
    const std::uint32_t given = digits_on(orbit, puzzle_);
    std::erase_if(known_,
                  [&](const Puzzle& solution) { return digits_on(orbit, solution) != given; });
    return best.orbit;
  }

  /// What the fewest solutions share; of those, what takes the fewest givens.
  Choice rarest(std::span<const Orbit> orbits) const {
    Choice best;
    std::pair least(INT32_MAX, 0);
    for (int orbit = 0; orbit < std::ssize(orbits); ++orbit) {
      std::map<std::uint32_t, int> sharing;
      for (const Puzzle& solution : known_) ++sharing[digits_on(orbits[orbit], solution)];
      for (int solution = 0; solution < std::ssize(known_); ++solution) {
        const std::pair cost(sharing[digits_on(orbits[orbit], known_[solution])],
                             orbits[orbit].size());
        if (cost >= least) continue;
        least = cost;
        best = {orbit, solution};
      }
    }
    return best;
  }

  /// Without counts, the next best sign is how many candidates each given strikes.
  Choice most_telling(std::span<const Orbit> orbits) const {
    Propagator propagator(*puzzle_.rules);
    std::vector<DigitSet> settled = puzzle_.cells;
    propagator.settle(settled);
    const int before = candidates_in(settled);
    Choice best;
    int most = 0;
    for (int orbit = 0; orbit < std::ssize(orbits); ++orbit) {
      for (int solution = 0; solution < std::ssize(known_); ++solution) {
        std::vector<DigitSet> cells = settled;
        for (const int cell : orbits[orbit]) {
          propagator.narrow(cells, cell, known_[solution].cells[cell]);
        }
        const int struck = (before - candidates_in(cells)) / orbits[orbit].size();
        if (struck <= most) continue;
        most = struck;
        best = {orbit, solution};
      }
    }
    return best;
  }

  Puzzle puzzle_;
  std::vector<Puzzle> known_;  ///< solutions of the puzzle as it stands; never empty
  bool knows_all_ = false;
  Random& random_;
  const Budget& budget_;
};

}  // namespace

Completion complete(const Origin& draft, std::vector<Orbit> orbits, Random& random,
                    const Budget& budget) {
  return Completer(draft, random, budget).run(std::move(orbits));
}

}  // namespace sudkit
