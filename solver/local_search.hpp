#pragma once

#include <optional>

#include "engine/run/budget.hpp"
#include "engine/sat/cnf.hpp"

namespace sudkit {

/// Which variables are candidates for a flip.
enum class Walk {
  gsat,          ///< all of them
  walksat,       ///< those of one random false clause
  walksat_plus,  ///< the same, with short clauses weighing more, and sometimes a second flip
};

struct WalkSettings {
  double noise = 0.3;
  double extra_flip = 0.8;
  std::uint64_t max_flips = 100'000;
  std::uint64_t seed = 0;
};

struct WalkResult {
  /// Finding none proves nothing.
  std::optional<Model> model;
  std::uint64_t flips = 0;
};

/// From a random assignment: with probability `noise` flips a random candidate, and otherwise one
/// that leaves most clauses satisfied. The formula may have no empty clause.
WalkResult search_locally(const Cnf& cnf, Walk walk, const WalkSettings& settings,
                          const Budget& budget);

}  // namespace sudkit
