#pragma once

#include <optional>
#include <vector>

#include "experiments/lab.hpp"

namespace sudkit::lab {

struct Collection {
  PuzzleSet set;
  std::optional<double> target;  ///< the speed wanted, as a multiple of tdoku's
};

struct CountedGrid {
  Puzzle puzzle;
  std::string count;
};

/// What the benchmark runs on: public files if `--data` names them, or else puzzles of our own.
struct Workloads {
  std::vector<Collection> collections;
  CountedGrid for_sat;
  CountedGrid for_search;
  CountedGrid for_bands;
  CountedGrid slowest_for_bands;
  std::vector<PuzzleSet> large_grids;
};

Workloads load_workloads(Lab& lab);

}  // namespace sudkit::lab
