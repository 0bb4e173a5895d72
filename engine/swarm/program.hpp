#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "engine/board/puzzle.hpp"

// What a sweep does to a board, as plain lists. Only a puzzle's open cells are on the board, and
// they are numbered in order; the settled ones are folded into the lists.

namespace sudkit::swarm {

using Digits = std::uint16_t;
using Cells = std::vector<int>;

/// A function of a set of digits, as its parts for each three digits: eight entries are what one
/// byte shuffle looks up.
struct Table {
  static constexpr int most_parts = 6;

  std::array<std::array<std::uint16_t, 8>, most_parts> parts;
};

struct House {
  Cells cells;
  Digits missing;
};

/// What one cell's candidates mean for others.
struct Links {
  struct Arc {
    int cell;
    int table;
  };

  int from;
  Cells differing;
  std::vector<Arc> arcs;
};

struct Combination {
  struct View {
    Cells unseen;
    Cells onlookers;
  };

  Cells cells;
  std::vector<Digits> sets;
  std::vector<View> views;
};

/// Half of a sum: its terms come to at most `bound`. A term is a *slot*: twice a cell for its digit
/// from 0, and one more for that digit counted down from the highest. So factors are positive, and
/// the other half is the same with each slot turned round.
struct Bound {
  /// Slots whose digits differ.
  struct Group {
    std::vector<int> slots;
    int factor;
  };

  std::vector<Group> groups;
  int bound;
  int culprit;
};

struct Walk {
  struct Edge {
    Digits digits;
    std::uint16_t to;
  };
  struct Layer {
    int cell;       ///< -1 if it is settled
    int end_state;  ///< after those from which its edges start
  };

  std::vector<Layer> layers;
  std::vector<std::vector<Edge>> edges;  ///< by state
  int culprit;
};

struct Program {
  /// False above 16x16, and for the largest sums and automata.
  static bool takes(const Rules& rules);

  /// `settled` has been through `Propagator`.
  explicit Program(const Puzzle& settled);

  int cells() const { return static_cast<int>(open_cells.size()); }
  int first_constraint() const { return cells() + static_cast<int>(houses.size()); }

  int side;
  Cells open_cells;  ///< their numbers in the puzzle
  std::vector<Digits> start;
  std::vector<House> houses;
  std::vector<Cells> houses_of;
  std::vector<Cells> segments;
  std::vector<std::vector<int>> tilings;  ///< the segments of each
  std::vector<Links> links;
  std::vector<Table> tables;
  std::vector<Combination> combinations;
  std::vector<Bound> bounds;
  Cells summed_cells;
  std::vector<Walk> walks;
  int most_states = 0;

  /// A failure names a *culprit*, and these are the cells of each. The cells themselves come
  /// first, then the houses, and then the combinations.
  std::vector<Cells> culprits;

  Table mirrored;      ///< parts are united
  Table digit_total;   ///< of digits from 0; parts are added
  Table lowest_digit;  ///< the least part counts
  Table lowest_mirrored;
};

}  // namespace sudkit::swarm
