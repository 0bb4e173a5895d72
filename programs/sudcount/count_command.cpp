#include "programs/sudcount/count_command.hpp"

#include <fmt/core.h>

#include <functional>
#include <optional>
#include <vector>

#include "counter/counter.hpp"
#include "counter/estimate.hpp"
#include "counter/sat_count.hpp"
#include "counter/search_count.hpp"
#include "engine/board/checker.hpp"
#include "formats/json/json_line.hpp"
#include "formats/text/puzzle_writer.hpp"
#include "programs/common/formula_inputs.hpp"

namespace sudkit {
namespace {

CountMethod method_from(const Arguments& arguments) {
  CountMethod method{.engine = arguments.choice<CountEngine>("engine", count_engine_names)
                                   .value_or(CountEngine::automatic),
                     .shard = shard_option(arguments)};
  const bool allows_sat =
      method.engine == CountEngine::automatic || method.engine == CountEngine::sat;
  if (!allows_sat) {
    for (const std::string option : {"encoding", "cnf"}) {
      arguments.forbid(option, "needs the sat engine");
    }
  }
  if (const auto encoding = arguments.choice<Encoding>("encoding", encoding_names)) {
    method.encoding = *encoding;
    method.engine = CountEngine::sat;
  }
  if (arguments.has("estimate")) {
    for (const std::string option : {"cnf", "shard", "limit", "encoding"}) {
      arguments.forbid(option, "cannot go with --estimate");
    }
    if (method.engine != CountEngine::automatic) {
      arguments.forbid("engine", "cannot go with --estimate");
    }
  }
  return method;
}

JsonLine& add_count(JsonLine& json, const Counted& counted) {
  return json.text("count", counted.count.at_least().to_string())
      .text("status", name_of(counted.count.ending()))
      .text("engine", name_of(counted.engine));
}

class CountCommand {
 public:
  explicit CountCommand(Program& program)
      : program_(program),
        json_(program.options().json),
        method_(method_from(program.arguments())),
        limit_(limit_option(program.arguments())) {}

  void run() {
    const bool estimates = program_.arguments().has("estimate");
    program_.show_progress({.found = estimates ? "samples" : "solutions"});
    if (program_.arguments().has("cnf")) {
      return answer_formulas(program_, std::bind_front(&CountCommand::count_formula, this));
    }

    Answerer answerer{.answer = std::bind_front(
                          estimates ? &CountCommand::estimate : &CountCommand::count, this)};
    const bool may_search =
        method_.engine == CountEngine::automatic || method_.engine == CountEngine::search;
    if (may_search && method_.shard.is_whole()) {
      answerer.answer_briefly = std::bind_front(&CountCommand::count_many, this);
    }
    if (estimates) seed_ = program_.seed();
    answer_batch(program_, answerer);
  }

 private:
  void count_many(const ClassicPuzzles& classic) const {
    const auto& [puzzles, entries, replies] = classic;
    const Stopwatch stopwatch;
    const std::vector<std::optional<Count>> counts = count_briefly(puzzles, limit_);
    const double seconds_each = stopwatch.seconds() / static_cast<double>(entries.size());
    for (std::size_t index = 0; index < entries.size(); ++index) {
      if (counts[index]) {
        report(*entries[index], {*counts[index], CountEngine::search}, seconds_each,
               *replies[index]);
      }
    }
  }

  void count(const Entry& entry, Task& task, Reply& reply) const {
    try {
      const Counted counted =
          count_solutions(entry.puzzle, method_, {limit_, task.budget, task.progress});
      report(entry, counted, task.stopwatch.seconds(), reply);
      if (counted.count.ending() == Ending::timeout) {
        reply.add_note(
            entry, "time ran out, so this is a lower bound; try --estimate, or a longer --timeout");
      }
    } catch (const UnsuitableEngine& refusal) {
      reply_with_error(entry.locate(refusal.what()), Exit::usage, json_, reply);
    }
  }

  void estimate(const Entry& entry, Task& task, Reply& reply) const {
    const Counted quick = count_at_once(entry.puzzle, task.budget);
    if (quick.count.ending() == Ending::exact) {
      return report(entry, quick, task.stopwatch.seconds(), reply);
    }

    const Estimate estimate = estimate_count(entry.puzzle, seed_, task.budget, task.progress);
    if (!estimate.interval) {
      const Natural known =
          std::max(quick.count.at_least(), Natural(estimate.successes > 0 ? 1 : 0));
      report(entry, {Count(known, task.budget.ending()), quick.engine}, task.stopwatch.seconds(),
             reply);
      return reply.add_note(entry, fmt::format("too few successful samples for an estimate ({} of "
                                               "{} reached a solution), so this is "
                                               "only a lower bound; try a longer --timeout",
                                               estimate.successes, estimate.samples));
    }
    const Interval& interval = *estimate.interval;
    if (json_) {
      start_json(entry, reply)
          .null("count")
          .text("status", "estimate")
          .text("engine", "sampling")
          .real("seconds", task.stopwatch.seconds())
          .text("estimate", interval.middle.to_string())
          .text("low", interval.low.to_string(Magnitude::Rounding::down))
          .text("high", interval.high.to_string(Magnitude::Rounding::up))
          .finish();
    } else {
      reply.text = interval.to_string() + '\n';
    }
    if (estimate.ending == Ending::timeout) {
      reply.add_note(entry,
                     "sampling stopped at the time limit; a longer --timeout narrows the interval");
    }
    if (estimate.ending == Ending::interrupted) reply.exit = Exit::interrupted;
  }

  void count_formula(const Formula& formula, const Input& input) const {
    Task task(program_.supervisor());
    const Count count =
        count_models(formula.cnf, {limit_, task.budget, task.progress}, method_.shard);
    Reply reply{.exit = exit_for(count.ending())};
    if (json_) {
      JsonLine json(reply.text);
      json.text("file", input.name()).integer("variables", formula.cnf.variables());
      add_count(json, {count, CountEngine::sat}).real("seconds", task.stopwatch.seconds()).finish();
    } else {
      reply.text = count.to_string() + '\n';
    }
    send(program_, reply);
  }

  static JsonLine start_json(const Entry& entry, Reply& reply) {
    return JsonLine(reply.text)
        .text("puzzle", to_line(entry.puzzle, entry.symbols))
        .integer("clues", entry.puzzle.clues());
  }

  void report(const Entry& entry, const Counted& counted, double seconds, Reply& reply) const {
    if (json_) {
      JsonLine json = start_json(entry, reply);
      add_count(json, counted).real("seconds", seconds).finish();
    } else {
      reply.text += counted.count.to_string();
      reply.text += '\n';
    }
    reply.exit = exit_for(counted.count.ending());
    if (!counted.count.is_exactly(0)) return;
    if (const std::optional<std::string> clash = explain_clash(entry.puzzle)) {
      reply.add_note(entry, *clash);
    }
  }

  Program& program_;
  bool json_;
  CountMethod method_;
  std::optional<Natural> limit_;
  std::uint64_t seed_ = 0;
};

}  // namespace

void run_count_command(Program& program) { CountCommand(program).run(); }

}  // namespace sudkit
