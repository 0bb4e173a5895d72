#include "solver/csp_search.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <vector>

#include "engine/rules/lowering.hpp"

namespace sudkit {
namespace {

/// Variables are cells, domains are candidate sets, and every constraint says that two peers
/// differ.
class CspSearch {
 public:
  CspSearch(const Puzzle& puzzle, CspStrategy strategy, const Budget& budget,
            const TakeSolution& take)
      : rules_(*puzzle.rules),
        strategy_(strategy),
        budget_(budget),
        poller_(budget, 1 + 100'000 / puzzle.size()),
        take_(take),
        grid_(puzzle) {}

  Searched run() {
    for (const auto [cell, digits] : rules_.primitives().confinements) domain(cell) &= digits;
    std::vector<int> givens;
    for (int cell = 0; cell < grid_.size(); ++cell) {
      (is_single(domain(cell)) ? givens : unassigned_).push_back(cell);
    }
    // A given that has lost its digit clashes with an earlier one.
    if (std::ranges::all_of(givens,
                            [&](int cell) { return domain(cell) != 0 && infer_from(cell); })) {
      search(0);
    }
    return {ending_, {"backtracks", backtracks_}};
  }

 private:
  DigitSet& domain(int cell) { return grid_.cells[cell]; }

  /// The cells before `depth` in `unassigned_` are assigned. False once the search must stop.
  bool search(std::size_t depth) {
    if (poller_.spent()) return stop(budget_.ending());
    if (depth == unassigned_.size()) return take_(grid_) || stop(Ending::enough);
    const std::size_t chosen = choose_cell(depth);
    std::swap(unassigned_[depth], unassigned_[chosen]);
    const int cell = unassigned_[depth];
    for (DigitSet untried = domain(cell); untried != 0;) {
      const DigitSet digit = choose_value(cell, untried);
      untried ^= digit;
      const std::size_t mark = trail_.size();
      narrow(cell, digit);
      if (infer_from(cell) && !search(depth + 1)) return false;
      for (; trail_.size() > mark; trail_.pop_back()) {
        domain(trail_.back().first) = trail_.back().second;
      }
      ++backtracks_;
    }
    std::swap(unassigned_[depth], unassigned_[chosen]);
    return true;
  }

  bool stop(Ending ending) {
    ending_ = ending;
    return false;
  }

  std::size_t choose_cell(std::size_t depth) {
    std::size_t best = depth;
    if (!strategy_.fewest_remaining_values) return best;
    int fewest = max_side + 1;
    for (std::size_t index = depth; index < unassigned_.size() && fewest > 0; ++index) {
      if (const int remaining = size_of(domain(unassigned_[index])); remaining < fewest) {
        fewest = remaining;
        best = index;
      }
    }
    return best;
  }

  /// The least constraining value is the one that the fewest peers could still take.
  DigitSet choose_value(int cell, DigitSet untried) {
    int best = lowest(untried);
    if (!strategy_.least_constraining_value || is_single(untried)) return only(best);
    std::array<int, max_side> ruled_out{};
    for (const int peer : rules_.peers_of(cell)) {
      for (const int digit : Members(domain(peer) & untried)) ++ruled_out[digit];
    }
    for (const int digit : Members(untried)) {
      if (ruled_out[digit] < ruled_out[best]) best = digit;
    }
    return only(best);
  }

  void narrow(int cell, DigitSet remaining) {
    trail_.emplace_back(cell, domain(cell));
    domain(cell) = remaining;
  }

  /// Takes the cell's digit from its peers. Without arc consistency that is only bookkeeping: an
  /// emptied domain is not noticed until its cell is chosen. With it, this is AC-3, since an arc
  /// of a "differ" constraint needs revising only when its other end has one value left.
  bool infer_from(int assigned) {
    for (queue_.assign(1, assigned); !queue_.empty();) {
      const int cell = queue_.back();
      const DigitSet digit = domain(cell);
      queue_.pop_back();
      for (const int peer : rules_.peers_of(cell)) {
        if ((domain(peer) & digit) == 0) continue;
        narrow(peer, domain(peer) ^ digit);
        if (!strategy_.arc_consistency) continue;
        if (domain(peer) == 0) return false;
        if (is_single(domain(peer))) queue_.push_back(peer);
      }
    }
    return true;
  }

  const Rules& rules_;
  CspStrategy strategy_;
  const Budget& budget_;
  BudgetPoller poller_;
  const TakeSolution& take_;
  Puzzle grid_;
  std::vector<int> unassigned_;
  std::vector<std::pair<int, DigitSet>> trail_;
  std::vector<int> queue_;
  std::uint64_t backtracks_ = 0;
  Ending ending_ = Ending::finished;
};

bool goes_beyond_peers(const Primitives& parts) {
  return !parts.relations.empty() || !parts.combinations.empty() || !parts.sums.empty() ||
         !parts.automata.empty();
}

void require_peers_alone(const Rules& rules) {
  if (!goes_beyond_peers(rules.primitives())) return;
  for (const Variant& variant : rules.variants()) {
    for (const Rule& rule : variant.rules) {
      Primitives parts;
      Lowering(rules.layout(), 0, parts).add(rule);
      if (!goes_beyond_peers(parts)) continue;
      throw Refusal(fmt::format(
          "the CSP methods know only cells that must differ, and cannot take the {} rule; use "
          "--method auto or sat",
          rule.kind->name));
    }
  }
}

}  // namespace

Searched search_csp(const Puzzle& puzzle, CspStrategy strategy, const Budget& budget,
                    const TakeSolution& take) {
  require_peers_alone(*puzzle.rules);
  return CspSearch(puzzle, strategy, budget, take).run();
}

}  // namespace sudkit
