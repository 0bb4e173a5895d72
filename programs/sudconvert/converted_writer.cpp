#include "programs/sudconvert/converted_writer.hpp"

#include "formats/json/json_line.hpp"

namespace sudkit {

ConvertedWriter::ConvertedWriter(Program& program)
    : program_(program),
      format_is_chosen_(program.arguments().has("format")),
      format_(format_option(program.arguments())),
      box_notes_(program, format_),
      book_(BookOutput::open(program, format_)) {}

Format ConvertedWriter::format_for(const Puzzle& puzzle) const {
  if (format_is_chosen_) return format_;
  if (puzzle.layout().is_samurai() && puzzle.has_pencil_marks()) return Format::iss;
  return default_format(*puzzle.rules);
}

void ConvertedWriter::write(const Converted& converted) {
  if (book_) {
    book_->with_room().add(written_ + 1, converted.puzzle, converted.solution, converted.symbols,
                           converted.grade);
  } else {
    text_.clear();
    program_.options().json ? write_json(converted) : write_text(converted);
    program_.write(text_);
  }
  ++written_;
}

void ConvertedWriter::write_json(const Converted& converted) {
  const Puzzle& puzzle = converted.puzzle;
  const std::string line = to_line(puzzle, converted.symbols);
  if (line.empty()) {
    throw Refusal("--json cannot hold these rules; only --format svg or pdf can show this puzzle");
  }
  JsonLine json(text_);
  json.text("puzzle", line);
  if (converted.solution != nullptr) {
    json.text("solution", cells_line(*converted.solution, converted.symbols));
  }
  json.integer("clues", puzzle.clues());
  if (converted.automorphisms) json.integer("automorphisms", *converted.automorphisms);
  json.box_and_pair(puzzle).origin(converted.origin).finish();
}

void ConvertedWriter::write_text(const Converted& converted) {
  const Puzzle& puzzle = converted.puzzle;
  const Format format = format_for(puzzle);
  const bool has_rows = takes_rows(format, puzzle.grids());
  if (wrote_anything_ && (has_rows || last_took_rows_)) text_ += '\n';
  if (converted.solution != nullptr) {
    write_with_solution(puzzle, *converted.solution, converted.symbols, format, text_);
  } else {
    write_puzzle(puzzle, converted.symbols, format, text_);
  }
  if (puzzle.rules->is_plain()) box_notes_.on_writing(puzzle.shape());
  wrote_anything_ = true;
  last_took_rows_ = has_rows;
}

void ConvertedWriter::write_placeholder(std::string_view text) {
  if (book_) return;
  if (last_took_rows_) program_.write_placeholder("\n");
  program_.write_placeholder(text);
  wrote_anything_ = true;
}

void ConvertedWriter::finish() {
  if (book_) book_->finish();
}

}  // namespace sudkit
