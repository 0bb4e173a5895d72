#include <optional>
#include <stdexcept>
#include <tuple>
#include <utility>
#include <vector>

#include "formats/dimacs/model_decoder.hpp"
#include "formats/json/json_line.hpp"
#include "programs/common/batch.hpp"
#include "programs/common/book_output.hpp"

namespace sudkit {
namespace {

class ModelPrinter {
 public:
  explicit ModelPrinter(Program& program)
      : program_(program),
        options_(program.options()),
        format_(format_option(program.arguments())),
        book_(BookOutput::open(program, format_)) {}

  void run() {
    if (const std::optional<std::string> path = program_.arguments().text("puzzle")) {
      const Input& input = puzzle_input_.emplace(*path);
      const std::vector<Entry> entries = read_all(input.open(), input.name(), options_.read);
      if (entries.front().failed()) {
        throw std::runtime_error(entries.front().locate(entries.front().error));
      }
      if (entries.size() > 1) {
        throw UsageError("--puzzle takes a file with one puzzle; for a pair, pass --pair");
      }
      puzzle_ = entries.front();
      if (!puzzle_->note.empty()) program_.note(puzzle_->locate("note: " + puzzle_->note));
    }
    for (const Input& input : inputs_of(program_)) {
      try {
        read_solver_results(
            input.open(), [&] { return program_.supervisor().is_interrupted(); },
            [&](const SolverResult& result) { print(result, input); });
      } catch (const ReadError& error) {
        if (!program_.supervisor().is_interrupted()) report(error, input);
      }
    }
    if (book_) book_->finish();
  }

 private:
  void print(const SolverResult& result, const Input& input) {
    Entry place{.file = input.name(), .position = result.position};
    if (puzzle_) {
      std::tie(place.id, place.id_is_number) = std::tie(puzzle_->id, puzzle_->id_is_number);
    }
    if (result.kind == SolverResult::Kind::no_more_models) {
      if (result.is_certain || puzzle_) return;
      return program_.note(place.locate(
          "note: this was read as the end of an enumeration, not as a formula without a model"));
    }
    if (result.kind != SolverResult::Kind::model) {
      return print_lack(result.kind == SolverResult::Kind::unsatisfiable, place);
    }
    try {
      print_solution(decode_model(result, options_.read, puzzle_ ? &puzzle_->puzzle : nullptr),
                     place);
    } catch (const ReadError& error) {
      report(error, input);
    } catch (const Refusal& refusal) {
      report(ReadError(result.position, refusal.what()), input, Exit::usage);
    }
  }

  void print_lack(bool proved, const Entry& place) {
    program_.record(proved ? Exit::ok : Exit::cut_short);
    if (book_) {
      return program_.note(
          place.locate(proved ? "note: there is no solution to draw"
                              : "note: the solver gave up, so there is nothing to draw"));
    }
    std::string text = options_.json ? "" : proved ? "None\n" : "Unknown\n";
    if (options_.json) {
      JsonLine(text)
          .null("solution")
          .text("status", proved ? "none" : "unknown")
          .origin(place)
          .finish();
    }
    program_.write(text);
  }

  void print_solution(const Puzzle& solution, const Entry& place) {
    const bool implied_pair = solution.grids() == 2 && !program_.arguments().has("format");
    const Format format = options_.json ? Format::line : implied_pair ? Format::csv : format_;
    Symbols symbols = puzzle_ ? puzzle_->symbols : default_symbols(solution.side(), format);
    if (count_symbols(options_.read.symbols) == solution.side()) symbols = {options_.read.symbols};
    if (book_) {
      return book_->with_room().add(
          {puzzle_ ? puzzle_->puzzle : solution, solution, symbols, "Solution"});
    }

    std::string text =
        takes_rows(format, solution.grids()) && std::exchange(printed_any_, true) ? "\n" : "";
    if (options_.json) {
      JsonLine(text)
          .text("solution", cells_line(solution, symbols))
          .text("status", "solved")
          .box_and_pair(solution)
          .origin(place)
          .finish();
    } else {
      write_solution(solution, puzzle_ ? puzzle_->puzzle : solution, symbols, format, text);
    }
    program_.write(text);
    const std::optional<std::string> note = unrecorded_box_note(solution.shape(), format);
    if (note && !options_.json && !std::exchange(noted_box_, true)) program_.tell("note: " + *note);
  }

  void report(const ReadError& error, const Input& input, Exit exit = Exit::unreadable) {
    Reply reply;
    reply_with_error(located(input.name(), error.position, error.what()), exit, options_.json,
                     reply);
    if (book_) reply.text.clear();
    send(program_, reply);
  }

  Program& program_;
  const CommonOptions& options_;
  Format format_;
  std::optional<BookOutput> book_;
  std::optional<Input> puzzle_input_;
  std::optional<Entry> puzzle_;
  bool printed_any_ = false;
  bool noted_box_ = false;
};

}  // namespace
}  // namespace sudkit

int main(int argc, char** argv) {
  using namespace sudkit;
  const Command command{
      "sat2sud",
      "[OPTION]... [INPUT]...",
      "Turn a SAT solver's result back into a grid, or print None if it is unsatisfiable. Reads "
      "MiniSat's result file, competition output (s and v lines), enumerations and bare lists of "
      "literals, and infers the size.",
      {
          {"puzzle", "FILE",
           "The puzzle that was encoded. A variant needs it, and so do the optimized and segments "
           "encodings."},
          {"format", choices(format_names), "Default: line for single grids, csv for pairs."},
      },
      {"sud2sat puzzle.txt | cadical | sat2sud --format grid",
       "minisat puzzle.cnf result.txt; sat2sud result.txt"}};
  return Program::run(command, {argv + 1, argv + argc},
                      [](Program& program) { ModelPrinter(program).run(); });
}
