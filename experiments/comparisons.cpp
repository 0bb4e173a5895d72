// The experiments that run several ways of solving over sets of puzzles.

#include <fmt/format.h>

#include <functional>
#include <optional>
#include <vector>

#include "experiments/measured_solve.hpp"
#include "formats/dimacs/cnf_writer.hpp"
#include "solver/solver.hpp"

namespace sudkit::lab {
namespace {

struct Rival {
  std::string label;
  std::string flags;
  Encoding encoding = Encoding::extended;
};

struct Observation {
  const Puzzle& puzzle;
  const Rival& rival;
  const MeasuredSolve& solve;
};

struct Measure {
  std::string column;
  std::string axis;
  bool log_scale;
  std::function<double(const Observation&)> take;
};

struct Comparison {
  std::string name;
  std::string title;
  std::string rival_kind;
  std::vector<Rival> rivals;
  std::vector<Measure> measures;
  /// Runs for each set, going round its puzzles; by default one for each puzzle.
  std::optional<std::uint64_t> runs;
};

Measure seconds() {
  return {"seconds", "seconds", true, [](const Observation& seen) { return seen.solve.seconds; }};
}

Measure memory() {
  return {"megabytes", "peak memory of the process (MB)", false,
          [](const Observation& seen) { return seen.solve.megabytes; }};
}

Measure effort(std::string column, std::string axis, bool log_scale) {
  return {std::move(column), std::move(axis), log_scale,
          [](const Observation& seen) { return seen.solve.effort; }};
}

class ComparisonRun {
 public:
  ComparisonRun(Lab& lab, const Comparison& comparison)
      : lab_(lab),
        comparison_(comparison),
        sets_(lab.puzzle_sets()),
        seed_(lab.program().seed()),
        rows_(lab.path(comparison.name + ".csv"), columns()),
        summary_(lab.path(comparison.name + "-summary.csv"),
                 {"input", comparison.rival_kind, "measure", "mean", "deviation", "worst", "runs",
                  "unfinished"}) {}

  void run() {
    std::uint64_t total = 0;
    for (const PuzzleSet& set : sets_) total += runs_for(set) * comparison_.rivals.size();
    lab_.program().show_progress({.found = "", .items = "runs", .total_items = total});
    for (const Measure& measure : comparison_.measures) {
      Panel& panel = panels_.emplace_back(Panel{
          .x_label = comparison_.rival_kind, .y_label = measure.axis, .log_y = measure.log_scale});
      for (const Rival& rival : comparison_.rivals) panel.categories.push_back(rival.label);
      for (const PuzzleSet& set : sets_) {
        panel.series.push_back(
            {set.name, static_cast<int>(panel.series.size()), Series::Style::whiskers, {{}}});
      }
    }
    for (std::size_t set = 0; set < sets_.size(); ++set) {
      for (std::size_t rival = 0; rival < comparison_.rivals.size(); ++rival) {
        observe(set, rival);
      }
    }
    lab_.conclude(summary_);
    lab_.plot(comparison_.name, comparison_.title + " (dot: mean; line: up to the worst)", panels_);
  }

 private:
  std::uint64_t runs_for(const PuzzleSet& set) const {
    return comparison_.runs.value_or(set.puzzles.size());
  }

  std::vector<std::string> columns() const {
    std::vector<std::string> names{"input", "puzzle", "run", comparison_.rival_kind, "status"};
    for (const Measure& measure : comparison_.measures) names.push_back(measure.column);
    return names;
  }

  void observe(std::size_t set_index, std::size_t rival_index) {
    const PuzzleSet& set = sets_[set_index];
    const Rival& rival = comparison_.rivals[rival_index];
    const std::vector<Measure>& measures = comparison_.measures;
    std::vector<std::vector<double>> values(measures.size());
    double unfinished = 0;
    for (std::uint64_t run = 0; run < runs_for(set); ++run) {
      const std::size_t index = run % set.puzzles.size();
      const auto solve = measure_solve(lab_, set.puzzles[index],
                                       fmt::format("{} --seed {}", rival.flags, seed_ + run));
      if (!solve) break;
      unfinished += solve->is_answered() ? 0 : 1;
      Record record{set.name, static_cast<double>(index + 1), static_cast<double>(run + 1),
                    rival.label, solve->status};
      for (std::size_t measure = 0; measure < measures.size(); ++measure) {
        record.emplace_back(values[measure].emplace_back(
            measures[measure].take({set.puzzles[index], rival, *solve})));
      }
      rows_.add(std::move(record));
    }

    const double x =
        static_cast<double>(rival_index) +
        0.5 * (static_cast<double>(set_index) + 0.5) / static_cast<double>(sets_.size()) - 0.25;
    for (std::size_t measure = 0; measure < measures.size() && !values[measure].empty();
         ++measure) {
      const Summary summary = summarise(values[measure]);
      const bool is_rate = measures[measure].column == "answered";
      summary_.add({set.name, rival.label, measures[measure].column, summary.mean,
                    summary.deviation, is_rate ? summary.least : summary.worst,
                    static_cast<double>(values[measure].size()), unfinished});
      panels_[measure].series[set_index].runs.front().push_back(
          {x, summary.mean, is_rate ? summary.mean : summary.worst});
    }
  }

  Lab& lab_;
  const Comparison& comparison_;
  std::vector<PuzzleSet> sets_;
  std::uint64_t seed_;
  Table rows_;
  Table summary_;
  std::vector<Panel> panels_;
};

FormulaSize size_of_formula(const Observation& seen) {
  return *measure_formula(Encoder(seen.puzzle, seen.rival.encoding));
}

}  // namespace

void run_encodings(Lab& lab) {
  Comparison comparison{"encodings", "SAT encodings", "encoding"};
  for (std::size_t index = 0; index < encoding_names.size(); ++index) {
    const std::string name(encoding_names[index]);
    comparison.rivals.push_back(
        {name, "--method sat --encoding " + name, static_cast<Encoding>(index)});
  }
  comparison.measures = {
      {"variables", "variables", false,
       [](const Observation& seen) { return size_of_formula(seen).variables; }},
      {"clauses", "clauses", false,
       [](const Observation& seen) { return static_cast<double>(size_of_formula(seen).clauses); }},
      seconds(),
      memory()};
  ComparisonRun(lab, comparison).run();
}

void run_strategies(Lab& lab) {
  Comparison comparison{"strategies", "CSP strategies and SAT", "method"};
  for (const std::string name : {"bt", "mrv", "lcv", "mac", "sat"}) {
    comparison.rivals.push_back({name, "--method " + name});
  }
  comparison.measures = {effort("backtracks", "backtracks (sat: conflicts)", true), seconds(),
                         memory()};
  ComparisonRun(lab, comparison).run();
}

void run_local_search(Lab& lab) {
  const Encoding encoding =
      lab.arguments().choice<Encoding>("encoding", encoding_names).value_or(Encoding::compact);
  const std::uint64_t max_flips =
      lab.arguments().integer("max-flips").value_or(WalkSettings().max_flips);
  Comparison comparison{"local-search",
                        fmt::format("Local search, up to {} flips; * with --simplify", max_flips),
                        "method"};
  for (const std::string name : {"gsat", "walksat", "walksat-plus"}) {
    const std::string flags =
        fmt::format("--method {} --encoding {} --max-flips {}", name, name_of(encoding), max_flips);
    comparison.rivals.insert(comparison.rivals.end(),
                             {{name, flags}, {name + '*', flags + " --simplify"}});
  }
  comparison.measures = {{"answered", "success rate", false,
                          [](const Observation& seen) { return seen.solve.is_answered() ? 1 : 0; }},
                         effort("flips", "flips, failed runs included", false),
                         seconds()};
  comparison.runs = lab.trials(100);
  ComparisonRun(lab, comparison).run();
}

}  // namespace sudkit::lab
