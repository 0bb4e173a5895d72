#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "engine/rules/primitives.hpp"

namespace sudkit {

/// What a machine remembers. It starts with zeros.
struct Memory {
  int first = 0;
  int second = 0;

  auto operator<=>(const Memory&) const = default;
};

struct Machine {
  /// Reads a digit, counted from 1, in the cell with this index. False rejects it.
  std::function<bool(Memory&, int index, int digit)> read;
  std::function<bool(Memory)> accepts = [](Memory) { return true; };
};

/// The smallest automaton that does what the machine does. Throws `Refusal` if it is too large.
Automaton unroll(const Machine& machine, std::vector<int> cells, int side);

Automaton automaton_of(const Sum& sum, int side);

}  // namespace sudkit
