// The short calls for plain puzzles.

#include "sudkit/sudkit.hpp"

#include <optional>
#include <stdexcept>
#include <vector>

#include "formats/puzzle_reader.hpp"
#include "library/inside.hpp"

namespace sudkit {
namespace {

Sudoku to_sudoku(const Puzzle& puzzle) {
  return {puzzle.shape().box_height, puzzle.shape().box_width, puzzle.grids(), puzzle.cells};
}

Sudoku to_sudoku(const api::Board& board) { return to_sudoku(api::Inside::puzzle(board)); }

/// A `Sudoku` has no place for further rules, and would be another puzzle without them.
Reading to_reading(const Entry& entry) {
  if (entry.failed()) return {.error = entry.locate(entry.error)};
  if (!entry.puzzle.rules->is_plain()) {
    return {.error = entry.locate(
                "this is a variant, which a Sudoku cannot hold; read it with sudkit::api")};
  }
  return {.puzzle = to_sudoku(entry.puzzle), .note = entry.note};
}

api::Control to_control(const Limits& limits) { return {limits.seconds, limits.threads}; }

}  // namespace

int Sudoku::digit(int cell) const {
  if (cell < 0 || cell >= std::ssize(candidates)) {
    throw std::invalid_argument("there is no cell " + std::to_string(cell));
  }
  return is_single(candidates[cell]) ? lowest(candidates[cell]) + 1 : 0;
}

std::string Sudoku::line() const { return api::Board(*this).line(); }

std::vector<Reading> read_each(std::string_view text, const ReadSettings& settings) {
  const ReadOptions options = api::reading_options(
      {.box_height = settings.box_height, .box_width = settings.box_width, .pair = settings.pair});
  std::vector<Reading> readings;
  for (const Entry& entry : read_all(Source::text(std::string(text)), "text", options)) {
    readings.push_back(to_reading(entry));
  }
  return readings;
}

Sudoku read(std::string_view text, const ReadSettings& settings) {
  const std::vector<Reading> readings = read_each(text, settings);
  for (const Reading& reading : readings) api::require(reading.puzzle.has_value(), reading.error);
  api::require(readings.size() == 1, "the text holds more than one puzzle");
  return *readings.front().puzzle;
}

Solutions count(const Sudoku& puzzle, std::uint64_t stop_at, const Limits& limits) {
  const api::Counting counting = api::count(puzzle, {.limit = stop_at}, to_control(limits));
  return {counting.at_least, counting.stop == api::Stop::finished};
}

Solved solve(const Sudoku& puzzle, const Limits& limits) {
  const api::Solving solving = api::solve(puzzle, {}, to_control(limits));
  if (solving.solution) return {.solution = to_sudoku(*solving.solution)};
  return {.timed_out = solving.stop != api::Stop::finished};
}

NewPuzzle generate(const GenerateSettings& settings, const Limits& limits) {
  const Shape box = api::checked_shape(settings.box_height, settings.box_width);
  const api::Form form{
      .box_height = box.box_height, .box_width = box.box_width, .pair = settings.pair};
  const std::optional<api::Creation> made =
      api::generate({form, settings.seed, settings.index}, to_control(limits));
  if (!made) return {};
  return {to_sudoku(made->puzzle), to_sudoku(made->solution), made->minimal};
}

}  // namespace sudkit
