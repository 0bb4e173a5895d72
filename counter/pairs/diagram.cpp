#include "counter/pairs/diagram.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "counter/subtree_cache.hpp"

namespace sudkit::pairs {
namespace {

class Draughtsman {
 public:
  Draughtsman(Search& search, const Drawing& drawing)
      : search_(search), drawing_(drawing), open_(search.cover().open_cells() + 1) {
    const Puzzle& grid = search.cover().puzzle();
    const auto column = [&](int cell, int digit) {
      return drawing.columns[cell * grid.side() + digit];
    };
    for (int number = 0; number < search.cover().candidates(); ++number) {
      const auto [cell, digit] = search.cover().candidate(number);
      column_of_.push_back(column(cell, digit));
    }
    for (int cell = 0; cell < grid.size(); ++cell) {
      const Column settled =
          is_single(grid.cells[cell]) ? column(cell, lowest(grid.cells[cell])) : no_column;
      if (settled != no_column) settled_columns_.push_back(settled);
    }
  }

  std::vector<Puzzle> run(SharedSearch& shared) {
    while (true) {
      const Search::Event event = search_.next();
      if (event == Search::Event::end) break;
      if (event == Search::Event::pause) {
        if (drawing_.must_stop()) return stop();
        shared.share(search_);
      } else {
        note(event);
      }
      if (diagram_.paths >= drawing_.most_paths) hand_over();
    }
    hand_over();
    return {};
  }

 private:
  /// A finished node. With no paths, it is a dead end.
  struct Node {
    std::int32_t index;
    std::uint32_t paths;
  };

  /// The edges so far of a node that is still being searched.
  struct OpenNode {
    std::vector<Diagram::Edge> edges;
    std::uint32_t paths = 0;
    /// The diagram in which it was entered. Only there can it be whole.
    std::uint64_t serial = 0;
  };

  void note(Search::Event event) {
    const int depth = search_.depth();
    if (event == Search::Event::solution) return reach(depth, {Diagram::solution, 1});
    if (event == Search::Event::enter) {
      if (const std::optional<Node> known = recall()) {
        search_.skip(known->paths > 0);
        return reach(depth, *known);
      }
      open_[depth + 1].serial = serial_;
      deepest_ = depth + 1;
      return;
    }
    const bool is_whole = open_[depth + 1].serial == serial_ && search_.is_whole();
    const Node node = close(depth + 1);
    if (is_whole) {
      cache_.store(search_.key(), SubtreeCache::Value{serial_} << 64 |
                                      std::uint64_t{node.paths} << 32 |
                                      static_cast<std::uint32_t>(node.index));
    }
    link(depth, node);
    deepest_ = depth;
  }

  std::optional<Node> recall() const {
    const std::optional<SubtreeCache::Value> known = cache_.find(search_.key());
    if (!known) return std::nullopt;
    const Node node{static_cast<std::int32_t>(*known), static_cast<std::uint32_t>(*known >> 32)};
    return node.paths == 0 || *known >> 64 == serial_ ? std::optional(node) : std::nullopt;
  }

  void reach(int depth, Node node) {
    diagram_.paths += node.paths;
    link(depth, node);
  }

  /// Adds the edge into the search's node at this depth.
  void link(int depth, Node node) {
    if (node.paths == 0) return;
    std::vector<Column>& labels = diagram_.labels;
    const std::size_t first = labels.size();
    if (depth == 0) labels.insert(labels.end(), settled_columns_.begin(), settled_columns_.end());
    for (const int candidate : search_.placed_at(depth)) {
      if (column_of_[candidate] != no_column) labels.push_back(column_of_[candidate]);
    }
    open_[depth].edges.push_back({node.index, static_cast<std::uint32_t>(first),
                                  static_cast<std::uint16_t>(labels.size() - first), false});
    open_[depth].paths += node.paths;
  }

  Node close(int level) {
    OpenNode& open = open_[level];
    const Node node{static_cast<std::int32_t>(diagram_.edges.size()), std::exchange(open.paths, 0)};
    if (open.edges.empty()) return node;
    open.edges.back().is_last = true;
    diagram_.edges.insert(diagram_.edges.end(), open.edges.begin(), open.edges.end());
    open.edges.clear();
    return node;
  }

  /// Closes the open nodes with what they have so far. They go on, empty, in the next diagram.
  void hand_over() {
    for (int level = deepest_; level > 0; --level) link(level - 1, close(level));
    diagram_.root = close(0).index;
    if (diagram_.paths > 0) drawing_.take(diagram_);
    diagram_.edges.clear();
    diagram_.labels.clear();
    diagram_.paths = 0;
    ++serial_;
  }

  std::vector<Puzzle> stop() {
    hand_over();
    std::vector<Puzzle> rest;
    for (std::vector<Puzzle> cubes; !(cubes = search_.give_away()).empty();) {
      rest.insert(rest.end(), cubes.begin(), cubes.end());
    }
    return rest;
  }

  Search& search_;
  const Drawing& drawing_;
  std::vector<Column> column_of_;  ///< by candidate
  std::vector<Column> settled_columns_;
  /// Level 0 lies above the search's root, and level d + 1 is its node at depth d.
  std::vector<OpenNode> open_;
  int deepest_ = 0;
  SubtreeCache cache_;
  Diagram diagram_;
  std::uint64_t serial_ = 0;
};

}  // namespace

std::vector<Puzzle> draw_diagrams(Search& search, SharedSearch& shared, const Drawing& drawing) {
  return Draughtsman(search, drawing).run(shared);
}

}  // namespace sudkit::pairs
