#include "tests/support/random_rules.hpp"

#include <array>
#include <numeric>
#include <set>

#include "engine/board/checker.hpp"
#include "engine/rules/whole_grid.hpp"
#include "engine/search/solutions.hpp"

namespace sudkit::test {
namespace {

using Numbers = std::vector<int>;

class RuleDrawer {
 public:
  RuleDrawer(Layout layout, Random& random) : layout_(layout), random_(random) {}

  int side() const { return layout_.side(); }
  int from(int low, int high) { return low + random_.below(high - low + 1); }
  Numbers several(int count, int low, int high) {
    Numbers numbers(count);
    for (int& number : numbers) number = from(low, high);
    return numbers;
  }
  int sum_for(const Numbers& cells) {
    const Numbers digits = several(static_cast<int>(cells.size()), 1, side());
    return std::accumulate(digits.begin(), digits.end(), 0);
  }

  /// Cells side by side, none twice.
  Numbers path(int length) {
    Numbers cells;
    while (std::ssize(cells) < length) {
      if (cells.empty() || random_.chance(0.02)) cells = {random_.below(layout_.cells())};
      const int next = layout_.cell_at(layout_.spot_of(cells.back()) + random_.pick(side_steps));
      if (next >= 0 && std::ranges::count(cells, next) == 0) cells.push_back(next);
    }
    cells.resize(length);
    return cells;
  }

  Numbers from_an_edge(bool diagonally) {
    const int along = random_.below(side());
    const int slant = diagonally ? 2 * random_.below(2) - 1 : 0;
    const std::array<std::pair<Spot, Spot>, 4> ways{{{{along, 0}, {slant, 1}},
                                                     {{along, side() - 1}, {slant, -1}},
                                                     {{0, along}, {1, slant}},
                                                     {{side() - 1, along}, {-1, slant}}}};
    Numbers cells;
    for (auto [spot, step] = random_.pick(ways); layout_.cell_at(spot) >= 0; spot = spot + step) {
      cells.push_back(layout_.cell_at(spot));
    }
    return cells;
  }

  Numbers block() { return layout_.cells_in({from(0, side() - 2), from(0, side() - 2)}, 2, 2); }

  /// Half the time none, or else most of them, so that some grid keeps the ban.
  Numbers marked_pairs() {
    const double share = random_.chance(0.5) ? 0 : 0.85;
    Numbers cells;
    for (const Numbers& two : rule::side_by_side_pairs(layout_)) {
      if (random_.chance(share)) cells.insert(cells.end(), two.begin(), two.end());
    }
    return cells;
  }

  Numbers pieces_of(const Numbers& cells) const {
    const Numbers boxes = layout_.boxes();
    Numbers pieces{0};
    for (std::size_t index = 1; index < cells.size(); ++index) {
      pieces.push_back(pieces.back() + (boxes[cells[index]] != boxes[cells[index - 1]] ? 1 : 0));
    }
    return pieces;
  }

  Numbers remainders(int modulus) const {
    Numbers values{modulus};
    for (int digit = 1; digit <= side(); ++digit) values.push_back(digit % modulus);
    return values;
  }

 private:
  Layout layout_;
  Random& random_;
};

using Draw = void (*)(RuleDrawer&, Rule&);

void draw_nothing(RuleDrawer&, Rule&) {}

template <int shortest, int longest>
void draw_path(RuleDrawer& draw, Rule& rule) {
  rule.cells = draw.path(draw.from(shortest, longest));
}

template <int shortest, int longest, int low, int high>
void draw_path_and_value(RuleDrawer& draw, Rule& rule) {
  rule = {rule.kind, draw.path(draw.from(shortest, longest)), {draw.from(low, high)}};
}

template <int low, int high>
void draw_ban(RuleDrawer& draw, Rule& rule) {
  rule = {rule.kind, draw.marked_pairs(), {draw.from(low, high)}};
}

template <int low, int sides>
void draw_outside(RuleDrawer& draw, Rule& rule) {
  rule = {rule.kind, draw.from_an_edge(false), {draw.from(low, sides * draw.side())}};
}

void draw_cage(RuleDrawer& draw, Rule& rule) {
  rule.cells = draw.path(draw.from(1, std::min(6, draw.side())));
  rule.values = {draw.from(0, 30) == 0 ? 0 : draw.sum_for(rule.cells)};
}

void draw_sum(RuleDrawer& draw, Rule& rule) {
  rule.cells = draw.path(draw.from(1, 7));
  rule.values = {draw.sum_for(rule.cells)};
  if (draw.from(0, 1) == 0) return;
  const int largest = draw.from(1, 3);
  rule.values = draw.several(static_cast<int>(rule.cells.size()) + 1, -largest, largest);
}

void draw_parts(RuleDrawer& draw, Rule& rule) {
  const int size = draw.from(1, 3);
  rule.values = {draw.from(2, 3)};
  for (int part = 0; part < rule.values[0]; ++part) {
    for (const int cell : draw.path(size)) rule.cells.push_back(cell);
  }
}

void draw_relation(RuleDrawer& draw, Rule& rule) {
  rule = {rule.kind, draw.path(draw.from(2, 3)),
          draw.several(draw.side(), 0, (1 << draw.side()) - 1)};
}

const std::vector<std::pair<const RuleKind*, Draw>>& ways_to_draw() {
  using namespace rule;
  static const std::vector<std::pair<const RuleKind*, Draw>> ways{
      {&rising_diagonal, draw_nothing},
      {&falling_diagonal, draw_nothing},
      {&antiknight, draw_nothing},
      {&antiking, draw_nothing},
      {&disjoint_groups, draw_nothing},
      {&windoku, draw_nothing},
      {&banned_difference, draw_ban<1, 2>},
      {&banned_ratio, draw_ban<2, 3>},
      {&banned_sum, draw_ban<5, 10>},
      {&mixed_blocks,
       [](RuleDrawer& draw, Rule& rule) {
         rule.values = draw.several(draw.from(2, 4), 1, (1 << draw.side()) - 1);
       }},
      {&extra_region, draw_path<2, 4>},
      {&cage, draw_cage},
      {&sum, draw_sum},
      {&quadruple,
       [](RuleDrawer& draw, Rule& rule) {
         const bool is_large = draw.from(0, 9) == 0;
         rule = {rule.kind, is_large ? draw.path(10) : draw.block(),
                 draw.several(is_large ? 7 : draw.from(1, 4), 1, draw.side())};
       }},
      {&look_and_say,
       [](RuleDrawer& draw, Rule& rule) {
         rule = {rule.kind, draw.path(5), {draw.from(0, 2), 1, draw.from(0, 2), draw.side()}};
       }},
      {&counting_circles,
       [](RuleDrawer& draw, Rule& rule) {
         const Numbers cells = draw.several(draw.from(2, 5), 0, draw.side() * draw.side() - 1);
         const std::set<int> different(cells.begin(), cells.end());
         rule.cells.assign(different.begin(), different.end());
       }},
      {&rule::clone, draw_parts},
      {&same_values, draw_parts},
      {&odd, draw_path<1, 3>},
      {&even, draw_path<1, 3>},
      {&column_indexer, draw_path<1, 2>},
      {&row_indexer, draw_path<1, 2>},
      {&box_indexer, draw_path<1, 2>},
      {&maximum, draw_path<1, 2>},
      {&minimum, draw_path<1, 2>},
      {&difference, draw_path_and_value<2, 2, 1, 3>},
      {&ratio, draw_path_and_value<2, 2, 2, 3>},
      {&pair_sum,
       [](RuleDrawer& draw, Rule& rule) {
         rule = {rule.kind, draw.path(2), {5 * draw.from(1, 2)}};
       }},
      {&greater_than, draw_path<2, 2>},
      {&thermometer, draw_path<2, 4>},
      {&slow_thermometer, draw_path<2, 5>},
      {&palindrome, draw_path<3, 5>},
      {&whisper, draw_path_and_value<2, 5, 2, 4>},
      {&renban, draw_path<2, 4>},
      {&nabner, draw_path<2, 3>},
      {&group_line,
       [](RuleDrawer& draw, Rule& rule) {
         rule = {rule.kind, draw.path(draw.from(2, 6)), draw.remainders(draw.from(2, 3))};
       }},
      {&sequence_line, draw_path<3, 4>},
      {&between_line, draw_path<3, 5>},
      {&lockout_line, draw_path_and_value<3, 5, 1, 4>},
      {&step_relation, draw_relation},
      {&pairs_relation, draw_relation},
      {&arrow,
       [](RuleDrawer& draw, Rule& rule) {
         const int bulb = draw.from(1, 2);
         rule = {rule.kind, draw.path(4 * bulb - draw.from(0, 1)), {bulb}};
       }},
      {&double_arrow, draw_path<3, 6>},
      {&zipper, draw_path<3, 6>},
      {&region_sum_line,
       [](RuleDrawer& draw, Rule& rule) {
         rule.cells = draw.path(draw.from(4, 8));
         rule.values = draw.pieces_of(rule.cells);
       }},
      {&little_killer,
       [](RuleDrawer& draw, Rule& rule) {
         rule.cells = draw.from_an_edge(true);
         rule.values = {draw.sum_for(rule.cells)};
       }},
      {&sandwich, draw_outside<0, 2>},
      {&x_sum, draw_outside<1, 4>},
      {&skyscraper, draw_outside<1, 1>},
      {&numbered_room, draw_outside<1, 1>}};
  return ways;
}

}  // namespace

std::span<const RuleKind* const> every_rule_kind() {
  static const std::vector<const RuleKind*> kinds = [] {
    std::vector<const RuleKind*> all;
    for (const auto& way : ways_to_draw()) all.push_back(way.first);
    return all;
  }();
  return kinds;
}

Rule random_rule(const RuleKind& kind, Layout layout, Random& random) {
  RuleDrawer drawer(layout, random);
  Rule rule{&kind};
  for (const auto& [listed, draw] : ways_to_draw()) {
    if (listed == &kind) draw(drawer, rule);
  }
  return rule;
}

Rule random_rule_for(const RuleKind& kind, const Puzzle& solution, Random& random) {
  for (int tries = kind.mark == Mark::caption ? 10 : 1000;; --tries) {
    Rule rule = random_rule(kind, solution.layout(), random);
    if (tries == 0 || kind.holds(rule, {solution.layout(), solution.cells})) return rule;
  }
}

Puzzle with_rules(const Puzzle& puzzle, const std::vector<Rule>& rules) {
  std::vector<Variant> variants = puzzle.rules->variants();
  for (Variant& variant : variants) {
    variant.rules.insert(variant.rules.end(), rules.begin(), rules.end());
  }
  return {Rules::of(puzzle.layout(), std::move(variants)), puzzle.cells};
}

std::vector<Puzzle> brute_force(const Puzzle& variant) {
  std::vector<Puzzle> solutions;
  const Puzzle plain{Rules::plain(variant.shape(), variant.grids()), variant.cells};
  list_solutions(plain, {}, [&](const Puzzle& grid) {
    const Puzzle candidate{variant.rules, grid.cells};
    if (solves(candidate, variant)) solutions.push_back(candidate);
    return true;
  });
  return solutions;
}

}  // namespace sudkit::test
