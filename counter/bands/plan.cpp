#include "counter/bands/plan.hpp"

#include <algorithm>
#include <cmath>

#include "engine/search/propagator.hpp"

namespace sudkit::bands {
namespace {

/// At 64 bytes each, this keeps one thread's tables under 100 MB. Givens need a fifth of it.
constexpr double most_table_entries = 1.5e6;

/// The grid or its transpose, with the column triples of its stacks.
struct View {
  bool is_transposed;
  Boxes boxes;
  std::array<StackTriples, 3> stacks;

  View(const Puzzle& puzzle, bool transpose)
      : is_transposed(transpose),
        boxes(boxes_of(puzzle, transpose)),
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

/// Infinite if the tables would be too large.
double work_of(const Roles& roles, double lane_triples) {
  constexpr double crossing_share = 36.0 / 280;
  double entries = 0;
  // Each outer triple meets every term, multiplies in each top class, and copies each bottom one.
  const StackTriples& terms = roles.stack(roles.inner);
  double block = length(roles.stack(roles.outer)) *
                 (0.8 * length(terms) + 3 * terms.boxes[0].size() + 1.5 * terms.boxes[2].size());
  for (int band = 0; band < 3; ++band) {
    const double outer = roles.stack(roles.outer).boxes[band].size();
    const double inner = roles.stack(roles.inner).boxes[band].size();
    const double rows = roles.band(band).boxes[roles.outer].size();
    entries += (outer + rows / 3) * inner;
    block += inner * (outer + rows) +
             crossing_share * inner * (length(roles.band(band)) + outer * rows / 2);
  }
  if (entries > most_table_entries) return HUGE_VAL;
  constexpr double first_touch = 30;  // an entry's share of a page fault
  return block * std::ceil(lane_triples / 32) + first_touch * entries;
}

/// A settled puzzle, and what each choice of roles would cost for it.
class Choices {
 public:
  struct Choice {
    Roles roles;
    double lane_triples;
    double work;
  };

  explicit Choices(const Puzzle& settled)
      : views_{View(settled, false), View(settled, true)}, symmetry_(settled) {
    for (const int transposed : {0, 1}) {
      std::array order{0, 1, 2};
      do {
        const Roles roles{&views_[transposed], &views_[1 - transposed], order[0], order[1],
                          order[2]};
        const StackTriples& lane = roles.stack(roles.lane);
        const double unpaired = lane.boxes[0].size() / 2.0;
        const double triples =
            (static_cast<double>(blended_length(lane)) + unpaired) / symmetry_.group_size();
        all_.push_back({roles, triples, work_of(roles, triples)});
      } while (std::ranges::next_permutation(order).found);
    }
  }
  Choices(const Choices&) = delete;
  Choices& operator=(const Choices&) = delete;

  bool has_empty_stack() const {
    return std::ranges::any_of(all_, [](const Choice& choice) { return choice.lane_triples == 0; });
  }
  const std::vector<Choice>& all() const { return all_; }
  const Choice& best() const { return *std::ranges::min_element(all_, {}, &Choice::work); }
  const DigitSymmetry& symmetry() const { return symmetry_; }

 private:
  std::array<View, 2> views_;
  DigitSymmetry symmetry_;
  std::vector<Choice> all_;
};

/// The box whose blurring promises to save the most, if that is worth planning afresh. As the top
/// box of the lane stack, it divides the lanes by its copies. Against that, each given that goes
/// makes the list about three times as long, up to that of an empty stack.
std::optional<Blurred> promising_blur(const Puzzle& puzzle, const Choices& choices) {
  constexpr double empty_stack_triples = 15'680;
  constexpr double planning_work = 4e7;
  double least_work = 0.9 * choices.best().work - planning_work;
  if (least_work <= 0) return std::nullopt;
  std::optional<Blurred> best;
  for (const auto& [roles, lane_triples, work] : choices.all()) {
    for (int band = 0; band < 3; ++band) {
      Blurred blurred = roles.view->is_transposed ? blur_box(puzzle, roles.lane, band)
                                                  : blur_box(puzzle, band, roles.lane);
      const double room = std::max(1.0, empty_stack_triples / length(roles.stack(roles.lane)));
      const double growth = std::min(std::pow(3.0, blurred.givens), room);
      const double promised = work_of(roles, lane_triples * growth / blurred.copies);
      if (promised >= least_work) continue;
      least_work = promised;
      best = std::move(blurred);
    }
  }
  return best;
}

/// The classes among `others` whose splits fill a box together with `split`.
template <class Fills>
std::vector<std::uint16_t> crossing(Split split, const SplitClasses& others, Fills fills) {
  const Splits& splits = Splits::table();
  std::array<std::uint16_t, split_count> found;
  std::ptrdiff_t count = 0;
  for (int other = 0; other < others.size(); ++other) {
    found[count] = static_cast<std::uint16_t>(other);
    count += fills(splits.sets(split), splits.sets(others.representatives[other])) ? 1 : 0;
  }
  return {found.begin(), found.begin() + count};
}

/// One box of the grid, with its classes of both kinds.
struct BoxClasses {
  const Box& box;
  const SplitClasses& columns;
  const SplitClasses& rows;

  BoxClasses(const Roles& roles, int band, int stack)
      : box(roles.view->boxes[band][stack]),
        columns(roles.stack(stack).boxes[band]),
        rows(roles.band(band).boxes[stack]) {}

  std::vector<std::uint16_t> rows_crossing(Split column_split) const {
    return crossing(column_split, rows, [&](const SplitSets& column, const SplitSets& row) {
      return box.is_filled_by(column, row);
    });
  }

  Crossings rows_by_column() const {
    Crossings result;
    for (const Split split : columns.representatives) result.push_back(rows_crossing(split));
    return result;
  }

  Crossings columns_by_row() const {
    Crossings result;
    for (const Split split : rows.representatives) {
      result.push_back(crossing(split, columns, [&](const SplitSets& row, const SplitSets& column) {
        return box.is_filled_by(column, row);
      }));
    }
    return result;
  }

  Crossings rows_by_blend(const std::vector<Blend>& blends) const {
    Crossings result;
    for (const Blend& blend : blends) {
      std::vector<std::uint16_t>& all = result.emplace_back();
      for (const auto& [column_class, weight] : blend) {
        const std::vector<std::uint16_t> some =
            rows_crossing(columns.representatives[column_class]);
        for (std::uint32_t copy = 0; copy < weight; ++copy) {
          all.insert(all.end(), some.begin(), some.end());
        }
      }
    }
    return result;
  }
};

BandFactors band_factors(const Roles& roles, int band, const std::vector<Blend>& blends) {
  const BoxClasses outer(roles, band, roles.outer);
  const BoxClasses inner(roles, band, roles.inner);
  const BoxClasses lane(roles, band, roles.lane);
  BandFactors factors{
      .row_triples = roles.band(band).triples,
      .rows_of_outer = outer.rows_by_column(),
      .inner_of_rows = inner.columns_by_row(),
      .rows_of_lane = band == 0 ? lane.rows_by_blend(blends) : lane.rows_by_column(),
      .outer_row_classes = outer.rows.size(),
      .lane_row_classes = lane.rows.size(),
      .inner_classes = inner.columns.size()};
  for (Triple& triple : factors.row_triples) {
    triple.classes = {triple.classes[roles.outer], triple.classes[roles.inner],
                      triple.classes[roles.lane]};
  }
  std::ranges::sort(factors.row_triples, {}, [](const Triple& triple) {
    return triple.classes[0] << 16 | triple.classes[1];
  });
  return factors;
}

Plan plan_for(const Choices& choices, std::uint32_t copies) {
  const Roles& roles = choices.best().roles;
  LanePairs lanes = pack_lanes(roles.stack(roles.lane), choices.symmetry());
  Plan plan{.outer = roles.stack(roles.outer).triples,
            .lane_pairs = std::move(lanes.pairs),
            .copies = copies,
            .work = choices.best().work};
  for (int band = 0; band < 3; ++band) plan.bands[band] = band_factors(roles, band, lanes.blends);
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

bool settle(Puzzle& puzzle) { return Propagator(*puzzle.rules).settle(puzzle.cells); }

}  // namespace

std::optional<Plan> make_plan(const Puzzle& puzzle) {
  Puzzle settled = puzzle;
  if (!settle(settled)) return Plan();
  const Choices plain(settled);
  if (plain.has_empty_stack()) return Plan();
  if (std::isinf(plain.best().work)) return std::nullopt;

  // Settling spreads a given's mark to its peers, so it is the original that is blurred.
  if (std::optional<Blurred> blurred = promising_blur(puzzle, plain);
      blurred && settle(blurred->puzzle)) {
    const Choices choices(blurred->puzzle);
    if (choices.best().work < plain.best().work) return plan_for(choices, blurred->copies);
  }
  return plan_for(plain, 1);
}

}  // namespace sudkit::bands
