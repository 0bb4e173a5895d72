#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "counter/shared_search.hpp"

namespace sudkit::pairs {

/// A number for each (cell, digit) that both grids could use, and `no_column` for the others.
using Column = std::int32_t;
inline constexpr Column no_column = -1;

/// Some solutions of one grid, as the paths through a graph in which equal subtrees are stored
/// once. An edge is labelled with the columns of the digits that it places.
struct Diagram {
  /// A node is the index of its first edge, and its others follow.
  static constexpr std::int32_t solution = -1;

  struct Edge {
    std::int32_t target;
    std::uint32_t first_label;
    std::uint16_t labels;
    bool is_last;
  };

  std::vector<Edge> edges;
  std::vector<Column> labels;
  std::int32_t root = solution;
  std::uint64_t paths = 0;

  std::span<const Column> labels_of(const Edge& edge) const {
    return {labels.data() + edge.first_label, edge.labels};
  }
};

struct Drawing {
  /// By `cell * side + digit`.
  std::span<const Column> columns;
  /// A diagram is handed over once it has about this many paths.
  std::uint64_t most_paths;
  std::function<void(const Diagram&)> take;
  /// Asked now and then; true ends the drawing.
  std::function<bool()> must_stop;
};

/// Draws all of a search's solutions, a diagram at a time. Returns, as cubes, what it did not
/// reach.
std::vector<Puzzle> draw_diagrams(Search& search, SharedSearch& shared, const Drawing& drawing);

}  // namespace sudkit::pairs
