// Lines along which digits are compared.

#include <cstdlib>
#include <functional>
#include <set>

#include "engine/rules/definitions.hpp"
#include "engine/rules/kinds.hpp"
#include "engine/rules/lowering.hpp"

namespace sudkit::rule {
namespace {

bool are_far_apart(int least, int one, int other) { return std::abs(one - other) >= least; }

bool is_between(int digit, int one_end, int other_end) {
  return std::min(one_end, other_end) < digit && digit < std::max(one_end, other_end);
}

bool is_beyond(int digit, int one_end, int other_end) {
  return digit < std::min(one_end, other_end) || std::max(one_end, other_end) < digit;
}

template <bool (*fits)(int digit, int one_end, int other_end)>
bool inside_fits_ends(const std::vector<int>& digits) {
  return std::ranges::all_of(inside_of(digits),
                             [&](int digit) { return fits(digit, digits.front(), digits.back()); });
}

/// The machine reads both ends first.
void hold_against_ends(const Rule& rule, Lowering& to, int least_difference,
                       bool (*fits)(int digit, int one_end, int other_end)) {
  std::vector<int> cells = rule.cells;
  std::swap(cells[1], cells.back());
  to.run(cells, {[&](Memory& ends, int index, int digit) {
           if (index > 1) return fits(digit, ends.first, ends.second);
           (index == 0 ? ends.first : ends.second) = digit;
           return index == 0 || are_far_apart(least_difference, ends.first, ends.second);
         }});
}

template <int reach>
constexpr RuleKind listed_relation(std::string_view name) {
  return {.name = name,
          .mark = Mark::line,
          .fewest_cells = 1,
          .largest_side = largest_side_for_sums,
          .holds =
              [](const Rule& rule, const Filling& grid) {
                return each_within(reach, grid.on(rule.cells), [&](int one, int next) {
                  return has(rule.values[one - 1], next - 1);
                });
              },
          .lower =
              [](const Rule& rule, Lowering& to) {
                Lowering::require(std::ssize(rule.values) == to.side(),
                                  "it needs a set for each digit");
                to.relate_pairs(
                    rule.cells,
                    [&](int one, int next) { return has(rule.values[one - 1], next - 1); }, reach);
              }};
}

}  // namespace

constinit const RuleKind thermometer{
    .name = "thermometer",
    .mark = Mark::line,
    .fewest_cells = 1,
    .holds = [](const Rule& rule,
                const Filling& grid) { return each_step(grid.on(rule.cells), std::less()); },
    .lower =
        [](const Rule& rule, Lowering& to) {
          to.relate_steps(rule.cells, std::less());
          to.distinct(rule.cells);
        }};

constinit const RuleKind slow_thermometer{
    .name = "slow thermometer",
    .mark = Mark::line,
    .fewest_cells = 1,
    .holds = [](const Rule& rule,
                const Filling& grid) { return each_step(grid.on(rule.cells), std::less_equal()); },
    .lower = [](const Rule& rule,
                Lowering& to) { to.relate_steps(rule.cells, std::less_equal()); }};

constinit const RuleKind palindrome{
    .name = "palindrome",
    .mark = Mark::line,
    .fewest_cells = 1,
    .holds =
        [](const Rule& rule, const Filling& grid) {
          const std::vector<int> digits = grid.on(rule.cells);
          return std::equal(digits.begin(), digits.end(), digits.rbegin());
        },
    .lower =
        [](const Rule& rule, Lowering& to) {
          for (std::size_t index = 0; index < rule.cells.size() / 2; ++index) {
            to.relate(rule.cells[index], rule.cells.rbegin()[index], std::equal_to());
          }
        }};

constinit const RuleKind whisper{
    .name = "whisper",
    .mark = Mark::line,
    .fewest_cells = 1,
    .fewest_values = 1,
    .holds =
        [](const Rule& rule, const Filling& grid) {
          return each_step(grid.on(rule.cells), std::bind_front(are_far_apart, rule.values[0]));
        },
    .lower =
        [](const Rule& rule, Lowering& to) {
          to.relate_steps(rule.cells, std::bind_front(are_far_apart, rule.values[0]));
        }};

constinit const RuleKind renban{
    .name = "renban",
    .mark = Mark::line,
    .fewest_cells = 1,
    .holds =
        [](const Rule& rule, const Filling& grid) {
          const std::vector<int> digits = grid.on(rule.cells);
          return all_differ(digits) &&
                 std::ranges::max(digits) - std::ranges::min(digits) + 1 == std::ssize(digits);
        },
    .lower =
        [](const Rule& rule, Lowering& to) {
          const int length = static_cast<int>(rule.cells.size());
          if (to.side() > largest_side_for_sums) {
            return to.relate_pairs(rule.cells, [&](int one, int other) {
              return one != other && !are_far_apart(length, one, other);
            });
          }
          std::vector<DigitSet> runs;
          for (int low = 0; low + length <= to.side(); ++low) {
            runs.push_back(first_digits(length) << low);
          }
          to.combine(rule.cells, std::move(runs));
        }};

constinit const RuleKind nabner{
    .name = "nabner",
    .mark = Mark::line,
    .fewest_cells = 1,
    .holds =
        [](const Rule& rule, const Filling& grid) {
          return each_pair(grid.on(rule.cells), std::bind_front(are_far_apart, 2));
        },
    .lower = [](const Rule& rule,
                Lowering& to) { to.relate_pairs(rule.cells, std::bind_front(are_far_apart, 2)); }};

constinit const RuleKind group_line{
    .name = "entropic or modular line",
    .mark = Mark::line,
    .fewest_cells = 1,
    .holds =
        [](const Rule& rule, const Filling& grid) {
          return each_within(rule.values[0] - 1, grid.on(rule.cells), [&](int one, int next) {
            return rule.values[one] != rule.values[next];
          });
        },
    .lower =
        [](const Rule& rule, Lowering& to) {
          Lowering::require(std::ssize(rule.values) == to.side() + 1 && rule.values[0] > 0,
                            "it needs a length, and a group for each digit");
          const int length = rule.values[0];
          const auto are_alike = [&](int one, int next) {
            return rule.values[one] == rule.values[next];
          };
          to.relate_pairs(rule.cells, std::not_fn(are_alike), length - 1);
          // Where each stretch holds every group, the groups come round in turn.
          if (std::ssize(std::set(rule.values.begin() + 1, rule.values.end())) != length) return;
          for (int index = length; index < std::ssize(rule.cells); ++index) {
            to.relate(rule.cells[index - length], rule.cells[index], are_alike);
          }
        }};

constinit const RuleKind sequence_line{
    .name = "sequence line",
    .mark = Mark::line,
    .fewest_cells = 1,
    .holds =
        [](const Rule& rule, const Filling& grid) {
          const std::vector<int> digits = grid.on(rule.cells);
          return each_step(digits,
                           [&](int one, int next) { return next - one == digits[1] - digits[0]; });
        },
    .lower =
        [](const Rule& rule, Lowering& to) {
          to.run(rule.cells, {[](Memory& last_and_step, int index, int digit) {
                   const int step = digit - std::exchange(last_and_step.first, digit);
                   return std::exchange(last_and_step.second, step) == step || index < 2;
                 }});
        }};

constinit const RuleKind between_line{
    .name = "between line",
    .mark = Mark::line,
    .fewest_cells = 2,
    .holds = [](const Rule& rule,
                const Filling& grid) { return inside_fits_ends<is_between>(grid.on(rule.cells)); },
    .lower = [](const Rule& rule, Lowering& to) { hold_against_ends(rule, to, 0, is_between); }};

constinit const RuleKind lockout_line{
    .name = "lockout line",
    .mark = Mark::line,
    .fewest_cells = 2,
    .fewest_values = 1,
    .holds =
        [](const Rule& rule, const Filling& grid) {
          const std::vector<int> digits = grid.on(rule.cells);
          return are_far_apart(rule.values[0], digits.front(), digits.back()) &&
                 inside_fits_ends<is_beyond>(digits);
        },
    .lower = [](const Rule& rule,
                Lowering& to) { hold_against_ends(rule, to, rule.values[0], is_beyond); }};

constinit const RuleKind step_relation = listed_relation<1>("relation between neighbours");
constinit const RuleKind pairs_relation =
    listed_relation<most_cells_of_rule>("relation between all pairs");

}  // namespace sudkit::rule
