#include "engine/rules/automaton.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "engine/run/ending.hpp"

namespace sudkit {
namespace {

constexpr std::size_t most_transitions = 1 << 19;
constexpr int rejected = -1;

/// For each state of a layer, where each digit leads in the next.
using Transitions = std::vector<std::vector<int>>;

template <class Key>
int number_in(std::map<Key, int>& numbers, const Key& key) {
  return numbers.try_emplace(key, static_cast<int>(numbers.size())).first->second;
}

std::vector<Automaton::Edge> edges_of(const std::map<std::vector<int>, int>& states) {
  std::vector<Automaton::Edge> edges;
  for (const auto& [targets, from] : states) {
    std::map<int, DigitSet> digits_to;
    for (int digit = 0; digit < std::ssize(targets); ++digit) {
      if (targets[digit] != rejected) digits_to[targets[digit]] |= only(digit);
    }
    for (const auto& [to, digits] : digits_to) edges.push_back({digits, from, to});
  }
  std::ranges::stable_sort(edges, {}, &Automaton::Edge::from);
  return edges;
}

/// From the last layer back, drops dead ends and merges the states whose digits lead alike.
Automaton reduced(std::vector<int> cells, std::vector<Transitions> layers,
                  std::vector<int> merged) {
  Automaton automaton{std::move(cells),
                      {layers.size(), std::vector<Automaton::Edge>()},
                      std::vector<int>(layers.size() + 1, 1)};
  for (std::size_t index = layers.size(); index-- > 0;) {
    std::map<std::vector<int>, int> states;
    std::vector<int> numbers;
    for (std::vector<int>& targets : layers[index]) {
      for (int& target : targets) target = target == rejected ? rejected : merged[target];
      numbers.push_back(std::ranges::max(targets) == rejected ? rejected
                                                              : number_in(states, targets));
    }
    merged = std::move(numbers);
    automaton.edges[index] = edges_of(states);
    automaton.states[index] = std::max<int>(1, std::ssize(states));
  }
  automaton.states[0] = 1;
  for (Automaton::Edge& edge : automaton.edges[0]) edge.from = 0;
  return automaton;
}

}  // namespace

Automaton unroll(const Machine& machine, std::vector<int> cells, int side) {
  std::vector<Transitions> layers(cells.size());
  std::map<Memory, int> states;
  for (const Memory start : machine.starts) number_in(states, start);
  std::size_t transitions = 0;
  for (int index = 0; index < std::ssize(cells); ++index) {
    if ((transitions += states.size() * side) > most_transitions) {
      throw Refusal("it has too many cases to work out");
    }
    layers[index].assign(states.size(), std::vector<int>(side, rejected));
    std::map<Memory, int> next;
    for (const auto& [memory, state] : states) {
      for (int digit = 0; digit < side; ++digit) {
        Memory after = memory;
        if (machine.read(after, index, digit + 1)) {
          layers[index][state][digit] = number_in(next, after);
        }
      }
    }
    states = std::move(next);
  }
  std::vector<int> last(states.size());
  for (const auto& [memory, state] : states) last[state] = machine.accepts(memory) ? 0 : rejected;
  return reduced(std::move(cells), std::move(layers), std::move(last));
}

Automaton automaton_of(const Sum& sum, int side) {
  std::vector<int> cells = sum.cells();
  std::vector<int> least(sum.terms.size() + 1);  // of the terms from each one on
  std::vector<int> most(least.size());
  for (std::size_t index = cells.size(); index-- > 0;) {
    const int factor = sum.terms[index].factor;
    least[index] = least[index + 1] + std::min(factor, factor * side);
    most[index] = most[index + 1] + std::max(factor, factor * side);
  }
  const auto add = [&](Memory& so_far, int index, int digit) {
    const int rest = sum.total - (so_far.first += sum.terms[index].factor * digit);
    return least[index + 1] <= rest && rest <= most[index + 1];
  };
  return unroll({add}, std::move(cells), side);
}

}  // namespace sudkit
