// How many givens can go before counting takes too long?

#include <algorithm>
#include <optional>
#include <span>
#include <vector>

#include "experiments/removal_curves.hpp"
#include "experiments/samples.hpp"

namespace sudkit::lab {
namespace {

/// One puzzle, and one order in which its givens go.
struct Trial {
  Record origin;
  const Puzzle& puzzle;
  std::vector<int> order;

  Puzzle without(std::size_t removed) const {
    Puzzle sparser = puzzle;
    for (const int cell : std::span(order).first(removed)) {
      sparser.cells[cell] = puzzle.all_digits();
    }
    return sparser;
  }

  Record record(const Record& values) const {
    Record whole = origin;
    whole.insert(whole.end(), values.begin(), values.end());
    return whole;
  }
};

class Removal {
 public:
  explicit Removal(Lab& lab)
      : lab_(lab),
        chosen_(lab.arguments().choice<CountEngine>("engine", count_engine_names)),
        trials_(lab.trials(1)),
        sets_(usable_sets()),
        rows_(lab.path("removal.csv"), {"input", "puzzle", "trial", "engine", "removed", "clues",
                                        "count", "status", "seconds"}),
        estimates_(lab.path("removal-estimates.csv"),
                   {"input", "puzzle", "trial", "removed", "clues", "estimate", "low", "high",
                    "seconds"}) {}

  void run() {
    Random random(lab_.program().seed());
    lab_.program().show_progress({.found = "solutions", .items = "counts"});
    for (const PuzzleSet& set : sets_) {
      for (std::size_t index = 0; index < set.puzzles.size(); ++index) {
        for (std::uint64_t trial = 1; trial <= trials_ && !lab_.is_interrupted(); ++trial) {
          run_trial({{set.name, static_cast<double>(index + 1), static_cast<double>(trial)},
                     set.puzzles[index],
                     shuffled_givens(set.puzzles[index], random)});
        }
      }
    }
    curves_.report(lab_);
  }

 private:
  std::vector<CountEngine> engines_for(const Puzzle& puzzle) const {
    std::vector<CountEngine> engines{CountEngine::bands, CountEngine::join, CountEngine::search,
                                     CountEngine::sat};
    if (chosen_) engines = {*chosen_};
    std::erase_if(engines, [&](CountEngine engine) { return !takes(engine, *puzzle.rules); });
    return engines;
  }

  std::vector<PuzzleSet> usable_sets() const {
    std::vector<PuzzleSet> sets = lab_.puzzle_sets();
    if (lab_.arguments().inputs().empty() && !sets.empty()) {
      sets = {{sets.back().name, {sets.back().puzzles.front()}}};
    }
    for (const PuzzleSet& set : sets) {
      for (const Puzzle& puzzle : set.puzzles) {
        if (engines_for(puzzle).empty()) {
          throw UsageError(set.name + ": " + why_not_taken(*chosen_));
        }
      }
    }
    return sets;
  }

  void run_trial(const Trial& trial) {
    std::size_t counted = 0;
    for (const CountEngine engine : engines_for(trial.puzzle)) {
      counted = std::max(counted, count_downwards(trial, engine));
    }
    estimate_the_rest(trial, counted);
  }

  /// Stops at the first count that runs out of time, as every later one is larger. Returns how many
  /// were exact.
  std::size_t count_downwards(const Trial& trial, CountEngine engine) {
    curves_.start_run(engine);
    std::size_t removed = 0;
    for (; removed <= trial.order.size() && !lab_.is_interrupted(); ++removed) {
      const Puzzle puzzle = trial.without(removed);
      const Counted counted = count(puzzle, engine);
      rows_.add(
          trial.record({std::string(name_of(engine)), static_cast<double>(removed),
                        static_cast<double>(puzzle.clues()), counted.count.at_least().to_string(),
                        std::string(counted.count.status()), counted.seconds}));
      curves_.add_count(removed, counted);
      if (counted.count.was_cut_short()) break;
    }
    if (!lab_.is_interrupted() && removed > 0) curves_.end_run(removed - 1, trial.order.size());
    return removed;
  }

  Counted count(const Puzzle& puzzle, CountEngine engine) try {
    Task task(lab_.program().supervisor());
    Counted counted = count_solutions(puzzle, {.engine = engine}, task.budget, task.progress);
    lab_.program().supervisor().add_finished(1);
    return counted;
  } catch (const Refusal& refusal) {
    throw UsageError(refusal.what());
  }

  /// At a few even steps, and no finer than a plot can show. With too few successful samples a row
  /// has no estimate.
  void estimate_the_rest(const Trial& trial, std::size_t first) {
    constexpr std::size_t most_steps = 8;
    constexpr double precision = 0.2;
    const std::size_t left = trial.order.size() + 1 - first;
    const std::size_t steps = std::min(left, most_steps);
    for (std::size_t step = 1; step <= steps && !lab_.is_interrupted(); ++step) {
      const std::size_t removed = first + left * step / steps - 1;
      const Puzzle puzzle = trial.without(removed);
      Task task(lab_.program().supervisor());
      const std::optional<Interval> interval =
          estimate_count(puzzle, lab_.program().seed(), task.budget, task.progress, precision)
              .interval;
      estimates_.add(trial.record(
          {static_cast<double>(removed), static_cast<double>(puzzle.clues()),
           interval ? interval->middle.to_string() : "", interval ? interval->spell_low() : "",
           interval ? interval->spell_high() : "", task.stopwatch.seconds()}));
      if (interval) curves_.add_estimate(removed, *interval);
    }
  }

  Lab& lab_;
  std::optional<CountEngine> chosen_;
  std::uint64_t trials_;
  std::vector<PuzzleSet> sets_;
  Table rows_;
  Table estimates_;
  RemovalCurves curves_;
};

}  // namespace

void run_removal(Lab& lab) { Removal(lab).run(); }

}  // namespace sudkit::lab
