#include "engine/board/checker.hpp"
#include "formats/sheets/book.hpp"
#include "formats/sheets/svg_sheet.hpp"
#include "formats/text/puzzle_series.hpp"
#include "library/board_batch.hpp"
#include "library/supervision.hpp"
#include "rater/rater.hpp"

namespace sudkit::api {
namespace {

/// The usual symbols give way to the format's own, as in sudgen: a large grid's CSV has numbers.
Symbols symbols_for(const Symbols& own, int side, Format format) {
  const bool is_usual = own.first_number == 1 && own.alphabet == Symbols::compact(side).alphabet;
  return is_usual ? default_symbols(side, format) : own;
}

/// The solution may have come as bare digits, so it is judged by the puzzle's rules.
bool is_filling_of(const Puzzle& solution, const Puzzle& puzzle) {
  return solution.size() == puzzle.size() && solves({puzzle.rules, solution.cells}, puzzle);
}

/// Calls `write` with each puzzle, its symbols, and its solution or null.
void write_each(
    const Boards& puzzles, const Boards& solutions, Supervisor& supervisor,
    const std::function<void(std::size_t, const Puzzle&, const Symbols&, const Puzzle*)>& write) {
  const Inside::Store& store = Inside::store(puzzles);
  Puzzle scratch;
  Puzzle solution_scratch;
  std::string error;
  for (std::size_t index = 0; index < store.size && !supervisor.is_interrupted(); ++index) {
    const Puzzle* puzzle = store.find(index, scratch, error);
    const Puzzle* solution = solutions.size() == 0
                                 ? nullptr
                                 : Inside::store(solutions).find(index, solution_scratch, error);
    require(error.empty(), error);
    try {
      if (solution != nullptr && !is_filling_of(*solution, *puzzle)) {
        throw Refusal("the solution given for this puzzle does not solve it");
      }
      write(index, *puzzle, store.symbols_at(index), solution);
    } catch (const Refusal& refusal) {
      throw Refusal(store.locate(index, refusal.what()));
    }
  }
}

std::string write_text(const Boards& puzzles, const Boards& solutions, std::optional<Format> chosen,
                       Supervisor& supervisor) {
  std::string text;
  PuzzleSeries series;
  write_each(puzzles, solutions, supervisor,
             [&](std::size_t, const Puzzle& puzzle, const Symbols& own, const Puzzle* solution) {
               const Format format = chosen.value_or(default_format(puzzle));
               const Symbols symbols = symbols_for(own, puzzle.side(), format);
               if (solution == nullptr) return series.write(puzzle, nullptr, symbols, format, text);
               const Puzzle under_its_rules{puzzle.rules, solution->cells};
               series.write(puzzle, &under_its_rules, symbols, format, text);
             });
  return text;
}

/// Empty for a puzzle that has no grade, or not exactly one solution.
std::vector<std::string> grades_of(const Boards& puzzles, Supervisor& supervisor) {
  std::vector<std::string> grades(puzzles.size());
  const Take<std::string> keep = [&](std::size_t index, const std::string& grade) {
    grades[index] = grade;
  };
  const Refuse pass_over = [](std::size_t, const std::string&) {};
  BoardBatch batch(puzzles, keep, pass_over);
  rate_batch(batch, {}, supervisor, [&](Ticket ticket, const Rated& rated) {
    batch.answer(ticket, rating_and_grade(rated.rating, rated.difficulty));
  });
  return grades;
}

std::string write_book(const Boards& puzzles, const Boards& solutions, Format format,
                       const WriteOptions& options, Supervisor& supervisor) {
  Book book(format,
            {choose<Paper>(paper_names, options.paper, "paper"), options.per_page, options.title});
  require(puzzles.size() > 0, "there are no puzzles to draw");
  if (const auto reason = book.why_no_room(puzzles.size())) throw Refusal(*reason);
  const std::vector<std::string> grades = grades_of(puzzles, supervisor);
  write_each(
      puzzles, solutions, supervisor,
      [&](std::size_t index, const Puzzle& puzzle, const Symbols& own, const Puzzle* solution) {
        book.add(index + 1, puzzle, solution, symbols_for(own, puzzle.side(), format),
                 grades[index]);
      });
  return book.bytes(supervisor.budget_of(0));
}

}  // namespace

std::string Board::picture() const {
  const auto& [puzzle, symbols] = *data_;
  return draw_cropped({.puzzle = puzzle,
                       .symbols = symbols_for(symbols, puzzle.side(), Format::svg),
                       .shows_pencil_marks = true});
}

std::string write(const Boards& puzzles, const Boards& solutions, const WriteOptions& options,
                  const Control& control) {
  require(solutions.size() == 0 || solutions.size() == puzzles.size(),
          "there must be a solution for each puzzle, or none");
  std::optional<Format> format;
  if (!options.format.empty()) format = choose<Format>(format_names, options.format, "format");
  const bool is_book = format && is_drawn(*format);
  require(is_book || (options.title.empty() && options.paper.empty() && options.per_page == 0),
          "title, paper and per_page are for svg and pdf");
  std::string bytes;
  supervise(control, [&](Supervisor& supervisor) {
    bytes = is_book ? write_book(puzzles, solutions, *format, options, supervisor)
                    : write_text(puzzles, solutions, format, supervisor);
    if (supervisor.is_interrupted()) bytes.clear();
  });
  return bytes;
}

}  // namespace sudkit::api
