#pragma once

#include <array>
#include <optional>
#include <vector>

#include "counter/bands/lists.hpp"
#include "counter/bands/roles.hpp"

// The plan of the backward pass. The bands' tables go by class, as in a count, but a class forgets
// where its digits stand, so the solutions are tallied by arrangement: see `Grain`.

namespace sudkit::bands {

/// The order of a band's boxes in a plan.
enum Role { outer_box, inner_box, lane_box };

/// The ways to fill one box: each is a column arrangement and a row arrangement that cross.
struct Fillings {
  std::array<int, 9> cells;  ///< in the puzzle, for each of the view's, row by row
  std::vector<Split> columns;
  std::vector<Split> rows;
  Lists<std::uint16_t> rows_of_column;
};

/// What is left of a triple once one box's arrangement is known.
using Rest = std::array<std::uint16_t, 2>;

/// The outer or the inner box of a band. The other of the two is its far box.
struct Side {
  /// By column arrangement, the stack's triples: their classes in the next band and the last.
  Lists<Rest> column_triples;
  /// By row arrangement, the band's triples: the far box's class and the lane box's arrangement.
  Lists<Rest> row_triples;
  Lists<std::uint16_t> far_columns_of_row;  ///< classes, by class
  Lists<std::uint16_t> columns_of_class;
};

struct BandShares {
  BandFactors factors;
  std::array<Fillings, 3> boxes;
  std::array<Side, 2> sides;
  std::array<std::vector<std::uint16_t>, 3> class_of_column;
  /// Swaps of alike rows and columns make this many solutions of each that is tallied.
  std::uint32_t copies = 1;
};

/// One band, with a range of its inner box's column arrangements.
struct Pass {
  int band;
  std::size_t first;
  std::size_t end;
};

struct SharePlan {
  Puzzle settled;
  std::array<BandShares, 3> bands;
  /// Of arrangements, one for each orbit. None if there is no solution.
  std::vector<Triple> lane_triples;
  std::vector<Pass> passes;  ///< for each block
  double bytes_per_thread = 0;
  /// In the unit of `Plan::work`.
  double work = 0;
};

/// By band and role, the solutions with each filling. The weights of the lane triples add up to at
/// most 94,080, and each has under 56 * 216 * 2^32 solutions with one filling, so 64 bits suffice.
using Tallies = std::array<std::array<std::vector<std::uint64_t>, 3>, 3>;

/// Nothing if pencil marks would make the tables too large.
std::optional<SharePlan> make_share_plan(const Puzzle& puzzle);

}  // namespace sudkit::bands
