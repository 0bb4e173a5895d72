#include "programs/sudgen/printer.hpp"

#include <fmt/format.h>

#include "formats/json/json_line.hpp"

namespace sudkit {
namespace {

Symbols symbols_for(const CommonOptions& options, Format format) {
  if (!options.read.symbols.empty()) return {options.read.symbols};
  return default_symbols(options.blank_rules()->digits(), options.json ? Format::line : format);
}

}  // namespace

Printer::Printer(Program& program, std::uint64_t count)
    : program_(program),
      json_(program.options().json),
      with_solution_(program.arguments().has("solution")),
      format_(format_option(program.arguments())),
      fresh_symbols_(symbols_for(program.options(), format_)),
      box_notes_(program, format_) {
  if (format_ != Format::svg) return;
  program.arguments().forbid("shard", "cannot go with --format svg, which is one document");
  require_svg_room(count);
}

void Printer::print(std::uint64_t index, const Generated& generated, const Entry* origin) {
  const Symbols& symbols = origin != nullptr ? origin->symbols : fresh_symbols_;
  box_notes_.on_writing(generated.puzzle.shape());
  if (format_ == Format::svg) return add_figures(index, generated, symbols);
  text_.clear();
  if (json_) {
    write_json(index, generated, symbols, origin);
  } else {
    write_text(index, generated, symbols);
  }
  program_.write(text_);
  if (generated.puzzle.rules->is_classic()) return program_.flush_now_and_then();
  program_.flush();
}

void Printer::write_json(std::uint64_t index, const Generated& generated, const Symbols& symbols,
                         const Entry* origin) {
  JsonLine json(text_);
  json.text("puzzle", to_line(generated.puzzle, symbols))
      .text("solution", to_line(generated.solution, symbols))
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
  if (format_ != Format::line && index > 0) text_ += '\n';
  write_puzzle(generated.puzzle, symbols, format_, text_);
  if (!with_solution_) return;
  if (format_ != Format::line) {
    text_ += '\n';
  } else {
    text_.pop_back();
    text_ += symbols.alphabet.empty() ? " # " : " ";  // numbers would run into one another
  }
  write_puzzle(generated.solution, symbols, format_, text_);
}

void Printer::add_figures(std::uint64_t index, const Generated& generated, const Symbols& symbols) {
  require_svg_room(puzzles_.size() + 1);
  const std::string kind = generated.puzzle.grids() == 1 ? "Puzzle" : "Pair";
  std::string caption = fmt::format("{} {}: {}, {} clues", kind, index + 1,
                                    name_of(*generated.difficulty), generated.puzzle.clues());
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
