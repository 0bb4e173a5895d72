#include "counter/estimate.hpp"

#include <fmt/format.h>

#include <boost/math/distributions/students_t.hpp>

#include <atomic>
#include <cmath>
#include <functional>
#include <numbers>

#include "counter/particle_filter.hpp"
#include "engine/run/parallel.hpp"
#include "engine/search/propagator.hpp"

namespace sudkit {
namespace {

constexpr std::size_t fewest_samples_to_stop = 64;
constexpr double fewest_effective_samples = 10;

using StudentsT = boost::math::students_t_distribution<
    double, boost::math::policies::policy<boost::math::policies::promote_double<false>>>;

/// The mean and spread of independent samples, which are given as logarithms.
class Samples {
 public:
  void add(double log_value) {
    ++count_;
    if (std::isinf(log_value)) return;
    if (successes_++ == 0 || log_value > log_scale_) {
      const double shrink = successes_ == 1 ? 0 : std::exp(log_scale_ - log_value);
      sum_ *= shrink;
      sum_of_squares_ *= shrink * shrink;
      log_scale_ = log_value;
    }
    const double value = std::exp(log_value - log_scale_);
    sum_ += value;
    sum_of_squares_ += value * value;
  }

  std::size_t count() const { return count_; }
  std::size_t successes() const { return successes_; }

  /// How many equal samples these are worth: one if a single sample outweighs the rest.
  double effective_count() const { return successes_ == 0 ? 0 : sum_ * sum_ / sum_of_squares_; }

  /// Half the width of the 95% interval, relative to the mean.
  double precision() const {
    if (effective_count() < fewest_effective_samples) return INFINITY;
    const auto count = static_cast<double>(count_);
    const double freedom = effective_count() - 1;
    const double student_t = quantile(StudentsT(freedom), 0.975);
    return student_t * std::sqrt(std::max(0.0, count / effective_count() - 1) / (count - 1));
  }

  /// Even on a log scale, as the samples are skewed towards large values.
  std::optional<Interval> interval() const {
    if (std::isinf(precision())) return std::nullopt;
    const double log_mean = log_scale_ + std::log(sum_ / static_cast<double>(count_));
    return Interval{{log_mean - precision()}, {log_mean}, {log_mean + precision()}};
  }

 private:
  std::size_t count_ = 0;
  std::size_t successes_ = 0;
  double log_scale_ = 0;
  double sum_ = 0;
  double sum_of_squares_ = 0;
};

/// Takes samples in the order of their streams, so that threads change nothing, until `enough`.
Samples draw_samples(const Puzzle& settled, int population, std::uint64_t seed,
                     const Budget& budget, const std::function<bool(const Samples&)>& enough) {
  struct Draw {
    std::uint64_t stream;
    std::optional<double> log_value;
  };
  Samples samples;
  std::uint64_t next_stream = 0;
  std::atomic<bool> done = false;
  const Budget while_needed = budget.until(done);
  isolated([&] {
    run_ordered<Draw>(
        [&](Draw& draw) {
          draw.stream = next_stream++;
          return !while_needed.spent();
        },
        [&](Draw& draw) {
          draw.log_value =
              sample_log_count(settled, population, Random(seed, draw.stream), while_needed);
        },
        [&](const Draw& draw) {
          if (done) return;
          if (draw.log_value) samples.add(*draw.log_value);
          done = !draw.log_value || enough(samples);
        });
  });
  return samples;
}

/// Grows the population until its samples are alike enough for their spread to be believed.
/// These trial samples are then thrown away, as choosing by them would bias the estimate.
int choose_population(const Puzzle& settled, Random& seeds, const Budget& budget) {
  constexpr std::size_t trial_samples = 16;
  constexpr int most_cells = 1 << 22;
  // Filling a cell visits a few houses, and a slow machine visits this many cells a second.
  constexpr double visits_per_second = 1e7;
  const double affordable = budget.seconds_granted() * visits_per_second;
  const double probe_work = (settled.size() - settled.clues()) * settled.side();
  for (int population = 32;; population *= 4) {
    // The next trial, and then at least twice as many samples.
    const double work_if_grown = 3 * trial_samples * 4 * population * probe_work;
    if (work_if_grown > affordable || 4 * population * settled.size() > most_cells) {
      return population;
    }
    const Samples samples =
        draw_samples(settled, population, seeds.next(), budget,
                     [](const Samples& drawn) { return drawn.count() == trial_samples; });
    if (samples.effective_count() >= 0.75 * trial_samples || budget.spent()) {
      return population;
    }
  }
}

}  // namespace

std::string Magnitude::to_string(Rounding rounding) const {
  const double decimal_log = log / std::numbers::ln10;
  auto exponent = static_cast<long>(std::floor(decimal_log));
  const double hundredths = 100 * std::pow(10.0, decimal_log - static_cast<double>(exponent));
  double rounded = rounding == Rounding::down ? std::floor(hundredths)
                   : rounding == Rounding::up ? std::ceil(hundredths)
                                              : std::round(hundredths);
  if (rounded >= 1000) {
    rounded /= 10;
    ++exponent;
  }
  return fmt::format("{:.2f}e{}", rounded / 100, exponent);
}

std::string Interval::to_string() const {
  return fmt::format("~{} [{}, {}]", middle.to_string(), spell_low(), spell_high());
}

Estimate estimate_count(Puzzle puzzle, std::uint64_t seed, const Budget& budget, Progress& progress,
                        double wanted_precision) {
  if (!Propagator(*puzzle.rules).settle(puzzle.cells)) return {};
  Random seeds(seed);
  const std::uint64_t main_seed = seeds.next();
  const int population = choose_population(puzzle, seeds, budget);
  bool precise = false;
  const Samples samples =
      draw_samples(puzzle, population, main_seed, budget, [&](const Samples& drawn) {
        progress.found = static_cast<double>(drawn.count());
        progress.fraction = std::min(1.0, std::pow(wanted_precision / drawn.precision(), 2));
        precise = drawn.count() >= fewest_samples_to_stop &&
                  drawn.precision() <= std::log1p(wanted_precision);
        return precise;
      });
  return {samples.interval(), samples.count(), samples.successes(),
          precise ? Ending::finished : budget.ending()};
}

}  // namespace sudkit
