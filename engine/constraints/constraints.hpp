#pragma once

#include <map>
#include <memory>
#include <span>
#include <vector>

#include "engine/constraints/combinations.hpp"
#include "engine/constraints/sums.hpp"
#include "engine/rules/primitives.hpp"

namespace sudkit {

/// For any candidates of one cell, the digits that a relation leaves to another.
class Support {
 public:
  explicit Support(std::span<const DigitSet> by_digit);

  DigitSet of(DigitSet digits) const {
    const DigitSet* table = tables_.data();
    DigitSet allowed = table[digits % chunk_values];
    while ((digits /= chunk_values) != 0) allowed |= (table += chunk_values)[digits % chunk_values];
    return allowed;
  }

 private:
  static constexpr int chunk_digits = 9;
  static constexpr int chunk_values = 1 << chunk_digits;

  std::vector<DigitSet> tables_;
};

/// The primitives other than distinct cells, in the forms that propagate fastest, and sums that
/// follow from them. Each form gives the right verdict once its cells are filled, and leaves a last
/// open cell exactly the digits that fit.
class Constraints {
 public:
  enum class Kind { arcs, combination, sum, walk };

  struct Entry {
    Kind kind;
    int index;
  };

  struct Arc {
    int cell;
    const Support* support;
  };

  /// All the relations of one cell.
  struct Arcs {
    int from;
    std::vector<Arc> to;
  };

  /// An automaton whose states are numbered through all layers.
  struct Walk {
    std::vector<int> cells;
    std::vector<Automaton::Edge> edges;
    std::vector<int> first_edge;  ///< by state, and one more
  };

  /// Null if the rules have no such primitives. Their houses and peers must be complete.
  static std::unique_ptr<const Constraints> of(const Rules& rules);
  explicit Constraints(const Rules& rules);

  int size() const { return static_cast<int>(entries_.size()); }
  Entry entry(int constraint) const { return entries_[constraint]; }
  std::span<const int> cells_of(int constraint) const { return cells_of_[constraint]; }
  /// A bit for each constraint that reads the cell.
  const std::uint64_t* watchers_of(int cell) const { return &watchers_[cell * words_]; }
  /// Whether some constraint reads or narrows the cell.
  bool involves(int cell) const { return is_involved_[cell]; }
  int most_strikes() const { return most_strikes_; }

  /// The cells of each primitive that ties more than two together. Only there can it matter to the
  /// open cells what the filled ones hold, beyond the candidates that they have left.
  const std::vector<std::vector<int>>& ties() const { return ties_; }

  const std::vector<Arcs>& arcs() const { return arcs_; }
  const std::vector<CombinationFilter>& combinations() const { return combinations_; }
  const std::vector<SumFilter>& sums() const { return sums_; }
  const std::vector<Walk>& walks() const { return walks_; }

 private:
  void add_relations(std::span<const Relation> relations, const Rules& rules);
  void add_walk(const Automaton& automaton);
  void enter(Kind kind, std::size_t index, std::vector<int> cells);

  std::map<std::vector<DigitSet>, Support> supports_;
  std::vector<Arcs> arcs_;
  std::vector<CombinationFilter> combinations_;
  std::vector<SumFilter> sums_;
  std::vector<Walk> walks_;
  std::vector<Entry> entries_;
  std::vector<std::vector<int>> cells_of_;
  std::vector<std::vector<int>> ties_;
  std::vector<bool> is_involved_;
  int most_strikes_;
  int words_ = 0;
  std::vector<std::uint64_t> watchers_;
};

}  // namespace sudkit
