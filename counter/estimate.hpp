#pragma once

#include <optional>
#include <string>

#include "engine/board/puzzle.hpp"
#include "engine/run/budget.hpp"
#include "engine/run/progress.hpp"

namespace sudkit {

/// A positive number kept as its natural logarithm, since counts outgrow doubles at 25x25.
struct Magnitude {
  enum class Rounding { down, nearest, up };

  double log = 0;

  /// "5.96e98".
  std::string to_string(Rounding rounding = Rounding::nearest) const;
};

/// An estimate and its 95% interval.
struct Interval {
  Magnitude low;
  Magnitude middle;
  Magnitude high;

  /// The bounds are rounded outwards.
  std::string spell_low() const { return low.to_string(Magnitude::Rounding::down); }
  std::string spell_high() const { return high.to_string(Magnitude::Rounding::up); }
  /// "~5.96e98 [5.90e98, 6.02e98]".
  std::string to_string() const;
};

struct Estimate {
  /// Missing where too few samples succeeded to trust one.
  std::optional<Interval> interval;
  std::size_t samples = 0;
  std::size_t successes = 0;  ///< samples that reached a solution
  /// `finished` if the interval got as narrow as was wanted.
  Ending ending = Ending::finished;
};

/// Samples on all threads. Short of a timeout the result depends on the seed alone.
Estimate estimate_count(Puzzle puzzle, std::uint64_t seed, const Budget& budget, Progress& progress,
                        double wanted_precision = 0.01);

}  // namespace sudkit
