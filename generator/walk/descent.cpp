// Counting a neighbour's solutions would say best how near to unique it is, but takes thousands of
// times as long as propagation. So the walk goes down on the candidates that propagation leaves,
// and searches only the neighbour that it is about to step on.

#include "generator/walk/descent.hpp"

#include <algorithm>
#include <bit>
#include <utility>
#include <vector>

#include "generator/walk/appraisal.hpp"

namespace sudkit {
namespace {

/// How readily the walk goes uphill. It adjusts itself until a fixed share of the steps is taken,
/// whatever the size of the grid and the number of clues.
class Heat {
 public:
  Heat(double share_taken, Random& random) : share_taken_(share_taken), random_(random) {}

  /// The neighbours that, with some luck for each, do better than staying. The best come first.
  std::vector<std::size_t> shortlist(const std::vector<int>& slack, int slack_here) {
    const double to_beat = slack_here - luck();
    std::vector<std::pair<double, std::size_t>> scores;
    for (std::size_t neighbour = 0; neighbour < slack.size(); ++neighbour) {
      if (slack[neighbour] == refuted_slack) continue;
      const double score = slack[neighbour] - luck();
      if (score < to_beat) scores.emplace_back(score, neighbour);
    }
    std::ranges::sort(scores);
    std::vector<std::size_t> best(std::min(scores.size(), longest_shortlist));
    for (std::size_t place = 0; place < best.size(); ++place) best[place] = scores[place].second;
    return best;
  }

  void adjust(bool has_stepped) {
    heat_ *= 1 + 0.02 * (share_taken_ - (has_stepped ? 1 : 0));
    heat_ = std::clamp(heat_, 0.1, 16.0);
  }

 private:
  static constexpr std::size_t longest_shortlist = 4;

  /// Halves in likelihood with each `heat_`. A logarithm would not be the same on all platforms.
  double luck() {
    const std::uint64_t bits = random_.next();
    return heat_ * (std::countl_zero(bits) + static_cast<double>(bits & 255) / 256);
  }

  double share_taken_;
  Random& random_;
  double heat_ = 4;
};

}  // namespace

std::optional<Dig> descend(Puzzle puzzle, Moves& moves, Random& random, const Budget& budget) {
  constexpr int patience = 2000;
  // Clues that stay in their cells have fewer ways out of a hollow.
  Heat heat(moves.keeps_cells() ? 0.3 : 0.12, random);
  int slack_here = refuted_slack;
  int least_slack = slack_here;
  std::optional<Puzzle> solution = appraise(puzzle, budget).only_solution;
  for (int since_least = 0; !solution; ++since_least) {
    if (since_least == patience || budget.spent()) return std::nullopt;
    const Neighbourhood& near = moves.around(puzzle);
    const std::vector<int> slack = slack_of_each(near);
    bool has_stepped = false;
    for (const std::size_t neighbour : heat.shortlist(slack, slack_here)) {
      Puzzle next = near.puzzle_of(neighbour);
      Appraisal appraisal = appraise(next, budget);
      if (appraisal.has_no_solution) continue;
      puzzle = std::move(next);
      solution = std::move(appraisal.only_solution);
      slack_here = slack[neighbour];
      has_stepped = true;
      break;
    }
    heat.adjust(has_stepped);
    if (slack_here < least_slack) since_least = 0;
    least_slack = std::min(least_slack, slack_here);
  }
  return Dig{.solution = std::move(*solution), .puzzle = std::move(puzzle)};
}

}  // namespace sudkit
