// The public types are copies, so that the engine's own can change without breaking anyone.

#include "sudkit/sudkit.hpp"

#include <algorithm>
#include <functional>
#include <optional>
#include <stdexcept>
#include <vector>

#include "counter/counter.hpp"
#include "engine/run/parallel.hpp"
#include "formats/puzzle_reader.hpp"
#include "formats/text/puzzle_writer.hpp"
#include "generator/generator.hpp"
#include "solver/solver.hpp"

namespace sudkit {
namespace {

void require(bool holds, const std::string& what) {
  if (!holds) throw std::invalid_argument(what);
}

Shape checked_shape(int box_height, int box_width) {
  const Shape shape{box_height, box_width};
  require(shape.is_supported(), "a box needs at least 2 rows and 2 columns, and at most 64 cells");
  return shape;
}

Puzzle to_puzzle(const Sudoku& sudoku) {
  const Shape shape = checked_shape(sudoku.box_height, sudoku.box_width);
  require(sudoku.grids == 1 || sudoku.grids == 2, "a Sudoku has one grid or two");
  Puzzle puzzle{Rules::plain(shape, sudoku.grids), sudoku.candidates};
  require(puzzle.size() == puzzle.rules->cells(),
          "a Sudoku needs candidates for each of its cells");
  require(std::ranges::max(puzzle.cells) <= puzzle.all_digits(),
          "a candidate is larger than the side");
  return puzzle;
}

Sudoku to_sudoku(const Puzzle& puzzle) {
  return {puzzle.shape().box_height, puzzle.shape().box_width, puzzle.grids(), puzzle.cells};
}

/// A `Sudoku` has no place for further rules, and would be another puzzle without them.
Reading to_reading(const Entry& entry) {
  if (entry.failed()) return {.error = entry.locate(entry.error)};
  if (!entry.puzzle.rules->is_plain()) {
    return {.error = entry.locate(
                "this is a variant, which the programs take but the library does not")};
  }
  return {.puzzle = to_sudoku(entry.puzzle), .note = entry.note};
}

void within(const Limits& limits, const std::function<void()>& work) {
  require(limits.seconds >= 0 && limits.threads >= 0, "limits cannot be negative");
  require(limits.threads <= most_threads,
          "there can be at most " + std::to_string(most_threads) + " threads");
  with_threads(limits.threads, work);
}

}  // namespace

int Sudoku::digit(int cell) const {
  if (cell < 0 || cell >= std::ssize(candidates)) {
    throw std::invalid_argument("there is no cell " + std::to_string(cell));
  }
  return is_single(candidates[cell]) ? lowest(candidates[cell]) + 1 : 0;
}

std::string Sudoku::line() const { return to_line(to_puzzle(*this)); }

std::vector<Reading> read_each(std::string_view text, const ReadSettings& settings) {
  ReadOptions options{.pair = settings.pair};
  if (settings.box_height != 0 || settings.box_width != 0) {
    options.shape = checked_shape(settings.box_height, settings.box_width);
  }
  std::vector<Reading> readings;
  for (const Entry& entry : read_all(Source::text(std::string(text)), "text", options)) {
    readings.push_back(to_reading(entry));
  }
  return readings;
}

Sudoku read(std::string_view text, const ReadSettings& settings) {
  const std::vector<Reading> readings = read_each(text, settings);
  for (const Reading& reading : readings) require(reading.puzzle.has_value(), reading.error);
  require(readings.size() == 1, "the text holds more than one puzzle");
  return *readings.front().puzzle;
}

Solutions count(const Sudoku& puzzle, std::uint64_t stop_at, const Limits& limits) {
  Solutions solutions;
  within(limits, [&] {
    Progress unwatched;
    const std::optional<Natural> limit =
        stop_at == 0 ? std::nullopt : std::optional<Natural>(stop_at);
    const Count found =
        count_solutions(to_puzzle(puzzle), {.limit = limit}, Budget(limits.seconds), unwatched)
            .count;
    solutions = {found.at_least().to_string(), found.is_exact()};
  });
  return solutions;
}

Solved solve(const Sudoku& puzzle, const Limits& limits) {
  Solved solved;
  within(limits, [&] {
    const Searched searched =
        find_solutions(to_puzzle(puzzle), {}, Budget(limits.seconds), [&](const Puzzle& solution) {
          solved.solution = to_sudoku(solution);
          return false;
        });
    solved.timed_out = searched.verdict() == Solvable::unknown;
  });
  return solved;
}

NewPuzzle generate(const GenerateSettings& settings, const Limits& limits) {
  const Request request{
      .rules = Rules::plain(checked_shape(settings.box_height, settings.box_width),
                            settings.pair ? 2 : 1),
      .seed = settings.seed};
  require(settings.index < UINT64_MAX, "the index is too large");
  NewPuzzle made;
  within(limits, [&] {
    Supervisor supervisor(limits.seconds);
    generate(request, settings.index, settings.index + 1, supervisor,
             [&](std::uint64_t, const Generated& generated) {
               made = {to_sudoku(generated.puzzle), to_sudoku(generated.solution),
                       generated.state == Dig::State::minimal};
             });
  });
  return made;
}

}  // namespace sudkit
