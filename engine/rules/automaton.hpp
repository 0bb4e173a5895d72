#pragma once

#include <functional>
#include <tuple>
#include <vector>

#include "engine/rules/primitives.hpp"

namespace sudkit {

/// What a machine remembers.
struct Memory {
  int first = 0;
  int second = 0;
  int third = 0;

  bool operator<(const Memory& other) const {
    return std::tie(first, second, third) < std::tie(other.first, other.second, other.third);
  }
};

struct Machine {
  /// Reads a digit, counted from 1, in the cell with this index. False rejects it.
  std::function<bool(Memory&, int index, int digit)> read;
  std::function<bool(Memory)> accepts = [](Memory) { return true; };
  /// With several, it guesses. Of the grids that keep the houses, none may be accepted from two.
  std::vector<Memory> starts{Memory()};
};

/// The smallest automaton that does what the machine does. Throws `Refusal` if it is too large.
Automaton unroll(const Machine& machine, std::vector<int> cells, int side);

Automaton automaton_of(const Sum& sum, int side);

}  // namespace sudkit
