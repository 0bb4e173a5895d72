// Knuth's estimator: fill a grid at random, and weigh the result by the inverse of the chance of
// making just those choices. The mean weight is the number of solutions, but in a large grid a few
// probes carry nearly all of it. So a population of probes fills the grid row by row in step, and
// when the weights drift apart, light probes are replaced by copies of heavy ones. That keeps the
// mean as it was.

#include "counter/particle_filter.hpp"

#include <array>
#include <cmath>
#include <numeric>
#include <utility>
#include <vector>

#include "engine/search/propagator.hpp"

namespace sudkit {
namespace {

class Population {
 public:
  Population(const Puzzle& settled, int size, Random random)
      : rules_(*settled.rules),
        propagator_(rules_),
        random_(random),
        boards_(size, settled.cells),
        weights_(size, 1) {}

  /// Each probe fills its narrowest open cell of the row. False once no probe has one.
  bool step(const House& row, BudgetPoller& poller) {
    bool moved = false;
    for (std::size_t probe = 0; probe < boards_.size() && !poller.spent(); ++probe) {
      if (weights_[probe] == 0) continue;
      const int cell = narrowest_open_cell(boards_[probe], row.cells);
      if (cell < 0) continue;
      weights_[probe] *= fill(boards_[probe], cell);
      moved = true;
    }
    if (moved) rebalance();
    return moved;
  }

  double log_estimate() const { return log_mean_weight_; }

 private:
  /// Returns the factor for the probe's weight. A digit with few other places is the likelier.
  double fill(std::vector<DigitSet>& cells, int cell) {
    std::array<double, max_side> odds;
    for (const int digit : Members(cells[cell])) odds[digit] = 1;
    for (const int house : rules_.houses_of(cell)) {
      std::array<std::uint8_t, max_side> places{};
      for (const int other : rules_.houses()[house].cells) {
        for (const int digit : Members(cells[other] & cells[cell])) ++places[digit];
      }
      for (const int digit : Members(cells[cell])) odds[digit] *= places[digit] - 1;
    }
    double total = 0;
    for (const int digit : Members(cells[cell])) total += odds[digit] = 1 / std::sqrt(odds[digit]);

    int chosen = 0;
    double draw = random_.fraction() * total;
    for (const int digit : Members(cells[cell])) {
      chosen = digit;
      draw -= odds[digit];
      if (draw < 0) break;
    }
    return propagator_.narrow(cells, cell, only(chosen)) ? total / odds[chosen] : 0;
  }

  /// Scales the weights to a mean of one, and resamples if half the population counts for little.
  void rebalance() {
    const auto size = static_cast<double>(weights_.size());
    const double mean = std::accumulate(weights_.begin(), weights_.end(), 0.0) / size;
    log_mean_weight_ += std::log(mean);
    if (mean == 0) return;
    for (double& weight : weights_) weight /= mean;
    if (std::inner_product(weights_.begin(), weights_.end(), weights_.begin(), 0.0) > 2 * size) {
      resample();
    }
  }

  /// Systematic resampling: a probe of weight 2.3 leaves two or three copies, 2.3 on average.
  void resample() {
    std::vector<std::size_t> vacant;
    std::vector<std::size_t> copied;
    double credit = random_.fraction();
    for (std::size_t probe = 0; probe < boards_.size(); ++probe) {
      credit += std::exchange(weights_[probe], 1);
      const auto copies = static_cast<std::size_t>(credit);
      credit -= static_cast<double>(copies);
      if (copies == 0) vacant.push_back(probe);
      if (copies > 1) copied.insert(copied.end(), copies - 1, probe);
    }
    for (std::size_t index = 0; index < vacant.size(); ++index) {
      if (index < copied.size()) {
        boards_[vacant[index]] = boards_[copied[index]];
      } else {
        weights_[vacant[index]] = 0;  // rounding left one copy short
      }
    }
  }

  const Rules& rules_;
  Propagator propagator_;
  Random random_;
  std::vector<std::vector<DigitSet>> boards_;
  std::vector<double> weights_;
  double log_mean_weight_ = 0;
};

}  // namespace

std::optional<double> sample_log_count(const Puzzle& settled, int population, Random random,
                                       const Budget& budget) {
  Population probes(settled, population, random);
  BudgetPoller poller(budget, 256);
  for (const House& house : settled.rules->houses()) {
    while (house.kind == HouseKind::row && probes.step(house, poller)) {
    }
    if (poller.spent()) return std::nullopt;
  }
  return probes.log_estimate();
}

}  // namespace sudkit
