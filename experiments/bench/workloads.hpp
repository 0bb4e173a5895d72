#pragma once

#include <string>
#include <vector>

#include "experiments/lab.hpp"

namespace sudkit::lab {

struct CountedGrid {
  Puzzle puzzle;
  std::string count;
};

/// Puzzles of one size with many solutions.
struct CountedSet {
  std::string name;
  std::vector<CountedGrid> grids;
};

/// What the benchmark runs on: public files if `--data` names them, or else puzzles of our own.
struct Workloads {
  std::vector<PuzzleSet> collections;
  CountedGrid for_sat;
  CountedGrid for_search;
  CountedGrid for_bands;
  CountedGrid slowest_for_bands;
  std::vector<PuzzleSet> large_grids;
  std::vector<CountedSet> many_solutions;
};

/// The first word of a line, and the last.
struct Annotated {
  std::string subject;
  std::string note;
};

std::vector<Annotated> annotated_lines(const std::filesystem::path& file);

Workloads load_workloads(Lab& lab);

}  // namespace sudkit::lab
