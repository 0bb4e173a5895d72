#include "programs/sudconvert/convert_command.hpp"

#include <utility>

#include "engine/run/parallel.hpp"
#include "isomorph/isomorph.hpp"
#include "programs/common/batch.hpp"
#include "programs/sudconvert/converted_writer.hpp"
#include "rater/grader.hpp"
#include "solver/solver.hpp"

namespace sudkit {
namespace {

/// What is worked out for an entry, on any thread, before its turn comes.
struct Findings {
  CanonicalForm form;
  Puzzle solution;
  std::string_view grade;
};

class ConvertCommand final : Batch {
 public:
  explicit ConvertCommand(Program& program)
      : program_(program),
        canonical_(program.arguments().has("canonical")),
        dedupes_(program.arguments().has("dedupe")),
        with_solution_(program.arguments().has("solution")),
        copies_(program.arguments().integer("n", 1).value_or(1)),
        writer_(program),
        inputs_(program),
        findings_(ordered_slots()) {
    if (canonical_) program.arguments().forbid("shuffle", "would be undone by --canonical");
    if (program.arguments().has("shuffle")) {
      shuffle_seed_ = program.seed();
    } else {
      program.arguments().forbid("n", "goes with --shuffle");
    }
  }

  void run() {
    program_.show_progress({.found = ""});
    BatchWork work{.alone = [&](const Puzzle& puzzle, Ticket ticket, Task& task) {
      find_form(puzzle, ticket);
      find_solution(ticket, task.budget);
    }};
    if (!with_solution_ && !writer_.makes_book()) {
      work.together = [&](const ClassicPuzzles& classic) { return find_forms(classic); };
    }
    while (inputs_.wait_for_input()) run_batch(*this, work, program_.supervisor());
    writer_.finish();
  }

 private:
  Findings& findings_of(Ticket ticket) { return findings_[ticket.chunk][ticket.index]; }

  const Puzzle& subject_of(Ticket ticket) {
    return canonical_ ? findings_of(ticket).form.puzzle : inputs_[ticket].entry.puzzle;
  }

  bool read(Ticket ticket, const Puzzle*& puzzle) override {
    if (ticket.index == findings_[ticket.chunk].size()) findings_[ticket.chunk].emplace_back();
    return inputs_.read(ticket, puzzle);
  }

  void refuse(Ticket ticket, std::string_view reason) override { inputs_.refuse(ticket, reason); }

  void find_form(const Puzzle& puzzle, Ticket ticket) {
    if (canonical_ || dedupes_) find_canonical_form(puzzle, findings_of(ticket).form);
  }

  /// Returns those that are to be refused.
  std::vector<Ticket> find_forms(const ClassicPuzzles& classic) {
    std::vector<Ticket> others;
    for (std::size_t index = 0; index < classic.tickets.size(); ++index) {
      if (program_.supervisor().is_interrupted()) return classic.tickets;
      try {
        find_form(*classic.puzzles[index], classic.tickets[index]);
      } catch (const Refusal&) {
        others.push_back(classic.tickets[index]);
      }
    }
    return others;
  }

  /// A grade too is only for a puzzle with one solution.
  void find_solution(Ticket ticket, const Budget& budget) {
    const Puzzle& puzzle = subject_of(ticket);
    Findings& findings = findings_of(ticket);
    findings.grade = "";
    const bool wants_grade = writer_.makes_book() && can_grade(*puzzle.rules);
    if (!with_solution_ && !wants_grade) return;
    int found = 0;
    const Ending ending =
        find_solutions(puzzle, {.all = true}, budget, [&](const Puzzle& solution) {
          findings.solution = solution;
          return ++found < 2;
        }).ending;
    if (found == 1 && ending == Ending::finished) {
      if (wants_grade) findings.grade = name_of(grade(puzzle));
      return;
    }
    const std::string fault = found > 1              ? "the puzzle has several solutions"
                              : is_cut_short(ending) ? "the puzzle was not proved unique in time"
                                                     : "the puzzle has no solution";
    auto& [entry, reply] = inputs_[ticket];
    if (with_solution_) {
      return reply_with_error(entry, fault + ", so --solution has none to print",
                              is_cut_short(ending) ? exit_for(ending) : Exit::usage,
                              program_.options().json, reply);
    }
    reply.add_note(entry, fault + ", so it has no grade");
    reply.exit = exit_for(ending);
  }

  void deliver(Ticket first, std::size_t count) override {
    for (; count > 0 && !stopped_; --count, ++first.index, ++entries_) {
      Reply& reply = inputs_[first].reply;
      try {
        if (!reply.is_placeholder) convert(first);
      } catch (const Refusal& refusal) {
        refuse(first, refusal.what());
      }
      if (reply.is_placeholder) writer_.write_placeholder(std::exchange(reply.text, {}));
      send(program_, reply);
      stopped_ = stopped_ || reply.exit == Exit::interrupted;
    }
    program_.flush();
  }

  void convert(Ticket ticket) {
    const Entry& entry = inputs_[ticket].entry;
    const Findings& findings = findings_of(ticket);
    if (dedupes_ && !classes_.insert(findings.form)) return;
    const Puzzle& puzzle = subject_of(ticket);
    const auto write = [&](const Puzzle& shown, const Puzzle& solution) {
      // A canonical form is the same whatever symbols its puzzle came in.
      writer_.write({entry, shown, canonical_ ? figures_[puzzle.side()] : entry.symbols,
                     with_solution_ ? &solution : nullptr, findings.grade,
                     canonical_ ? std::optional(findings.form.automorphisms) : std::nullopt});
    };
    if (!shuffle_seed_) return write(puzzle, findings.solution);
    for (std::uint64_t copy = 0; copy < copies_ && !stopped_; ++copy) {
      const auto shuffled = [&](const Puzzle& original) {
        return random_isomorph(original, *shuffle_seed_, entries_ * copies_ + copy);
      };
      write(shuffled(puzzle), with_solution_ ? shuffled(findings.solution) : findings.solution);
      stopped_ = program_.supervisor().is_interrupted();
    }
  }

  static std::vector<Symbols> figures_by_side() {
    std::vector<Symbols> figures(max_side + 1);
    for (int side = min_side; side <= max_side; ++side) figures[side] = Symbols::compact(side);
    return figures;
  }

  Program& program_;
  bool canonical_;
  bool dedupes_;
  bool with_solution_;
  std::uint64_t copies_;
  std::optional<std::uint64_t> shuffle_seed_;
  ConvertedWriter writer_;
  InputBatch inputs_;
  /// By chunk and index.
  std::vector<std::vector<Findings>> findings_;
  std::vector<Symbols> figures_ = figures_by_side();
  ClassSet classes_;
  std::uint64_t entries_ = 0;  ///< delivered so far
  bool stopped_ = false;
};

}  // namespace

void run_convert_command(Program& program) { ConvertCommand(program).run(); }

}  // namespace sudkit
