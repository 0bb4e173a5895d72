#include "counter/bands/share_plan.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "engine/search/propagator.hpp"

namespace sudkit::bands {
namespace {

/// A pass keeps two vectors for each outer class and each of its inner arrangements: 32 MB,
/// or twice that with a second limb.
constexpr std::size_t most_pass_entries = 1 << 18;

/// One choice of roles, at both grains.
struct Grains {
  Roles classes;
  Roles arrangements;

  std::array<int, 3> stacks() const { return {classes.outer, classes.inner, classes.lane}; }
};

double share_work(const Grains& roles, const DigitSymmetry& symmetry) {
  const Roles& classes = roles.classes;
  const Roles& arranged = roles.arrangements;
  if (!classes.tables_fit()) return HUGE_VAL;
  const double outer_triples = length(classes.stack(classes.outer));
  double block = classes.table_work();
  double entries = classes.table_entries();
  for (int band = 0; band < 3; ++band) {
    const auto columns = [&](const Roles& grain, int stack) -> double {
      return grain.stack(stack).boxes[band].size();
    };
    const auto crossings = [&](int stack) {
      return crossing_share * columns(classes, stack) * classes.band(band).boxes[stack].size();
    };
    const double outers = columns(arranged, classes.outer);
    const double inners = columns(arranged, classes.inner);
    const double rounds = outer_triples + outers / 2;
    block += rounds * (1.0 * length(classes.stack(classes.inner)) + 2 * inners) +
             6 * outer_triples * columns(classes, classes.inner) + 8 * outers * inners +
             1.0 * (outers * crossings(classes.inner) + inners * crossings(classes.outer)) +
             crossing_share * length(classes.band(band)) * (8 * outers + 5 * inners);
    entries += inners * columns(classes, classes.outer);
  }
  const double lane_triples = length(arranged.stack(classes.lane)) / symmetry.group_size();
  return block * std::ceil(lane_triples / 32) + first_touch * entries;
}

/// Renumbers each box's classes, those in the fewest triples first. The processor then predicts
/// where each loop over a class's triples ends.
void sort_by_use(StackTriples& stack) {
  for (int box = 0; box < 3; ++box) {
    SplitClasses& classes = stack.boxes[box];
    std::vector<int> uses(classes.size());
    for (const Triple& triple : stack.triples) ++uses[triple.classes[box]];
    const SplitClasses old = classes;
    std::ranges::stable_sort(classes.representatives, {},
                             [&](Split split) { return uses[old.class_of[split]]; });
    std::vector<std::int16_t> numbers(classes.size());
    for (std::int16_t number = 0; const Split split : classes.representatives) {
      numbers[old.class_of[split]] = number++;
    }
    for (std::int16_t& number : classes.class_of) number = number < 0 ? number : numbers[number];
    for (Triple& triple : stack.triples) triple.classes[box] = numbers[triple.classes[box]];
  }
}

/// How many orders of the three columns move only alike ones.
std::uint32_t swaps_of(const ColumnKinds& kinds) {
  const int pairs = (kinds[0] == kinds[1]) + (kinds[0] == kinds[2]) + (kinds[1] == kinds[2]);
  return pairs == 3 ? 6 : 1 + pairs;
}

/// A stack, or a band as a stack of the other view, at both grains.
struct Strip {
  Strip(const View& by_class, const View& by_arrangement, int index)
      : arranged(by_arrangement.stacks[index]),
        swaps(swaps_of(alike_columns(by_class.boxes, index))) {
    for (int box = 0; box < 3; ++box) {
      for (const Split split : arranged.boxes[box].representatives) {
        class_of[box].push_back(by_class.stacks[index].boxes[box].class_of[split]);
      }
    }
  }

  /// One triple for each `swaps` ways to deal the digits, listed by its arrangement in one box.
  template <class RestOf>
  Lists<Rest> triples_by(int box, RestOf rest_of) const {
    std::vector<std::vector<Rest>> lists(arranged.boxes[box].size());
    for (const Triple& triple : arranged.triples) {
      std::vector<Rest>& list = lists[triple.classes[box]];
      list.insert(list.end(), triple.weight / swaps, rest_of(triple.classes));
    }
    return Lists(lists);
  }

  const StackTriples& arranged;
  std::uint32_t swaps;
  std::array<std::vector<std::uint16_t>, 3> class_of;
};

Fillings fillings_of(const Roles& arrangements, int band, int stack) {
  const BoxClasses box(arrangements, band, stack);
  Fillings fillings{
      {}, box.columns.representatives, box.rows.representatives, Lists(box.rows_by_column())};
  for (int cell = 0; cell < 9; ++cell) {
    const int row = 3 * band + cell / 3;
    const int column = 3 * stack + cell % 3;
    fillings.cells[cell] = arrangements.view->is_transposed ? 9 * column + row : 9 * row + column;
  }
  return fillings;
}

Side side_of(const Roles& classes, const Strip& columns, const Strip& rows, int band, int stack) {
  const int far = classes.outer + classes.inner - stack;
  const int next = (band + 1) % 3;
  const int last = (band + 2) % 3;
  Crossings members(classes.stack(stack).boxes[band].size());
  for (std::uint16_t column = 0; const std::size_t its_class : columns.class_of[band]) {
    members[its_class].push_back(column++);
  }
  const auto other_bands = [&](const auto& triple) {
    return Rest{columns.class_of[next][triple[next]], columns.class_of[last][triple[last]]};
  };
  const auto other_boxes = [&](const auto& triple) {
    return Rest{rows.class_of[far][triple[far]], triple[classes.lane]};
  };
  return {columns.triples_by(band, other_bands), rows.triples_by(stack, other_boxes),
          Lists(BoxClasses(classes, band, far).columns_by_row()), Lists(members)};
}

BandShares band_shares(const Grains& roles, int band) {
  const Roles& classes = roles.classes;
  const Roles& arranged = roles.arrangements;
  const Strip rows(*classes.across, *arranged.across, band);
  BandShares shares{.factors = band_factors(classes, band), .copies = rows.swaps};
  for (const Role role : {outer_box, inner_box, lane_box}) {
    const int stack = roles.stacks()[role];
    const Strip columns(*classes.view, *arranged.view, stack);
    shares.boxes[role] = fillings_of(arranged, band, stack);
    shares.class_of_column[role] = columns.class_of[band];
    if (role == lane_box) continue;  // the lanes' weights hold its swaps
    shares.sides[role] = side_of(classes, columns, rows, band, stack);
    shares.copies *= columns.swaps;
  }
  return shares;
}

void add_passes(SharePlan& plan) {
  std::size_t largest = 0;
  for (int band = 0; band < 3; ++band) {
    const BandShares& shares = plan.bands[band];
    const std::size_t outers = shares.sides[outer_box].columns_of_class.size();
    const std::size_t inners = shares.boxes[inner_box].columns.size();
    const std::size_t step = std::min(inners, most_pass_entries / outers);
    for (std::size_t first = 0; first < inners; first += step) {
      plan.passes.push_back({band, first, std::min(first + step, inners)});
    }
    largest = std::max(largest, step * outers);
    const auto table_rows = static_cast<double>(outers + shares.factors.outer_row_classes);
    plan.bytes_per_thread += 64 * table_rows * (shares.factors.inner_classes + 8);
    for (const Fillings& box : shares.boxes) {
      plan.bytes_per_thread +=
          8 * static_cast<double>(box.rows_of_column.start(box.columns.size()));
    }
  }
  constexpr double small_tables = 3e6;
  plan.bytes_per_thread += 2 * 128 * static_cast<double>(largest) + small_tables;
}

}  // namespace

std::optional<SharePlan> make_share_plan(const Puzzle& puzzle) {
  SharePlan plan{.settled = puzzle};
  if (!Propagator(*puzzle.rules).settle(plan.settled.cells)) return plan;
  const Views by_class(plan.settled, Grain::crossing);
  const Views by_arrangement(plan.settled, Grain::arrangement);
  const DigitSymmetry symmetry(plan.settled);

  Grains best{};
  plan.work = HUGE_VAL;
  const std::vector<Roles> arranged = by_arrangement.all_roles();
  for (std::size_t index = 0; const Roles& classes : by_class.all_roles()) {
    if (classes.stack(classes.lane).triples.empty()) return SharePlan{.settled = puzzle};
    const Grains roles{classes, arranged[index++]};
    if (const double work = share_work(roles, symmetry); work < plan.work) {
      plan.work = work;
      best = roles;
    }
  }
  if (std::isinf(plan.work)) return std::nullopt;

  std::array sorted{*best.arrangements.view, *best.arrangements.across};
  for (View& view : sorted) std::ranges::for_each(view.stacks, sort_by_use);
  best.arrangements.view = &sorted.front();
  best.arrangements.across = &sorted.back();
  for (int band = 0; band < 3; ++band) plan.bands[band] = band_shares(best, band);
  plan.lane_triples = unblended_orbits(best.arrangements.stack(best.classes.lane), symmetry);
  add_passes(plan);
  return plan;
}

}  // namespace sudkit::bands
