#include "counter/bands/plan.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "engine/search/propagator.hpp"

namespace sudkit::bands {
namespace {

/// At 64 bytes each, this keeps one thread's tables under 100 MB. Givens need a fifth of it.
constexpr double most_table_entries = 1.5e6;

/// The grid or its transpose, with the column triples of its stacks.
struct View {
  Boxes boxes;
  std::array<StackTriples, 3> stacks;

  View(const Puzzle& puzzle, bool transpose)
      : boxes(boxes_of(puzzle, transpose)),
        stacks{stack_triples(boxes, 0), stack_triples(boxes, 1), stack_triples(boxes, 2)} {}
};

/// A choice of view and of each stack's role. The other view's stacks are this one's bands.
struct Roles {
  const View* view;
  const View* across;
  int outer;
  int inner;
  int lane;

  const StackTriples& stack(int index) const { return view->stacks[index]; }
  const StackTriples& band(int index) const { return across->stacks[index]; }
};

double length(const StackTriples& stack) { return static_cast<double>(stack.triples.size()); }

std::optional<double> work_of(const Roles& roles, const DigitSymmetry& symmetry) {
  constexpr double crossing_share = 36.0 / 280;
  double entries = 0;
  double block = length(roles.stack(roles.outer)) *
                 (length(roles.stack(roles.inner)) + 4 * roles.stack(roles.inner).boxes[0].size());
  for (int band = 0; band < 3; ++band) {
    const double outer = roles.stack(roles.outer).boxes[band].size();
    const double inner = roles.stack(roles.inner).boxes[band].size();
    const double rows = roles.band(band).boxes[roles.outer].size();
    entries += (outer + rows / 3) * inner;
    block += inner * (outer + rows) +
             crossing_share * inner * (length(roles.band(band)) + outer * rows / 2);
  }
  if (entries > most_table_entries) return std::nullopt;
  const StackTriples& lane = roles.stack(roles.lane);
  const double lanes = (length(lane) + lane.boxes[0].size() / 2.0) / symmetry.group_size();
  return block * std::ceil(lanes / 32);
}

/// `test(a, b)` for each class a of `from` and b of `to`.
template <class Test>
Crossings crossings(const SplitClasses& from, const SplitClasses& to, Test test) {
  const Splits& splits = Splits::table();
  Crossings result;
  std::vector<std::uint16_t> found(to.size());
  for (const Split one : from.representatives) {
    std::ptrdiff_t count = 0;
    for (int other = 0; other < to.size(); ++other) {
      found[count] = static_cast<std::uint16_t>(other);
      count += test(splits.sets(one), splits.sets(to.representatives[other])) ? 1 : 0;
    }
    result.emplace_back(found.begin(), found.begin() + count);
  }
  return result;
}

BandFactors band_factors(const Roles& roles, int band) {
  const auto columns = [&](int stack) -> const SplitClasses& {
    return roles.stack(stack).boxes[band];
  };
  const auto rows = [&](int stack) -> const SplitClasses& { return roles.band(band).boxes[stack]; };
  const auto rows_by_column = [&](int stack) {
    const Box& box = roles.view->boxes[band][stack];
    return crossings(columns(stack), rows(stack), [&](const auto& column, const auto& row) {
      return box.is_filled_by(column, row);
    });
  };
  const Box& inner_box = roles.view->boxes[band][roles.inner];
  BandFactors factors{.row_triples = roles.band(band).triples,
                      .rows_of_outer = rows_by_column(roles.outer),
                      .inner_of_rows = crossings(rows(roles.inner), columns(roles.inner),
                                                 [&](const auto& row, const auto& column) {
                                                   return inner_box.is_filled_by(column, row);
                                                 }),
                      .rows_of_lane = rows_by_column(roles.lane),
                      .outer_row_classes = rows(roles.outer).size(),
                      .lane_row_classes = rows(roles.lane).size(),
                      .inner_classes = columns(roles.inner).size()};
  for (Triple& triple : factors.row_triples) {
    triple.classes = {triple.classes[roles.outer], triple.classes[roles.inner],
                      triple.classes[roles.lane]};
  }
  // Each first class then fills one row of the half table, which stays in the cache.
  std::ranges::sort(factors.row_triples, {},
                    [](const Triple& triple) { return triple.classes[0]; });
  return factors;
}

/// Triples that share their top class and their weight, shortest list first: the processor then
/// predicts where each loop over a list ends.
std::vector<std::vector<Triple>> by_top_factor(const std::vector<Triple>& triples) {
  std::map<std::pair<int, std::uint32_t>, std::vector<Triple>> grouped;
  for (const Triple& triple : triples) {
    grouped[{triple.classes[0], triple.weight}].push_back(triple);
  }
  std::vector<std::vector<Triple>> groups;
  groups.reserve(grouped.size());
  for (auto& [key, group] : grouped) groups.push_back(std::move(group));
  std::ranges::stable_sort(groups, {}, &std::vector<Triple>::size);
  return groups;
}

std::vector<LanePair> pair_up(const std::vector<Triple>& triples) {
  std::vector<LanePair> pairs;
  for (const std::vector<Triple>& group : by_top_factor(triples)) {
    for (std::size_t index = 0; index < group.size(); index += 2) {
      LanePair& pair = pairs.emplace_back(LanePair{{}, group[index].weight});
      for (int band = 0; band < 3; ++band) {
        const bool has_second = band > 0 && index + 1 < group.size();
        pair.classes[band] = {group[index].classes[band],
                              has_second ? group[index + 1].classes[band] : LanePair::none};
      }
    }
  }
  return pairs;
}

Plan plan_for(const Roles& roles, const DigitSymmetry& symmetry) {
  Plan plan{.bands = {band_factors(roles, 0), band_factors(roles, 1), band_factors(roles, 2)},
            .outer = roles.stack(roles.outer).triples,
            .lane_pairs = pair_up(symmetry.orbits(roles.stack(roles.lane)))};
  std::ranges::sort(plan.outer, {}, [](const Triple& triple) {
    return std::pair(triple.weight, triple.classes[1]);
  });
  for (const std::vector<Triple>& group : by_top_factor(roles.stack(roles.inner).triples)) {
    plan.inner_groups.push_back(
        {group.front().classes[0], group.front().weight, static_cast<std::uint32_t>(group.size())});
    for (const Triple& triple : group) {
      plan.inner_terms.push_back({triple.classes[1], triple.classes[2]});
    }
  }
  return plan;
}

}  // namespace

std::optional<Plan> make_plan(Puzzle puzzle) {
  if (!Propagator(*puzzle.rules).settle(puzzle.cells)) return Plan();
  const std::array<View, 2> views{View(puzzle, false), View(puzzle, true)};
  for (const View& view : views) {
    if (std::ranges::any_of(view.stacks,
                            [](const StackTriples& stack) { return stack.triples.empty(); })) {
      return Plan();
    }
  }

  const DigitSymmetry symmetry(puzzle);
  std::optional<Roles> best;
  double least_work = 0;
  for (const int transposed : {0, 1}) {
    std::array order{0, 1, 2};
    do {
      const Roles roles{&views[transposed], &views[1 - transposed], order[0], order[1], order[2]};
      const std::optional<double> work = work_of(roles, symmetry);
      if (!work || (best && *work >= least_work)) continue;
      best = roles;
      least_work = *work;
    } while (std::ranges::next_permutation(order).found);
  }
  if (!best) return std::nullopt;
  Plan plan = plan_for(*best, symmetry);
  plan.work = least_work;
  return plan;
}

}  // namespace sudkit::bands
