#pragma once

#include <algorithm>
#include <vector>

#include "engine/board/digits.hpp"

// What rules come down to. Search, the SAT encodings and the estimator see only these.

namespace sudkit {

/// The most digits for which sums and sets of digits are worked out.
inline constexpr int largest_side_for_sums = 16;

struct Confinement {
  int cell;
  DigitSet digits;
};

/// Between two different cells.
struct Relation {
  int one;
  int other;
  /// For each digit of `one`, those that `other` may have.
  std::vector<DigitSet> allowed;
};

/// Cells whose digits all differ, and together are one of the sets. Only up to that side.
struct Combination {
  std::vector<int> cells;
  std::vector<DigitSet> sets;
};

struct Term {
  int cell;
  int factor;
};

/// Digits count from 1 here. Terms are in the order of their cells, and none comes twice.
struct Sum {
  std::vector<Term> terms;
  int total;

  std::vector<int> cells() const {
    std::vector<int> numbers(terms.size());
    std::ranges::transform(terms, numbers.begin(), &Term::cell);
    return numbers;
  }
};

/// A machine that reads the cells in order. Each layer has states of its own, from 0, and every
/// state lies on a way from the one state of the first layer to the one of the last. A
/// solution takes exactly one such way.
struct Automaton {
  struct Edge {
    DigitSet digits;
    int from;
    int to;
  };

  std::vector<int> cells;
  std::vector<std::vector<Edge>> edges;  ///< by cell, in the order of `from`; none if no way exists
  std::vector<int> states;               ///< how many, before each cell and after the last
};

struct Primitives {
  std::vector<Confinement> confinements;
  std::vector<std::vector<int>> distinct;
  std::vector<Relation> relations;
  std::vector<Combination> combinations;
  std::vector<Sum> sums;
  std::vector<Automaton> automata;
};

}  // namespace sudkit
