#include "programs/sudcount/count_command.hpp"

#include <fmt/format.h>

#include <functional>
#include <optional>

#include "counter/counter.hpp"
#include "counter/sat_count.hpp"
#include "engine/board/checker.hpp"
#include "formats/json/json_line.hpp"
#include "formats/text/puzzle_writer.hpp"
#include "programs/common/formula_inputs.hpp"
#include "programs/sudcount/candidate_report.hpp"

namespace sudkit {
namespace {

CountRequest request_from(Program& program) {
  const Arguments& arguments = program.arguments();
  CountRequest request{.engine = arguments.choice<CountEngine>("engine", count_engine_names)
                                     .value_or(CountEngine::automatic),
                       .shard = shard_option(arguments),
                       .limit = limit_option(arguments),
                       .candidates = arguments.has("candidates")};
  if (request.candidates) arguments.forbid("cnf", "cannot go with --candidates");
  const bool allows_sat =
      request.engine == CountEngine::automatic || request.engine == CountEngine::sat;
  if (!allows_sat) {
    for (const std::string option : {"encoding", "cnf"}) {
      arguments.forbid(option, "needs the sat engine");
    }
  }
  if (!arguments.has("cnf")) arguments.forbid("project", "goes with --cnf");
  if (const auto encoding = arguments.choice<Encoding>("encoding", encoding_names)) {
    request.encoding = encoding;
    request.engine = CountEngine::sat;
  }
  if (arguments.has("estimate")) {
    for (const std::string option : {"cnf", "shard", "limit", "encoding", "candidates"}) {
      arguments.forbid(option, "cannot go with --estimate");
    }
    if (request.engine != CountEngine::automatic) {
      arguments.forbid("engine", "cannot go with --estimate");
    }
    request.estimate_seed = program.seed();
  }
  return request;
}

JsonLine& add_count(JsonLine& json, const Counted& counted) {
  return json.text("count", counted.count.at_least().to_string())
      .text("status", counted.count.status())
      .text("engine", name_of(counted.engine))
      .real("seconds", counted.seconds);
}

class CountCommand {
 public:
  explicit CountCommand(Program& program)
      : program_(program), json_(program.options().json), request_(request_from(program)) {}

  void run() {
    program_.show_progress({.found = request_.estimate_seed ? "samples" : "solutions"});
    if (program_.arguments().has("cnf")) {
      return answer_formulas(program_, std::bind_front(&CountCommand::count_formula, this));
    }
    for (InputBatch batch(program_); batch.wait_for_input();) {
      count_batch(batch, request_, program_.supervisor(),
                  [&](Ticket ticket, const Counted& counted) {
                    auto& [entry, reply] = batch[ticket];
                    if (counted.estimate && counted.estimate->interval) {
                      return report_estimate(entry, counted, reply);
                    }
                    report_count(entry, counted, reply);
                  });
    }
  }

 private:
  void report_count(const Entry& entry, const Counted& counted, Reply& reply) const {
    if (json_) {
      JsonLine json = start_json(entry, reply);
      add_count(json, counted);
      if (counted.candidates) json.raw("candidates", candidate_lists(*counted.candidates));
      finish_json(json, entry);
    } else if (counted.candidates) {
      reply.text += candidate_grid(*counted.candidates, entry.symbols) + '\n';
    } else {
      reply.text += counted.count.to_string();
      reply.text += '\n';
    }
    reply.exit = exit_for(counted.count.ending());
    if (counted.estimate) {
      reply.add_note(entry,
                     fmt::format("too few successful samples for an estimate ({} of {} reached a "
                                 "solution), so this is only a lower bound; try a longer --timeout",
                                 counted.estimate->successes, counted.estimate->samples));
    } else if (counted.candidates && counted.count.was_cut_short()) {
      reply.add_note(entry,
                     "the work was cut short, so the candidates include undecided digits, and "
                     "their counts are lower bounds; try --limit 1, or a longer --timeout");
    } else if (counted.count.ending() == Ending::timeout) {
      reply.add_note(
          entry, "time ran out, so this is a lower bound; try --estimate, or a longer --timeout");
    } else if (counted.count.is_exactly(0)) {
      if (const auto clash = explain_clash(entry.puzzle)) reply.add_note(entry, *clash);
    }
  }

  void report_estimate(const Entry& entry, const Counted& counted, Reply& reply) const {
    const Interval& interval = *counted.estimate->interval;
    if (json_) {
      JsonLine json = start_json(entry, reply);
      json.null("count")
          .text("status", "estimate")
          .text("engine", "sampling")
          .real("seconds", counted.seconds)
          .text("estimate", interval.middle.to_string())
          .text("low", interval.spell_low())
          .text("high", interval.spell_high());
      finish_json(json, entry);
    } else {
      reply.text = interval.to_string() + '\n';
    }
    if (counted.estimate->ending == Ending::timeout) {
      reply.add_note(entry,
                     "sampling stopped at the time limit; a longer --timeout narrows the interval");
    }
    if (counted.estimate->ending == Ending::interrupted) reply.exit = Exit::interrupted;
  }

  void count_formula(const Formula& formula, const Input& input) const {
    const bool wants_projection = program_.arguments().has("project");
    const bool projects = wants_projection && formula.projection;
    if (formula.projection && !wants_projection) {
      program_.note(located(input.name(), formula.projection_position,
                            "note: this line names variables to project on, but models are counted "
                            "over all variables; pass --project to heed it"));
    } else if (wants_projection && !formula.projection) {
      program_.note(input.name() +
                    ": note: there is no 'c p show' or 'c ind' line, so models are counted over "
                    "all variables");
    }
    Task task(program_.supervisor());
    const CountJob job{request_.limit, task.budget, task.progress};
    const Count count =
        projects ? count_projections(formula.cnf, *formula.projection, job, request_.shard)
                 : count_models(formula.cnf, job, request_.shard);
    Reply reply{.exit = exit_for(count.ending())};
    if (json_) {
      JsonLine json(reply.text);
      json.text("file", input.name()).integer("variables", formula.cnf.variables());
      add_count(json, {count, CountEngine::sat, {}, task.stopwatch.seconds()});
      if (projects) json.integer("projected", formula.projection->size());
      json.finish();
    } else {
      reply.text = count.to_string() + '\n';
    }
    send(program_, reply);
  }

  static JsonLine start_json(const Entry& entry, Reply& reply) {
    return JsonLine(reply.text)
        .puzzle(entry.puzzle, entry.symbols)
        .integer("clues", entry.puzzle.clues());
  }

  static void finish_json(JsonLine& json, const Entry& entry) {
    json.box_and_pair(entry.puzzle).origin(entry).finish();
  }

  Program& program_;
  bool json_;
  CountRequest request_;
};

}  // namespace

void run_count_command(Program& program) { CountCommand(program).run(); }

}  // namespace sudkit
