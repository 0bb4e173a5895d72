#pragma once

#include <algorithm>
#include <atomic>
#include <climits>
#include <functional>
#include <memory>
#include <vector>

#include "engine/run/parallel.hpp"
#include "engine/sat/unit_propagation.hpp"

namespace sudkit {

struct Enumeration {
  bool complete = false;  ///< false if the budget ran out first
  std::uint64_t conflicts = 0;
};

/// Visits every model of a formula exactly once: solve, add a clause that blocks the model, repeat.
///
/// Blocking clauses slow every later call, so a session that has gathered enough of them is split
/// into cubes: the same formula with some variables fixed. Each cube gets a fresh session, and only
/// the blocking clauses that concern it. That keeps the rate level and the memory bounded.
class ModelEnumerator {
 public:
  using Visit = std::function<void(const Model&)>;

  /// Cubes run through `spawn`, so `visit` is called from whichever threads that uses. Of models
  /// that agree on the first `shown` variables, only one is visited.
  ModelEnumerator(const ClauseIndex& index, const Budget& budget, Visit visit, Spawn spawn,
                  int shown = INT_MAX)
      : shown_(std::min(shown, index.cnf().variables())),
        start_(index),
        budget_(budget),
        visit_(std::move(visit)),
        spawn_(std::move(spawn)) {}

  /// Starts on the models in which all of `literals` hold, which must be of shown variables.
  void enumerate(std::vector<Literal> literals) { spawn_cube({std::move(literals), {}}); }

  /// Once all cubes have run.
  Enumeration outcome() const { return {complete_, conflicts_}; }

 private:
  struct Cube {
    std::vector<Literal> literals;
    std::vector<Model> visited;
  };

  void spawn_cube(Cube cube);
  void spawn_outside(std::shared_ptr<const std::vector<Literal>> fence, std::size_t first,
                     std::size_t end);
  /// Both are false if the budget ran out.
  bool search(Cube& cube);
  bool split(Cube cube, Assignment assignment);

  int shown_;
  const Assignment start_;
  const Budget& budget_;
  Visit visit_;
  Spawn spawn_;
  std::atomic<bool> complete_ = true;
  std::atomic<std::uint64_t> conflicts_ = 0;
};

/// All models, on this thread and in an order that is the same on every run.
Enumeration enumerate_models(const Cnf& cnf, const Budget& budget,
                             const ModelEnumerator::Visit& visit);

}  // namespace sudkit
