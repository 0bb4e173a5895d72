#include "engine/swarm/weights.hpp"

#include <bit>

namespace sudkit::swarm {
namespace {

constexpr float least_weight = 5;
constexpr int half_life = 8192;

/// In 32nds of a doubling, straight between the powers of two.
constexpr int rough_log(float number) { return (std::bit_cast<int>(number) >> 18) - (127 << 5); }

/// Size counts for a little more than weight.
constexpr int cost_of(float size) { return rough_log(size) * 4 / 3; }

}  // namespace

Weights::Weights(const Program& program)
    : program_(program),
      by_cell_(program.cells()),
      by_candidate_(by_cell_.size() * program.side),
      ranks_(by_cell_.size()) {
  for (int cell = 0; cell < program.cells(); ++cell) add(cell, least_weight);
  for (const Cells& cells : std::span(program.culprits).subspan(program.first_constraint())) {
    for (const int cell : cells) add(cell, 1);
  }
  for (const Links& links : program.links) add(links.from, static_cast<float>(links.arcs.size()));
}

const std::array<std::uint8_t, 16>& Weights::costs() {
  static constexpr std::array<std::uint8_t, 16> by_spare_digits = [] {
    std::array<std::uint8_t, 16> costs{};
    for (int size = 2; size <= 16; ++size) costs[size - 1] = cost_of(static_cast<float>(size));
    return costs;
  }();
  return by_spare_digits;
}

int Weights::cost_of_two_places() { return cost_of(2.4F); }

void Weights::add(int cell, float weight) {
  ranks_[cell] = 256 + rough_log(by_cell_[cell] += weight);
}

void Weights::blame(int culprit, int guessed_cell, Digits digit) {
  const bool is_house = culprit >= program_.cells() && culprit < program_.first_constraint();
  for (const int cell : program_.culprits[culprit]) add(cell, is_house ? 0.5F : 1);
  add(guessed_cell, 1);
  if (digit != 0) ++by_candidate_[guessed_cell * program_.side + lowest(digit)];
  if (++failures_ < half_life) return;
  failures_ = 0;
  for (int cell = 0; cell < program_.cells(); ++cell) {
    add(cell, (least_weight - by_cell_[cell]) / 2);
  }
  for (float& weight : by_candidate_) weight /= 2;
}

Digits Weights::first_to_try(int cell, Digits among) const {
  const float* const weights = &by_candidate_[cell * program_.side];
  int best = lowest(among);
  for (const int digit : Members(among)) best = weights[digit] > weights[best] ? digit : best;
  return only(best);
}

}  // namespace sudkit::swarm
