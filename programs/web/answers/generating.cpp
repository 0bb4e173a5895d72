#include <fmt/format.h>

#include <array>

#include "formats/variants/named_variants.hpp"
#include "generator/generator.hpp"
#include "programs/web/answers/answers.hpp"
#include "programs/web/answers/sketch.hpp"

namespace sudkit::web {
namespace {

/// What the new puzzle takes from the sketch, besides its size and switches.
enum class Start {
  afresh,
  pattern,  ///< the cells of its givens
  draft,    ///< all of it, and more givens
  puzzle,   ///< all of it, but for the givens that can go
};

constexpr std::array<std::string_view, 4> start_names = {"afresh", "pattern", "draft", "puzzle"};

constexpr bool keeps_sketch(Start start) { return start == Start::draft || start == Start::puzzle; }

Pattern pattern_of(const Sketch& sketch) {
  std::string marks(sketch.puzzle().size(), '.');
  for (int cell = 0; cell < std::ssize(marks); ++cell) {
    if (sketch.is_given(cell)) marks[cell] = 'x';
  }
  return Pattern(marks);
}

Request generation_request(const Fields& fields, const Sketch& sketch, Start start,
                           const Job& job) {
  const NamedVariants kind =
      fields.has("kind") ? NamedVariants::parse(fields["kind"], true) : NamedVariants();
  Request request;
  request.rules = sketch.frame().rules;
  if (keeps_sketch(start)) {
    if (kind.jigsaw || kind.killer) {
      throw Refusal("this puzzle keeps its own regions and cages, so its kind must be Givens");
    }
  } else if (!request.rules->shape().is_supported() && !kind.jigsaw) {
    throw Refusal("no boxes tile this size, so its kind must be jigsaw");
  }
  request.jigsaw = kind.jigsaw;
  request.killer = kind.killer;
  request.completes = start == Start::draft;
  if (start == Start::pattern) request.pattern = pattern_of(sketch);
  request.symmetry = fields.choice<Symmetry>("symmetry", symmetry_names).value_or(Symmetry::none);
  request.difficulty = fields.choice<Difficulty>("difficulty", difficulty_names);
  request.rating = fields.parsed("rating", "a range such as 4-7.5", RatingRange::parse);
  request.clues = fields.parsed("clues", "a number, or a range such as 24-28", ClueRange::parse);
  request.uniform = fields.has("uniform");
  request.even = fields.has("even");
  request.seed =
      fields.parsed("seed", "a whole number", parse_number<std::uint64_t>).value_or(job.seed());
  request.always_grade = true;
  return request;
}

std::string describe(const Generated& generated, const Request& request) {
  std::string words = fmt::format("generated from seed {}", request.seed);
  if (generated.difficulty) words += fmt::format(", grade {}", name_of(*generated.difficulty));
  if (generated.rating) words += fmt::format(", rating {}", generated.rating->to_string());
  if (generated.state == Dig::State::cut_short) {
    words += "; time ran out, so it is unique but may not be minimal";
  }
  return words;
}

}  // namespace

void answer_generate(const Fields& fields, Job& job) {
  const Start start = fields.choice<Start>("start", start_names).value_or(Start::afresh);
  Sketch sketch = Sketch::from(fields);
  if (!keeps_sketch(start)) sketch.rules.clear();
  const Request request = generation_request(fields, sketch, start, job);

  std::optional<Generated> made;
  Commission commission{.end = 1, .take = [&](std::uint64_t, const Generated& one) { made = one; }};
  if (keeps_sketch(start)) commission.origin = sketch.puzzle();
  const Outcome outcome = carry_out(request, std::move(commission), job.supervisor());
  if (!made) {
    job.require_finished(outcome.ending);
    throw Refusal(outcome.refusal);
  }
  if (keeps_sketch(start)) {
    sketch.givens = givens_of(made->puzzle);
  } else {
    sketch = Sketch::of({.puzzle = made->puzzle, .symbols = Symbols::compact(made->puzzle.side())});
  }
  job.say("sketch",
          [&](JsonLine& json) { sketch.add_to(json).text("note", describe(*made, request)); });
}

}  // namespace sudkit::web
