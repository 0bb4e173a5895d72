#include "counter/bands/plan.hpp"

#include <algorithm>
#include <cmath>

#include "engine/search/propagator.hpp"

namespace sudkit::bands {
namespace {

/// Infinite if the tables would be too large.
double work_of(const Roles& roles, double lane_triples) {
  if (!roles.tables_fit()) return HUGE_VAL;
  // Each outer triple meets every term, multiplies in each top class, and copies each bottom one.
  const StackTriples& terms = roles.stack(roles.inner);
  const double block =
      length(roles.stack(roles.outer)) *
          (0.8 * length(terms) + 3 * terms.boxes[0].size() + 1.5 * terms.boxes[2].size()) +
      roles.table_work();
  return block * std::ceil(lane_triples / 32) + first_touch * roles.table_entries();
}

/// A settled puzzle, and what each choice of roles would cost for it.
class Choices {
 public:
  struct Choice {
    Roles roles;
    double lane_triples;
    double work;
  };

  explicit Choices(const Puzzle& settled) : views_(settled, Grain::crossing), symmetry_(settled) {
    for (const Roles& roles : views_.all_roles()) {
      const StackTriples& lane = roles.stack(roles.lane);
      const double unpaired = lane.boxes[0].size() / 2.0;
      const double triples =
          (static_cast<double>(blended_length(lane)) + unpaired) / symmetry_.group_size();
      all_.push_back({roles, triples, work_of(roles, triples)});
    }
  }

  bool has_empty_stack() const {
    return std::ranges::any_of(all_, [](const Choice& choice) { return choice.lane_triples == 0; });
  }
  const std::vector<Choice>& all() const { return all_; }
  const Choice& best() const { return *std::ranges::min_element(all_, {}, &Choice::work); }
  const DigitSymmetry& symmetry() const { return symmetry_; }

 private:
  Views views_;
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

Plan plan_for(const Choices& choices, std::uint32_t copies) {
  const Roles& roles = choices.best().roles;
  LanePairs lanes = pack_lanes(roles.stack(roles.lane), choices.symmetry());
  Plan plan{.outer = roles.stack(roles.outer).triples,
            .lane_pairs = std::move(lanes.pairs),
            .copies = copies,
            .work = choices.best().work};
  plan.bands = {band_factors(roles, 0, lanes.blends), band_factors(roles, 1),
                band_factors(roles, 2)};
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
