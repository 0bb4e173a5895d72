#include "formats/json/json_line.hpp"

#include <fmt/format.h>

#include <utility>

#include "formats/entry.hpp"
#include "formats/json/json_string.hpp"
#include "formats/text/puzzle_writer.hpp"

namespace sudkit {

JsonLine& JsonLine::text(std::string_view key, std::string_view value) {
  append_json_string(value, raw(key, "").out_);
  return *this;
}

JsonLine& JsonLine::real(std::string_view key, double value) {
  return raw(key, fmt::format("{:.6g}", value));
}

JsonLine& JsonLine::puzzle(const Puzzle& puzzle, const Symbols& symbols) {
  const std::string line = to_line(puzzle, symbols);
  return line.empty() ? null("puzzle") : text("puzzle", line);
}

JsonLine& JsonLine::origin(const Entry& entry) {
  text("file", entry.file).integer("line", entry.position.line);
  if (entry.id.empty()) return *this;
  return entry.id_is_number ? raw("id", entry.id) : text("id", entry.id);
}

JsonLine& JsonLine::box_and_pair(const Puzzle& puzzle) {
  JsonLine& line =
      puzzle.shape().is_supported() ? text("box", box_name(puzzle.shape())) : null("box");
  return line.boolean("pair", puzzle.grids() == 2);
}

JsonLine& JsonLine::raw(std::string_view key, std::string_view json) {
  out_.append(std::exchange(empty_, false) ? "\"" : ",\"").append(key).append("\":").append(json);
  return *this;
}

}  // namespace sudkit
