#include "programs/sudconvert/converted_writer.hpp"

#include "formats/json/json_line.hpp"

namespace sudkit {

ConvertedWriter::ConvertedWriter(Program& program)
    : program_(program),
      format_is_chosen_(program.arguments().has("format")),
      format_(format_option(program.arguments())),
      box_notes_(program, format_),
      book_(BookOutput::open(program, format_)) {}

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
  if (line.empty()) throw Refusal(std::string(no_line_for_json));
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
  series_.write(puzzle, converted.solution, converted.symbols,
                format_is_chosen_ ? format_ : default_format(puzzle), text_);
  if (puzzle.rules->is_plain()) box_notes_.on_writing(puzzle.shape());
}

void ConvertedWriter::write_placeholder(std::string_view text) {
  if (book_) return;
  program_.write_placeholder(std::string(series_.make_room_for_line()).append(text));
}

void ConvertedWriter::finish() {
  if (book_) book_->finish();
}

}  // namespace sudkit
