#include "experiments/removal_curves.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace sudkit::lab {

void RemovalCurves::start_run(CountEngine engine) {
  current_ = std::ranges::find(engines_, engine, &Curves::engine) - engines_.begin();
  if (current_ == engines_.size()) engines_.push_back({engine});
  engines_[current_].counts.emplace_back();
  engines_[current_].times.emplace_back();
}

void RemovalCurves::add_count(std::size_t removed, const Counted& counted) {
  Curves& curves = engines_[current_];
  const auto x = static_cast<double>(removed);
  const bool is_bound = counted.count.was_cut_short();
  (is_bound ? curves.count_bounds : curves.counts.back())
      .push_back({x, std::log10(counted.count.at_least().to_double())});
  (is_bound ? curves.time_bounds : curves.times.back()).push_back({x, counted.seconds});
}

void RemovalCurves::end_run(std::size_t most_removed, std::size_t givens) {
  engines_[current_].most_removed.push_back(static_cast<double>(most_removed));
  engines_[current_].fewest_clues.push_back(static_cast<double>(givens - most_removed));
}

void RemovalCurves::add_estimate(std::size_t removed, const Interval& interval) {
  const auto exponent = [](Magnitude magnitude) { return magnitude.log / std::numbers::ln10; };
  estimates_.push_back({static_cast<double>(removed), exponent(interval.middle),
                        exponent(interval.high), exponent(interval.low)});
}

/// Estimates dwarf the exact counts, so they share a third panel with them.
std::vector<Panel> RemovalCurves::panels() const {
  Panel counts{.x_label = "givens removed", .y_label = "solutions", .y_is_exponent = true};
  Panel times{"givens removed", "seconds"};
  Panel all_the_way = counts;
  int colour = 0;
  for (const Curves& curves : engines_) {
    const std::string name(name_of(curves.engine));
    const auto draw = [&](Panel& panel, const auto& runs, const std::vector<Point>& bounds) {
      panel.series.push_back({name, colour, Series::Style::lines, runs});
      panel.series.push_back(
          {name + ": lower bound", colour, Series::Style::lower_bounds, {bounds}});
    };
    draw(counts, curves.counts, curves.count_bounds);
    draw(times, curves.times, curves.time_bounds);
    draw(all_the_way, curves.counts, {});
    ++colour;
  }
  if (estimates_.empty()) return {counts, times};
  all_the_way.series.push_back(
      {"estimate, with its 95% interval", colour, Series::Style::intervals, {estimates_}});
  return {counts, times, all_the_way};
}

void RemovalCurves::report(Lab& lab) const {
  Table summary(
      lab.path("removal-summary.csv"),
      {"engine", "trials", "removed_least", "removed_mean", "removed_most", "clues_left_mean"});
  for (const Curves& curves : engines_) {
    if (curves.most_removed.empty()) continue;
    const Summary removed = summarise(curves.most_removed);
    summary.add({std::string(name_of(curves.engine)),
                 static_cast<double>(curves.most_removed.size()), removed.least, removed.mean,
                 removed.worst, summarise(curves.fewest_clues).mean});
  }
  lab.conclude(summary);
  const double timeout = lab.program().options().timeout;
  lab.plot("removal",
           "Counting as givens are removed" +
               (timeout > 0 ? fmt::format(", with {} s for each count", timeout) : ""),
           panels());
}

}  // namespace sudkit::lab
