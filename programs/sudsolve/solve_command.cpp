#include "programs/sudsolve/solve_command.hpp"

#include <fmt/format.h>

#include <optional>
#include <utility>
#include <vector>

#include "programs/common/book_output.hpp"
#include "programs/common/formula_inputs.hpp"
#include "programs/sudsolve/solution_writer.hpp"
#include "solver/solver.hpp"

namespace sudkit {
namespace {

SolveSettings settings_from(Program& program) {
  const Arguments& arguments = program.arguments();
  SolveSettings settings{
      .method = arguments.choice<Method>("method", method_names).value_or(Method::automatic),
      .encoding = arguments.choice<Encoding>("encoding", encoding_names),
      .simplify = arguments.has("simplify"),
      .all = arguments.has("all")};
  if (!settings.all) arguments.forbid("limit", "goes with --all");
  if (arguments.has("cnf")) arguments.forbid("format", "is for puzzles, not for --cnf");
  if (is_csp(settings.method)) {
    for (const std::string option : {"cnf", "encoding", "simplify"}) {
      arguments.forbid(option, "needs --method sat or a local search");
    }
  }
  if (!is_local(settings.method)) {
    for (const std::string option : {"noise", "max-flips", "extra-flip"}) {
      arguments.forbid(option, "needs --method gsat, walksat or walksat-plus");
    }
    return settings;
  }
  arguments.forbid("all", "needs a complete method, which local search is not");
  WalkSettings& walk = settings.walk;
  walk.noise = arguments.real("noise", 0, 1).value_or(walk.noise);
  walk.extra_flip = arguments.real("extra-flip", 0, 1).value_or(walk.extra_flip);
  walk.max_flips = arguments.integer("max-flips").value_or(walk.max_flips);
  walk.seed = program.seed();
  return settings;
}

class SolveCommand {
 public:
  explicit SolveCommand(Program& program)
      : program_(program),
        settings_(settings_from(program)),
        format_(format_option(program.arguments())),
        book_(BookOutput::open(program, format_)),
        limit_(limit_option(program.arguments()).value_or(UINT64_MAX).saturated()),
        writer_(program, settings_) {}

  void run() {
    program_.show_progress({.found = settings_.all ? "solutions" : ""});
    if (program_.arguments().has("cnf")) {
      return answer_formulas(program_, [&](const Formula& formula, const Input& input) {
        solve_in_turn(FormulaSubject{formula, input.name()});
      });
    }
    if (book_) return draw_all(*book_);
    if (!settings_.all) return solve_as_batch();
    BoxNotes box_notes(program_, format_);
    answer_in_turn(program_, [&](const Entry& entry) {
      box_notes.on_writing(entry.puzzle.shape());
      solve_in_turn(PuzzleSubject{entry, format_});
    });
  }

 private:
  void solve_as_batch() const {
    for (InputBatch batch(program_, format_); batch.wait_for_input();) {
      solve_batch(batch, settings_, program_.supervisor(),
                  [&](Ticket ticket, const FirstSolution& solved) {
                    auto& [entry, reply] = batch[ticket];
                    writer_.write_answer(PuzzleSubject{entry, format_}, solved.solution,
                                         solved.searched, reply);
                  });
    }
  }

  /// Under `--all`, solutions go out as they come.
  template <class Subject>
  void solve_in_turn(const Subject& subject) {
    Task task(program_.supervisor());
    std::uint64_t found = 0;
    std::optional<typename Subject::Solution> first;
    const Searched searched = subject.solve(settings_, task.budget, [&](const auto& solution) {
      if (settings_.all) {
        text_.clear();
        writer_.write_one_of_all(subject, solution, text_);
        send_part(found == 0 || !subject.has_one_line_solutions());
      } else {
        first = solution;
      }
      task.progress.found.store(static_cast<double>(++found), std::memory_order_relaxed);
      return found < limit_;
    });
    Reply reply;
    if (settings_.all && found > 0) {
      writer_.write_end_of_all(subject, searched, reply);
    } else {
      writer_.write_answer(subject, first ? &*first : nullptr, searched, reply);
      text_ = std::exchange(reply.text, {});
      send_part(true);
    }
    send(program_, reply);
  }

  /// Writes `text_`, after an empty line if it is to stand apart from what came before.
  void send_part(bool stands_apart) {
    if (std::exchange(wrote_any_, true) && stands_apart && !program_.options().json) {
      program_.write("\n");
    }
    program_.write(text_);
    program_.flush_now_and_then();
  }

  void draw_all(BookOutput& book) {
    answer_in_turn(
        program_,
        [&](const Entry& entry) {
          const Task task(program_.supervisor());
          std::uint64_t found = 0;
          const auto add = [&](const Puzzle& solution, std::string_view caption) {
            book.with_room().add({entry.puzzle, solution, entry.symbols,
                                  fmt::format("Line {}: {}", entry.position.line, caption)});
          };
          const Searched searched =
              find_solutions(entry.puzzle, settings_, task.budget, [&](const Puzzle& solution) {
                add(solution, "solution");
                return ++found < limit_;
              });
          if (found == 0) {
            add({}, searched.verdict() == Solvable::no ? "no solution" : "not solved in time");
          }
          program_.record(exit_for(searched.ending));
        },
        Placeholders::omit);
    book.finish();
  }

  Program& program_;
  SolveSettings settings_;
  Format format_;
  std::optional<BookOutput> book_;
  std::uint64_t limit_;
  SolutionWriter writer_;
  std::string text_;
  bool wrote_any_ = false;
};

}  // namespace

void run_solve_command(Program& program) { SolveCommand(program).run(); }

}  // namespace sudkit
