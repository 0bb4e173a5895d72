#include <fmt/format.h>

#include <algorithm>

#include "counter/counter.hpp"
#include "formats/sheets/book.hpp"
#include "formats/text/puzzle_series.hpp"
#include "programs/web/answers/answers.hpp"
#include "programs/web/answers/sketch.hpp"
#include "rater/rater.hpp"
#include "solver/solver.hpp"

namespace sudkit::web {
namespace {

Puzzle first_solution(const Puzzle& puzzle, const Job& job) {
  std::optional<Puzzle> first;
  const Searched searched = find_solutions(puzzle, {}, job.budget(), [&](const Puzzle& solution) {
    first = solution;
    return false;
  });
  if (first) return *first;
  job.require_finished(searched.ending);
  throw Refusal("this puzzle has no solution");
}

}  // namespace

void answer_solve(const Fields& fields, Job& job) {
  const Puzzle solution = first_solution(Sketch::from(fields).puzzle(), job);
  job.say("solution", [&](JsonLine& json) { json.text("givens", givens_of(solution)); });
}

void answer_rate(const Fields& fields, Job& job) {
  const Rated rated = rate(Sketch::from(fields).puzzle(), {.steps = true}, job.budget());
  job.require_finished(rated.ending);
  if (!rated.difficulty) throw Refusal("there are no grades for rules such as sums and lines");
  const auto hardest = std::ranges::find(rated.steps, rated.rating, &Step::rating);
  job.say("rating", [&](JsonLine& json) {
    json.text("rating", rated.rating ? rated.rating->to_string() : "")
        .text("grade", name_of(*rated.difficulty))
        .text("hardest", hardest == rated.steps.end() ? "" : hardest->technique);
  });
}

void answer_write(const Fields& fields, Job& job) {
  const Sketch sketch = Sketch::from(fields);
  const Puzzle puzzle = sketch.puzzle();
  const Format format =
      fields.choice<Format>("format", format_names).value_or(default_format(puzzle));
  if (is_drawn(format)) throw Refusal("that format is no text");
  std::string text;
  write_puzzle(puzzle, sketch.spelling(), format, text);
  job.say("text", [&](JsonLine& json) {
    json.text("text", text).text("note", unrecorded_box_note(puzzle.shape(), format).value_or(""));
  });
}

void answer_print(const Fields& fields, Job& job) {
  const Sketch sketch = Sketch::from(fields);
  Figure figure{
      .puzzle = sketch.puzzle(), .symbols = sketch.spelling(), .shows_pencil_marks = true};
  if (fields.has("solution")) {
    const Count count =
        count_solutions(figure.puzzle, {.limit = 2}, job.budget(), job.fresh_progress()).count;
    job.require_finished(count.ending());
    if (!count.is_exactly(1)) throw Refusal("only a unique puzzle is printed with its solution");
    figure.solution = first_solution(figure.puzzle, job);
  }
  Book book(Format::pdf, {.paper = fields.choice<Paper>("paper", paper_names).value_or(Paper::a4),
                          .title = sketch.title});
  book.add(std::move(figure));
  std::string hex;
  for (const unsigned char byte : book.bytes()) hex += fmt::format("{:02x}", byte);
  job.say("file", [&](JsonLine& json) { json.text("hex", hex); });
}

}  // namespace sudkit::web
