// How formulas, solving and generation grow with the side.

#include <array>
#include <cmath>
#include <map>
#include <optional>
#include <utility>
#include <vector>

#include "experiments/measured_solve.hpp"
#include "formats/dimacs/cnf_writer.hpp"
#include "generator/generator.hpp"

namespace sudkit::lab {
namespace {

/// One quantity against the side, for single grids and for pairs. Each point is a median.
class Curves {
 public:
  void add(const Puzzle& puzzle, double x, double value, bool is_lower_bound = false) {
    Samples& samples = by_grids_[puzzle.grids()][x];
    samples.values.push_back(value);
    samples.lower_bounds += is_lower_bound ? 1 : 0;
  }

  void draw_on(Panel& panel, const std::string& suffix = "", int first_colour = 0) const {
    for (const auto& [grids, by_x] : by_grids_) {
      Series line{(grids == 1 ? "single" : "pair") + suffix,
                  first_colour + grids - 1,
                  Series::Style::lines,
                  {{}}};
      Series bounds{line.label + ": lower bound", line.colour, Series::Style::lower_bounds, {{}}};
      for (const auto& [x, samples] : by_x) {
        const bool cut_short = 2 * samples.lower_bounds >= samples.values.size();
        (cut_short ? bounds : line).runs.front().push_back({x, summarise(samples.values).median});
      }
      panel.series.insert(panel.series.end(), {line, bounds});
    }
  }

 private:
  struct Samples {
    std::vector<double> values;
    std::size_t lower_bounds = 0;
  };

  std::map<int, std::map<double, Samples>> by_grids_;
};

class Scaling {
 public:
  explicit Scaling(Lab& lab)
      : lab_(lab),
        sets_(lab.read_inputs()),
        rows_(lab.path("scaling.csv"),
              {"side", "grids", "clues", "generation", "generation_seconds", "extended_variables",
               "extended_clauses", "segments_variables", "segments_clauses", "solving",
               "solving_seconds"}) {}

  void run() {
    lab_.program().show_progress({.found = "", .items = "runs"});
    for (const PuzzleSet& set : sets_) {
      for (const Puzzle& puzzle : set.puzzles) measure(puzzle, "given", "");
    }
    if (sets_.empty()) generate_and_measure();
    lab_.conclude(rows_);

    const std::vector<double> sides{4, 6, 9, 12, 16, 25, 36};
    std::vector<Panel> panels{
        {"side", "variables", true, true, {}, sides},
        {"side", "clauses", true, true, {}, sides},
        {"side", "seconds to solve by SAT", true, true, {}, sides},
        {"k, the square root of the side", "seconds to generate a minimal puzzle"}};
    for (const int index : {0, 1}) {
      extended_[index].draw_on(panels[index], ", extended");
      segments_[index].draw_on(panels[index], ", segments", 2);
    }
    solving_.draw_on(panels[2]);
    generation_.draw_on(panels[3]);
    lab_.plot("scaling", "Growth with the size of the grid", panels);
  }

 private:
  void generate_and_measure() {
    const std::uint64_t largest =
        lab_.arguments().integer("max-side", min_side, max_side).value_or(36);
    const std::uint64_t trials = lab_.trials(1);
    for (const int side : {4, 6, 9, 12, 16, 20, 25, 36, 49, 64}) {
      for (const int grids : {1, 2}) {
        const Request request{.rules = Rules::plain(*default_shape(side), grids),
                              .seed = lab_.program().seed()};
        for (std::uint64_t trial = 0; trial < trials && std::cmp_less_equal(side, largest);
             ++trial) {
          measure_generated(request, trial);
        }
      }
    }
  }

  void measure_generated(const Request& request, std::uint64_t trial) {
    const Stopwatch stopwatch;
    std::optional<Generated> made;
    generate(request, trial, trial + 1, lab_.program().supervisor(),
             [&](std::uint64_t, const Generated& generated) { made = generated; });
    const double seconds = stopwatch.seconds();
    if (!made || lab_.is_interrupted()) return;
    const bool minimal = made->state == Dig::State::minimal;
    generation_.add(made->puzzle, std::sqrt(request.rules->digits()), seconds, !minimal);
    measure(made->puzzle, minimal ? "minimal" : "timeout", seconds);
  }

  void measure(const Puzzle& puzzle, const std::string& generation,
               const Value& generation_seconds) {
    const std::optional<MeasuredSolve> solve = measure_solve(lab_, puzzle, "--method sat");
    if (!solve) return;
    const double side = puzzle.side();
    Record record{side, static_cast<double>(puzzle.grids()), static_cast<double>(puzzle.clues()),
                  generation, generation_seconds};
    for (const Encoding encoding : {Encoding::extended, Encoding::segments}) {
      const FormulaSize size = *measure_formula(Encoder(puzzle, encoding));
      const std::array<double, 2> amounts{static_cast<double>(size.variables),
                                          static_cast<double>(size.clauses)};
      for (const int index : {0, 1}) {
        (encoding == Encoding::extended ? extended_ : segments_)[index].add(puzzle, side,
                                                                            amounts[index]);
        record.emplace_back(amounts[index]);
      }
    }
    solving_.add(puzzle, side, solve->seconds, !solve->is_answered());
    record.insert(record.end(), {solve->status, solve->seconds});
    rows_.add(std::move(record));
  }

  Lab& lab_;
  std::vector<PuzzleSet> sets_;
  Table rows_;
  std::array<Curves, 2> extended_;  ///< variables, then clauses
  std::array<Curves, 2> segments_;
  Curves solving_;
  Curves generation_;
};

}  // namespace

void run_scaling(Lab& lab) { Scaling(lab).run(); }

}  // namespace sudkit::lab
