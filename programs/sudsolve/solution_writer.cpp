#include "programs/sudsolve/solution_writer.hpp"

#include <fmt/core.h>

#include "engine/board/checker.hpp"
#include "engine/run/count.hpp"
#include "programs/common/memory.hpp"

namespace sudkit {
namespace {

std::string_view status_of(bool solved, Ending ending) {
  return solved ? "solved" : ending == Ending::exact ? "none" : "unknown";
}

std::string spell_model(const Formula& formula, const Model& model, char separator) {
  std::string text;
  for (int variable = 1; variable <= formula.cnf.variables(); ++variable) {
    if (variable > 1) text += separator;
    text += formula.spell(model[variable] ? variable : -variable);
  }
  return text;
}

JsonLine start_json(const Entry& entry, const Puzzle* solution, Ending ending, std::string& out) {
  JsonLine json(out);
  json.text("puzzle", to_line(entry.puzzle, entry.symbols));
  (solution != nullptr ? json.text("solution", to_line(*solution, entry.symbols))
                       : json.null("solution"));
  return json.text("status", status_of(solution != nullptr, ending));
}

JsonLine start_json(const Formula& formula, std::string_view file, const Model* model,
                    Ending ending, std::string& out) {
  JsonLine json(out);
  json.text("file", file);
  (model != nullptr ? json.text("solution", spell_model(formula, *model, ' '))
                    : json.null("solution"));
  return json.text("status", status_of(model != nullptr, ending));
}

}  // namespace

SolutionWriter::SolutionWriter(const Program& program, Method method)
    : method_(method),
      format_(format_option(program.arguments())),
      json_(program.options().json),
      stats_(program.arguments().has("stats")) {}

void SolutionWriter::write_answer(const Entry& entry, const Puzzle* solution, const Work& work,
                                  Reply& reply) const {
  if (json_) {
    JsonLine json = start_json(entry, solution, work.searched.ending, reply.text);
    finish_json(json, work);
  } else if (solution != nullptr) {
    write_puzzle(*solution, entry.symbols, format_, reply.text);
  }
  if (const auto clash = solution == nullptr ? explain_clash(entry.puzzle) : std::nullopt) {
    reply.add_note(entry, *clash);
  }
  finish_answer(solution != nullptr, work, reply);
}

void SolutionWriter::write_answer(const Formula& formula, std::string_view file, const Model* model,
                                  const Work& work, Reply& reply) const {
  if (json_) {
    JsonLine json = start_json(formula, file, model, work.searched.ending, reply.text);
    finish_json(json, work);
  } else if (model != nullptr) {
    write_one_of_all(formula, file, *model, reply.text);
  }
  finish_answer(model != nullptr, work, reply);
}

void SolutionWriter::write_one_of_all(const Entry& entry, const Puzzle& solution,
                                      std::string& out) const {
  if (json_) return start_json(entry, &solution, Ending::limit, out).finish();
  write_puzzle(solution, entry.symbols, format_, out);
}

void SolutionWriter::write_one_of_all(const Formula& formula, std::string_view file,
                                      const Model& model, std::string& out) const {
  if (json_) return start_json(formula, file, &model, Ending::limit, out).finish();
  out += spell_model(formula, model, '\n') + '\n';
}

void SolutionWriter::write_end_of_all(const std::string& place, std::uint64_t found,
                                      const Work& work, Reply& reply) const {
  const Count count(found, work.searched.ending);
  if (json_ && (stats_ || count.was_cut_short())) {
    JsonLine json(reply.text);
    finish_json(json.null("solution")
                    .text("count", std::to_string(found))
                    .text("status", name_of(count.ending())),
                work);
  }
  if (count.was_cut_short()) {
    reply.notes =
        fmt::format("{}note: stopped after {} solutions; there may be more", place, found);
  }
  finish_answer(true, work, reply);
}

void SolutionWriter::finish_json(JsonLine& json, const Work& work) const {
  json.text("method", name_of(method_)).real("seconds", work.seconds);
  if (stats_) {
    json.real("time", work.seconds)
        .integer("peak_memory", peak_memory_bytes())
        .integer(work.searched.effort.unit, work.searched.effort.amount);
  }
  json.finish();
}

void SolutionWriter::finish_answer(bool solved, const Work& work, Reply& reply) const {
  reply.exit = exit_for(work.searched.ending);
  if (json_) return;
  if (!solved) reply.text = work.searched.ending == Ending::exact ? "None\n" : "Unknown\n";
  if (!stats_) return;
  reply.notes +=
      fmt::format("{}time {:.6f} s, peak memory {:.1f} MB, {} {}", reply.notes.empty() ? "" : "\n",
                  work.seconds, static_cast<double>(peak_memory_bytes()) / 1e6,
                  work.searched.effort.unit, work.searched.effort.amount);
}

}  // namespace sudkit
