#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "engine/swarm/program.hpp"

namespace sudkit::swarm {

/// Where to guess: in the cell that has had most part in failures, for the candidates that it has.
class Weights {
 public:
  explicit Weights(const Program& program);

  /// `digit` is the guess that was made in `guessed_cell`, or none if it was ruled out there.
  void blame(int culprit, int guessed_cell, Digits digit);

  /// By cell, the logarithm of its weight. Less the cost of its size, it stays above zero.
  const std::uint16_t* ranks() const { return ranks_.data(); }
  /// In the same unit, by the number of candidates less one.
  static const std::array<std::uint8_t, 16>& costs();
  /// For a cell with a digit that has only one other place in some house.
  static int cost_of_two_places();

  /// Of some digits, the one that has failed most often in that cell.
  Digits first_to_try(int cell, Digits among) const;

 private:
  void add(int cell, float weight);

  const Program& program_;
  std::vector<float> by_cell_;
  std::vector<float> by_candidate_;
  std::vector<std::uint16_t> ranks_;
  int failures_ = 0;
};

}  // namespace sudkit::swarm
