#include "programs/sudgen/printer.hpp"

#include <fmt/format.h>

#include "engine/run/ending.hpp"
#include "formats/json/json_line.hpp"

namespace sudkit {
namespace {

Symbols symbols_for(const CommonOptions& options, int side, Format format) {
  if (!options.read.symbols.empty()) return {options.read.symbols};
  return default_symbols(side, options.json ? Format::line : format);
}

}  // namespace

Printer::Printer(Program& program, std::uint64_t count)
    : program_(program),
      json_(program.options().json),
      with_solution_(program.arguments().has("solution")),
      format_is_chosen_(program.arguments().has("format")),
      format_(format_option(program.arguments())),
      box_notes_(program, format_) {
  if (format_ != Format::svg) return;
  program.arguments().forbid("shard", "cannot go with --format svg, which is one document");
  require_svg_room(count);
}

Format Printer::format_for(const Puzzle& puzzle) const {
  if (format_is_chosen_) return format_;
  if (puzzle.has_pencil_marks()) return Format::iss;
  return puzzle.rules->is_plain() ? format_ : default_format(*puzzle.rules);
}

std::optional<std::string> Printer::why_unfit(const Puzzle& puzzle) const {
  if (format_ == Format::svg || (puzzle.rules->is_classic() && !puzzle.has_pencil_marks())) {
    return std::nullopt;
  }
  if (json_) {
    if (!to_line(puzzle).empty()) return std::nullopt;
    return "--json cannot hold these rules; only --format svg can show this puzzle";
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
  if (format_ == Format::svg) return add_figures(index, generated, symbols);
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
  json.box_and_pair(generated.puzzle);
  if (origin != nullptr) json.origin(*origin);
  json.finish();
}

void Printer::write_text(std::uint64_t index, const Generated& generated, const Symbols& symbols) {
  const Format format = format_for(generated.puzzle);
  if (index > 0 && takes_rows(format, generated.puzzle.grids())) text_ += '\n';
  write_puzzle(generated.puzzle, symbols, format, text_,
               with_solution_ ? &generated.solution : nullptr);
  if (!with_solution_ || holds_solution(format)) return;
  if (format == Format::csv || format == Format::grid) {
    text_ += '\n';
    return write_solution(generated.solution, generated.puzzle, symbols, format, text_);
  }
  text_.pop_back();
  const bool may_run_together = symbols.alphabet.empty() || format == Format::iss;
  text_ += (may_run_together ? " # " : " ") + cells_line(generated.solution, symbols) + '\n';
}

void Printer::add_figures(std::uint64_t index, const Generated& generated, const Symbols& symbols) {
  require_svg_room(puzzles_.size() + 1);
  const std::string kind = generated.puzzle.grids() == 1 ? "Puzzle" : "Pair";
  std::string caption = fmt::format("{} {}: ", kind, index + 1);
  if (generated.difficulty) caption += fmt::format("{}, ", name_of(*generated.difficulty));
  caption += fmt::format("{} clues", generated.puzzle.clues());
  if (generated.puzzle.grids() == 2) caption += ". The two grids differ in every cell.";
  puzzles_.push_back({generated.puzzle, {}, symbols, caption});
  if (with_solution_) {
    solutions_.push_back(
        {generated.puzzle, generated.solution, symbols, fmt::format("Solution {}", index + 1)});
  }
}

void Printer::finish() {
  if (!puzzles_.empty()) program_.write(draw_sheets({puzzles_, solutions_}));
}

}  // namespace sudkit
