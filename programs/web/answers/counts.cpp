#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <utility>

#include "counter/counter.hpp"
#include "counter/spare_givens.hpp"
#include "engine/board/clashes.hpp"
#include "formats/json/json_list.hpp"
#include "formats/json/json_string.hpp"
#include "formats/sheets/grid_drawing.hpp"
#include "formats/sheets/rule_signs.hpp"
#include "formats/sheets/svg_sheet.hpp"
#include "programs/web/answers/answers.hpp"
#include "programs/web/answers/sketch.hpp"

namespace sudkit::web {
namespace {

std::string drawn_grid(const Figure& figure, int grid) {
  constexpr double size_in_print = 180;
  const Rules& rules = *figure.puzzle.rules;
  const auto sentence = [](const std::string& item) {
    return json_string(writing::as_sentence(item));
  };
  return fmt::format(R"({{"svg":{},"rim":{},"key":{}}})",
                     json_string(draw_grid(figure, grid, size_in_print)),
                     rim_for_clues(rules.variants()[grid], rules.layout()),
                     json_list(GridDrawing(figure, grid).key(), sentence));
}

void say_frame(const Puzzle& frame, const Symbols& symbols, Job& job) {
  const Layout layout = frame.layout();
  const Figure figure{.puzzle = frame, .symbols = symbols, .shows_pencil_marks = true};
  const auto symbol = [&](int digit) { return json_string(symbols.spell(digit)); };
  const auto spot = [&](int cell) {
    return fmt::format("[{},{}]", layout.spot_of(cell).row, layout.spot_of(cell).column);
  };
  job.say("frame", [&](JsonLine& json) {
    json.raw("symbols", json_list(layout.side(), symbol))
        .integer("extent", layout.extent())
        .raw("spots", json_list(layout.cells(), spot))
        .raw("grids", json_list(frame.grids(), [&](int grid) { return drawn_grid(figure, grid); }));
  });
}

/// With the givens that pencil marks forbid.
void say_clashes(const Sketch& sketch, const Puzzle& puzzle, Job& job) {
  std::vector<int> cells = clashing_givens(puzzle);
  for (const int cell : puzzle.rules->every_cell()) {
    if (puzzle.cells[cell] == 0 && sketch.is_given(cell)) cells.push_back(cell);
  }
  job.say("clashes", [&](JsonLine& json) { json.raw("cells", json_list(cells)); });
}

/// A limit of 1 asks only which digits are possible.
void say_candidates(const Sketch& sketch, const Puzzle& puzzle, std::optional<Natural> limit,
                    const Budget& budget, Job& job) {
  const Counted counted = count_solutions(puzzle, {.limit = std::move(limit), .candidates = true},
                                          budget, job.fresh_progress());
  const CandidateCounts& counts = *counted.candidates;
  const auto digits_of = [&](int cell) {
    std::vector<std::string> digits;
    for (const int digit : Members(sketch.is_given(cell) ? 0 : counts.possible.cells[cell])) {
      digits.push_back(fmt::format(R"([{},"{}"])", digit, counts.of(cell, digit).to_string()));
    }
    return json_list(digits, std::identity());
  };
  job.say("candidates", [&](JsonLine& json) {
    json.raw("cells", json_list(puzzle.size(), digits_of))
        .raw("total", counted.count.is_exact() ? json_string(counted.count.to_string()) : "null");
  });
}

void say_spare_givens(const Puzzle& puzzle, const Puzzle& frame, Job& job) {
  const SpareGivens spare = find_spare_givens(puzzle, frame, job.budget());
  job.say("spare", [&](JsonLine& json) {
    json.raw("cells", json_list(spare.cells)).boolean("complete", !is_cut_short(spare.ending));
  });
}

void say_estimate(const Estimate& estimate, Job& job) {
  job.say("estimate", [&](JsonLine& json) {
    if (!estimate.interval) return;
    json.text("middle", estimate.interval->middle.to_string())
        .text("low", estimate.interval->spell_low())
        .text("high", estimate.interval->spell_high());
  });
}

}  // namespace

void answer_count(const Fields& fields, Job& job) {
  const Sketch sketch = Sketch::from(fields);
  const Puzzle frame = sketch.frame();
  const Puzzle puzzle = sketch.filled(frame);
  if (fields.has("frame")) say_frame(frame, sketch.spelling(), job);
  say_clashes(sketch, puzzle, job);

  const Stopwatch stopwatch;
  const Count count = count_solutions(puzzle, {}, job.budget(), job.fresh_progress()).count;
  const double seconds = stopwatch.seconds();
  job.say("count", [&](JsonLine& json) {
    json.text("count", count.at_least().to_string())
        .text("status", count.status())
        .real("seconds", seconds);
  });
  if (!fields.has("hints") || !count.is_exact() || count.is_exactly(0)) return;

  // Shares take several times as long as the count, which is too long to leave the cells bare.
  constexpr double noticeable_seconds = 0.2;
  if (seconds > noticeable_seconds && !count.is_exactly(1)) {
    say_candidates(sketch, puzzle, 1, job.budget(), job);
  }
  if (!job.budget().spent()) say_candidates(sketch, puzzle, std::nullopt, job.budget(), job);
  if (count.is_exactly(1)) say_spare_givens(puzzle, frame, job);
}

void answer_glance(const Fields& fields, Job& job) {
  constexpr double seconds_for_candidates = 5;
  const Sketch sketch = Sketch::from(fields);
  const Puzzle puzzle = sketch.puzzle();
  bool owes_candidates = fields.has("hints");
  std::size_t most_samples = 0;
  // An estimate tells nothing until it ends, so a short try comes first, and then longer ones.
  for (double seconds = 2; !job.budget().spent(); seconds *= 3) {
    const Estimate estimate =
        estimate_count(puzzle, job.seed(), job.budget_of(seconds), job.fresh_progress());
    if (estimate.samples >= most_samples) say_estimate(estimate, job);
    most_samples = std::max(most_samples, estimate.samples);
    if (std::exchange(owes_candidates, false) && !job.budget().spent()) {
      say_candidates(sketch, puzzle, 1, job.budget_of(seconds_for_candidates), job);
    }
    if (estimate.ending != Ending::timeout) return;
  }
}

}  // namespace sudkit::web
