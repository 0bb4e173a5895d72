#pragma once

#include <array>
#include <optional>
#include <stdexcept>

#include "counter/running_total.hpp"
#include "engine/run/shard.hpp"
#include "engine/sat/encoding.hpp"

// The choice between the counting engines.

namespace sudkit {

enum class CountEngine { automatic, sat, search, bands };

inline constexpr std::array<std::string_view, 4> count_engine_names = {"auto", "sat", "search",
                                                                       "bands"};

constexpr std::string_view name_of(CountEngine engine) {
  return count_engine_names[static_cast<std::size_t>(engine)];
}

struct CountMethod {
  CountEngine engine = CountEngine::automatic;
  std::optional<Encoding> encoding;  ///< for the sat engine; by default the fastest
  Shard shard;
};

struct Counted {
  Count count;
  CountEngine engine;  ///< the one that gave the count
};

/// The engine that was asked for cannot take the puzzle.
struct UnsuitableEngine : std::runtime_error {
  using std::runtime_error::runtime_error;
};

Counted count_solutions(const Puzzle& puzzle, const CountMethod& method, const CountJob& job);

/// The exact count if it takes no more than a moment's work, and otherwise a lower bound.
Counted count_at_once(const Puzzle& puzzle, const Budget& budget);

}  // namespace sudkit
