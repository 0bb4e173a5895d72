// How many givens can go before counting takes too long?

#include <fmt/core.h>

#include <algorithm>
#include <optional>
#include <vector>

#include "counter/counter.hpp"
#include "counter/search_count.hpp"
#include "experiments/lab.hpp"
#include "experiments/samples.hpp"

namespace sudkit::lab {
namespace {

/// One engine's points, over all trials.
struct EngineCurves {
  CountEngine engine;
  Series counts;
  Series times;
  std::vector<Point> count_bounds;
  std::vector<Point> time_bounds;
  std::vector<double> most_removed;
  std::vector<double> fewest_clues;
};

class Removal {
 public:
  explicit Removal(Lab& lab)
      : lab_(lab), chosen_(lab.arguments().choice<CountEngine>("engine", count_engine_names)) {}

  void run() {
    std::vector<PuzzleSet> sets = lab_.puzzle_sets();
    if (lab_.arguments().inputs().empty() && !sets.empty()) {
      sets = {{sets.back().name, {sets.back().puzzles.front()}}};
    }
    const std::uint64_t trials = lab_.trials(1);
    Random random(lab_.program().seed());
    Table rows(lab_.path("removal.csv"), {"input", "puzzle", "trial", "engine", "removed", "clues",
                                          "count", "status", "seconds"});
    lab_.program().show_progress({.found = "solutions", .items = "counts"});
    for (const PuzzleSet& set : sets) {
      for (std::size_t index = 0; index < set.puzzles.size(); ++index) {
        for (std::uint64_t trial = 1; trial <= trials && !lab_.is_interrupted(); ++trial) {
          const std::vector<int> order = shuffled_givens(set.puzzles[index], random);
          const Record origin{set.name, static_cast<double>(index + 1), static_cast<double>(trial)};
          for (const CountEngine engine : engines_for(set.puzzles[index])) {
            descend(set.puzzles[index], order, curves_of(engine), origin, rows);
          }
        }
      }
    }
    conclude();
  }

 private:
  std::vector<CountEngine> engines_for(const Puzzle& puzzle) const {
    if (chosen_) return {*chosen_};
    if (puzzle.rules->is_classic())
      return {CountEngine::bands, CountEngine::search, CountEngine::sat};
    return suits_search(puzzle) ? std::vector{CountEngine::search, CountEngine::sat}
                                : std::vector{CountEngine::sat};
  }

  EngineCurves& curves_of(CountEngine engine) {
    const auto known = std::ranges::find(curves_, engine, &EngineCurves::engine);
    if (known != curves_.end()) return *known;
    const Series empty{.label = std::string(name_of(engine)),
                       .colour = static_cast<int>(curves_.size())};
    return curves_.emplace_back(EngineCurves{engine, empty, empty});
  }

  /// Stops at the first count that runs out of time, as every later one is larger.
  void descend(Puzzle puzzle, const std::vector<int>& order, EngineCurves& curves,
               const Record& origin, Table& rows) {
    curves.counts.runs.emplace_back();
    curves.times.runs.emplace_back();
    std::size_t removed = 0;
    for (; removed <= order.size() && !lab_.is_interrupted(); ++removed) {
      if (removed > 0) puzzle.cells[order[removed - 1]] = puzzle.all_digits();
      Task task(lab_.program().supervisor());
      const Count count = count_with(puzzle, curves.engine, task);
      const double seconds = task.stopwatch.seconds();
      const auto x = static_cast<double>(removed);
      Record record = origin;
      record.insert(record.end(),
                    {curves.counts.label, x, static_cast<double>(puzzle.clues()),
                     count.at_least().to_string(), std::string(count.status()), seconds});
      rows.add(std::move(record));
      lab_.program().supervisor().add_finished(1);
      (count.was_cut_short() ? curves.count_bounds : curves.counts.runs.back())
          .push_back({x, count.at_least().to_double()});
      (count.was_cut_short() ? curves.time_bounds : curves.times.runs.back())
          .push_back({x, seconds});
      if (count.was_cut_short()) break;
    }
    if (lab_.is_interrupted() || removed == 0) return;
    curves.most_removed.push_back(static_cast<double>(removed - 1));
    curves.fewest_clues.push_back(static_cast<double>(order.size() + 1 - removed));
  }

  static Count count_with(const Puzzle& puzzle, CountEngine engine, Task& task) try {
    return count_solutions(puzzle, {.engine = engine}, task.budget, task.progress).count;
  } catch (const Refusal& refusal) {
    throw UsageError(refusal.what());
  }

  void conclude() {
    Table summary(
        lab_.path("removal-summary.csv"),
        {"engine", "trials", "removed_least", "removed_mean", "removed_most", "clues_left_mean"});
    Panel counts{"givens removed", "solutions"};
    Panel times{"givens removed", "seconds"};
    for (const EngineCurves& curves : curves_) {
      const std::string label = curves.counts.label + ": lower bound";
      counts.series.insert(
          counts.series.end(),
          {curves.counts,
           {label, curves.counts.colour, Series::Style::lower_bounds, {curves.count_bounds}}});
      times.series.insert(
          times.series.end(),
          {curves.times,
           {label, curves.counts.colour, Series::Style::lower_bounds, {curves.time_bounds}}});
      if (curves.most_removed.empty()) continue;
      const Summary removed = summarise(curves.most_removed);
      summary.add({curves.counts.label, static_cast<double>(curves.most_removed.size()),
                   removed.least, removed.mean, removed.worst,
                   summarise(curves.fewest_clues).mean});
    }
    lab_.conclude(summary);
    const double timeout = lab_.program().options().timeout;
    lab_.plot("removal",
              "Counting as givens are removed" +
                  (timeout > 0 ? fmt::format(", with {} s for each count", timeout) : ""),
              {counts, times});
  }

  Lab& lab_;
  std::optional<CountEngine> chosen_;
  std::vector<EngineCurves> curves_;
};

}  // namespace

void run_removal(Lab& lab) { Removal(lab).run(); }

}  // namespace sudkit::lab
