#pragma once

#include <vector>

#include "generator/generator.hpp"

// Puzzles of our own making, for a run that is given none.

namespace sudkit::lab {

/// In the size of `request`. For 9x9 these are the puzzles of puzzles/easy.txt and hard.txt.
std::vector<Puzzle> graded_samples(Request request, Difficulty difficulty, Supervisor& supervisor);

/// A puzzle's given cells in random order.
std::vector<int> shuffled_givens(const Puzzle& puzzle, Random& random);

/// A random 9x9 solution with all but `clues` random cells blank.
Puzzle random_subgrid(int clues, Random& random);

/// One puzzle a line.
std::string as_lines(const std::vector<Puzzle>& puzzles);

}  // namespace sudkit::lab
