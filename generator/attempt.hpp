#pragma once

#include <optional>
#include <vector>

#include "engine/run/budget.hpp"
#include "generator/dig.hpp"
#include "generator/request.hpp"

namespace sudkit {

struct Generated {
  Puzzle puzzle;
  Puzzle solution;
  Dig::State state;
  std::optional<Difficulty> difficulty;
  std::optional<Rating> rating;  ///< if the request has a range
};

/// Puzzle number `index` is the first of its attempts, counted from 0, that meets the request.
/// Each attempt has a random stream of its own, so attempts can be made in any order, anywhere.
class Attempts {
 public:
  explicit Attempts(const Request& request);

  /// Empty if this attempt comes to nothing, or if the budget is spent; never for a plain grid.
  /// Throws `Refusal` if no grid keeps the rules.
  std::optional<Dig> start(std::uint64_t index, std::uint64_t attempt, const Budget& budget) const;

  /// The attempts from this number on are walks. Most ratings come sooner by plain digging.
  std::uint64_t first_walk() const {
    return request_.needs_walk() ? 0 : request_.walks() ? 32 : UINT64_MAX;
  }
  /// In place of `start` and digging.
  std::optional<Dig> walk(std::uint64_t index, std::uint64_t attempt, const Budget& budget) const;

  /// Whether the dig shows that no clue of the origin can go, so that every attempt ends alike.
  bool is_only_outcome(const Dig& dig) const;

  /// The dig's puzzle, if it meets the request.
  std::optional<Generated> judge(Dig dig, const Budget& budget) const;

 private:
  Random stream_of(std::uint64_t index, std::uint64_t attempt) const {
    return Random(Random(request_.seed, index).next(), attempt);
  }
  std::optional<Dig> start(std::uint64_t index, Random& random, const Budget& budget) const;
  std::optional<Puzzle> fill(std::uint64_t index, Random& random, const Budget& budget) const;
  Dig complete_draft(Random& random, const Budget& budget) const;

  const Request& request_;
  std::vector<Orbit> orbits_;
};

}  // namespace sudkit
