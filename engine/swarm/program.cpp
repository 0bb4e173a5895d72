#include "engine/swarm/program.hpp"

#include <algorithm>
#include <bit>
#include <cstdlib>
#include <functional>
#include <map>
#include <set>
#include <utility>

#include "engine/constraints/constraints.hpp"

namespace sudkit::swarm {
namespace {

/// Lanes hold signed 16-bit numbers.
constexpr int largest_number = 30'000;

Table table_of(int side, const std::function<DigitSet(DigitSet)>& function) {
  Table table{};
  for (int part = 0; part < Table::most_parts; ++part) {
    for (DigitSet three = 0; three < 8; ++three) {
      table.parts[part][three] = function(three << 3 * part & first_digits(side));
    }
  }
  return table;
}

DigitSet total_over(DigitSet digits, const std::function<DigitSet(int)>& value) {
  DigitSet total = 0;
  for (const int digit : Members(digits)) total += value(digit);
  return total;
}

class Compiler {
 public:
  Compiler(const Puzzle& settled, Program& program)
      : puzzle_(settled), rules_(*settled.rules), program_(program), rank_(settled.size(), -1) {}

  void run() {
    for (const int cell : rules_.every_cell()) {
      if (is_single(puzzle_.cells[cell])) continue;
      rank_[cell] = program_.cells();
      add_culprit({rank_[cell]});
      program_.open_cells.push_back(cell);
      program_.start.push_back(puzzle_.cells[cell]);
    }
    add_houses();
    add_tilings();
    add_links();
    const Constraints* const constraints = rules_.constraints();
    if (constraints == nullptr) return;
    for (const CombinationFilter& filter : constraints->combinations()) add_combination(filter);
    for (const SumFilter& filter : constraints->sums()) add_sum(filter);
    for (const Automaton& automaton : rules_.primitives().automata) add_walk(automaton);
    program_.summed_cells.assign(summed_.begin(), summed_.end());
  }

 private:
  Cells open_among(std::span<const int> cells) const {
    Cells open;
    for (const int cell : cells) {
      if (rank_[cell] >= 0) open.push_back(rank_[cell]);
    }
    return open;
  }

  DigitSet digits_in(const Cells& open) const {
    DigitSet digits = 0;
    for (const int rank : open) digits |= program_.start[rank];
    return digits;
  }

  int add_culprit(Cells cells) {
    program_.culprits.push_back(std::move(cells));
    return static_cast<int>(program_.culprits.size()) - 1;
  }

  void add_houses() {
    program_.houses_of.resize(program_.cells());
    for (const sudkit::House& house : rules_.houses()) {
      const Cells open = open_among(house.cells);
      if (open.empty()) continue;
      for (const int rank : open) program_.houses_of[rank].push_back(program_.houses.size());
      program_.houses.push_back({open, static_cast<Digits>(digits_in(open))});
      add_culprit(open);
    }
  }

  void add_tilings() {
    std::vector<int> numbers;
    for (const Segment& segment : rules_.segments()) {
      Cells open = open_among(segment.cells);
      numbers.push_back(open.empty() ? -1 : static_cast<int>(program_.segments.size()));
      if (!open.empty()) program_.segments.push_back(std::move(open));
    }
    for (const Tiling& tiling : rules_.tilings()) {
      std::vector<int>& segments = program_.tilings.emplace_back();
      for (const int segment : tiling.segments) {
        if (numbers[segment] >= 0) segments.push_back(numbers[segment]);
      }
    }
  }

  void add_links() {
    std::vector<Links> links(program_.cells());
    std::map<const Support*, int> tables;
    for (const Constraints::Arcs& arcs : rules_.constraints() != nullptr
                                             ? std::span(rules_.constraints()->arcs())
                                             : std::span<const Constraints::Arcs>()) {
      for (const Constraints::Arc& arc : arcs.to) {
        if (rank_[arcs.from] < 0 || rank_[arc.cell] < 0) continue;
        const auto [table, is_new] = tables.try_emplace(arc.support, tables.size());
        if (is_new) {
          program_.tables.push_back(
              table_of(rules_.digits(), [&](DigitSet digits) { return arc.support->of(digits); }));
        }
        links[rank_[arcs.from]].arcs.push_back({rank_[arc.cell], table->second});
      }
    }
    for (int rank = 0; rank < program_.cells(); ++rank) {
      links[rank].from = rank;
      links[rank].differing = open_among(rules_.partners_of(program_.open_cells[rank]));
      if (links[rank].differing.empty() && links[rank].arcs.empty()) continue;
      program_.links.push_back(std::move(links[rank]));
    }
  }

  void add_combination(const CombinationFilter& filter) {
    Combination combination{open_among(filter.cells())};
    if (combination.cells.size() < 2) return;
    DigitSet placed = 0;
    for (const int cell : filter.cells()) placed |= rank_[cell] < 0 ? puzzle_.cells[cell] : 0;
    const DigitSet possible = placed | digits_in(combination.cells);
    for (const DigitSet set : filter.sets()) {
      if ((placed & ~set) == 0 && (set & ~possible) == 0) combination.sets.push_back(set ^ placed);
    }
    for (const CombinationFilter::View& view : filter.views()) {
      Cells members;
      for (const int index : Members(view.unseen_members)) members.push_back(filter.cells()[index]);
      Combination::View open{open_among(members), open_among(view.cells)};
      if (open.onlookers.empty() || open.unseen.size() + 2 > combination.cells.size()) continue;
      combination.views.push_back(std::move(open));
    }
    add_culprit(combination.cells);
    program_.combinations.push_back(std::move(combination));
  }

  void add_sum(const SumFilter& filter) {
    const Cells open = open_among(filter.cells());
    if (open.size() < 2) return;
    summed_.insert(open.begin(), open.end());
    const int culprit = add_culprit(open);
    for (const int sign : {1, -1}) {
      Bound bound{{}, sign * filter.total(), culprit};
      int last_group = -1;
      for (const SumFilter::Member& member : filter.members()) {
        const int factor = sign * member.factor;
        if (rank_[member.cell] < 0) {
          bound.bound -= factor * lowest(puzzle_.cells[member.cell]);
          continue;
        }
        if (factor < 0) bound.bound -= factor * (program_.side - 1);
        if (std::exchange(last_group, member.group) != member.group) {
          bound.groups.push_back({{}, std::abs(factor)});
        }
        bound.groups.back().slots.push_back(2 * rank_[member.cell] + (factor < 0 ? 1 : 0));
      }
      program_.bounds.push_back(std::move(bound));
    }
  }

  /// States are numbered through the layers, less those that the candidates cannot reach.
  void add_walk(const Automaton& automaton) {
    const Cells open = open_among(automaton.cells);
    if (open.size() < 2) return;
    Walk walk{{}, {{}}, add_culprit(open)};
    std::vector<int> numbers{0};
    for (std::size_t index = 0; index < automaton.cells.size(); ++index) {
      const int cell = automaton.cells[index];
      std::vector<int> next(automaton.states[index + 1], -1);
      walk.layers.push_back({rank_[cell], static_cast<int>(walk.edges.size())});
      for (const auto [digits, from, to] : automaton.edges[index]) {
        if (numbers[from] < 0 || (digits & puzzle_.cells[cell]) == 0) continue;
        if (next[to] < 0) {
          next[to] = static_cast<int>(walk.edges.size());
          walk.edges.emplace_back();
        }
        walk.edges[numbers[from]].push_back(
            {static_cast<Digits>(digits), static_cast<std::uint16_t>(next[to])});
      }
      numbers = std::move(next);
    }
    program_.most_states = std::max<int>(program_.most_states, std::ssize(walk.edges));
    program_.walks.push_back(std::move(walk));
  }

  const Puzzle& puzzle_;
  const Rules& rules_;
  Program& program_;
  std::vector<int> rank_;  ///< by cell; -1 if it is settled
  std::set<int> summed_;
};

}  // namespace

bool Program::takes(const Rules& rules) {
  if (rules.digits() > largest_side_for_sums) return false;
  const Constraints* const constraints = rules.constraints();
  if (constraints == nullptr) return true;
  const auto is_small = [&](const SumFilter& sum) {
    int range = 0;
    for (const SumFilter::Member& member : sum.members()) range += std::abs(member.factor);
    return range * rules.digits() <= largest_number;
  };
  const auto is_short = [](const Constraints::Walk& walk) {
    return walk.first_edge.size() <= largest_number;
  };
  return constraints->size() <= largest_number &&
         std::ranges::all_of(constraints->sums(), is_small) &&
         std::ranges::all_of(constraints->walks(), is_short);
}

Program::Program(const Puzzle& settled) : side(settled.side()) {
  mirrored = table_of(side, [&](DigitSet digits) {
    return total_over(digits, [&](int digit) { return only(side - 1 - digit); });
  });
  digit_total = table_of(side, [](DigitSet digits) { return total_over(digits, std::identity()); });
  lowest_digit = table_of(side, lowest);
  lowest_mirrored = table_of(side, [&](DigitSet digits) { return side - std::bit_width(digits); });
  Compiler(settled, *this).run();
}

}  // namespace sudkit::swarm
