#include "programs/sudgen/printer.hpp"

#include <fmt/format.h>

#include "engine/run/ending.hpp"
#include "formats/json/json_line.hpp"
#include "rater/rater.hpp"

namespace sudkit {
namespace {

Symbols symbols_for(const CommonOptions& options, int side, Format format) {
  if (!options.read.symbols.empty()) return {options.read.symbols};
  return default_symbols(side, options.json ? Format::line : format);
}

/// As `sudrate` has it: a lower bound is not passed off as the rating.
void add_rating(Rating rating, JsonLine& json) {
  if (rating.is_lower_bound) json.null("rating");
  json.raw(rating.is_lower_bound ? "at_least" : "rating", Rating{rating.tenths}.to_string());
}

}  // namespace

Printer::Printer(Program& program, std::uint64_t count)
    : program_(program),
      json_(program.options().json),
      with_solution_(program.arguments().has("solution")),
      format_is_chosen_(program.arguments().has("format")),
      format_(format_option(program.arguments())),
      box_notes_(program, format_),
      book_(BookOutput::open(program, format_)) {
  if (!book_) return;
  program.arguments().forbid(
      "shard", fmt::format("cannot go with --format {}, which is one document", name_of(format_)));
  book_->require_room(count);
  if (const auto reason = book_->book().why_unprintable({program.options().read.symbols})) {
    throw UsageError(*reason);
  }
}

Format Printer::format_for(const Puzzle& puzzle) const {
  if (format_is_chosen_) return format_;
  if (puzzle.has_pencil_marks()) return Format::iss;
  return puzzle.rules->is_plain() ? format_ : default_format(*puzzle.rules);
}

std::optional<std::string> Printer::why_unfit(const Puzzle& puzzle) const {
  if (book_ || (puzzle.rules->is_classic() && !puzzle.has_pencil_marks())) {
    return std::nullopt;
  }
  if (json_) {
    if (!to_line(puzzle).empty()) return std::nullopt;
    return std::string(no_line_for_json);
  }
  try {
    std::string unused;
    write_puzzle(puzzle, Symbols::compact(puzzle.side()), format_for(puzzle), unused);
  } catch (const Refusal& refusal) {
    return refusal.what();
  }
  return std::nullopt;
}

void Printer::print(std::uint64_t index, const Generated& generated, const Entry* origin) {
  const Puzzle& puzzle = generated.puzzle;
  if (origin == nullptr && !fresh_symbols_) {
    fresh_symbols_ = symbols_for(program_.options(), puzzle.side(), format_for(puzzle));
  }
  const Symbols& symbols = origin != nullptr ? origin->symbols : *fresh_symbols_;
  if (puzzle.rules->is_plain()) box_notes_.on_writing(puzzle.shape());
  if (book_) {
    return book_->with_room().add(index + 1, puzzle, with_solution_ ? &generated.solution : nullptr,
                                  symbols,
                                  rating_and_grade(generated.rating, generated.difficulty));
  }
  text_.clear();
  if (json_) {
    write_json(index, generated, symbols, origin);
  } else {
    write_text(index, generated, symbols);
  }
  program_.write(text_);
  if (puzzle.rules->is_classic()) return program_.flush_now_and_then();
  program_.flush();
}

void Printer::write_json(std::uint64_t index, const Generated& generated, const Symbols& symbols,
                         const Entry* origin) {
  JsonLine json(text_);
  json.puzzle(generated.puzzle, symbols)
      .text("solution", cells_line(generated.solution, symbols))
      .integer("clues", generated.puzzle.clues())
      .boolean("minimal", generated.state == Dig::State::minimal)
      .integer("seed", program_.seed())
      .integer("index", index);
  if (generated.difficulty) json.text("difficulty", name_of(*generated.difficulty));
  if (generated.rating) add_rating(*generated.rating, json);
  json.box_and_pair(generated.puzzle);
  if (origin != nullptr) json.origin(*origin);
  json.finish();
}

void Printer::write_text(std::uint64_t index, const Generated& generated, const Symbols& symbols) {
  const Format format = format_for(generated.puzzle);
  if (index > 0 && takes_rows(format, generated.puzzle.grids())) text_ += '\n';
  if (!with_solution_) return write_puzzle(generated.puzzle, symbols, format, text_);
  write_with_solution(generated.puzzle, generated.solution, symbols, format, text_);
}

void Printer::finish() {
  if (book_) book_->finish();
}

}  // namespace sudkit
