#pragma once

#include <vector>

#include "counter/counter.hpp"
#include "experiments/lab.hpp"

namespace sudkit::lab {

/// What the removal experiment finds, as its plot and its summary.
class RemovalCurves {
 public:
  /// A run is one engine on one order of the givens.
  void start_run(CountEngine engine);
  void add_count(std::size_t removed, const Counted& counted);
  void end_run(std::size_t most_removed, std::size_t givens);

  void add_estimate(std::size_t removed, const Interval& interval);

  void report(Lab& lab) const;

 private:
  /// One engine's points, over all its runs. Counts are decimal logarithms.
  struct Curves {
    CountEngine engine;
    std::vector<std::vector<Point>> counts;
    std::vector<std::vector<Point>> times;
    std::vector<Point> count_bounds;
    std::vector<Point> time_bounds;
    std::vector<double> most_removed;
    std::vector<double> fewest_clues;
  };

  std::vector<Panel> panels() const;

  std::vector<Curves> engines_;
  std::size_t current_ = 0;
  std::vector<Point> estimates_;
};

}  // namespace sudkit::lab
