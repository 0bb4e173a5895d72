#include "programs/sudsolve/solution_writer.hpp"

#include <fmt/format.h>

#include "engine/run/count.hpp"
#include "programs/common/memory.hpp"

namespace sudkit {

SolutionWriter::SolutionWriter(const Program& program, const SolveSettings& settings)
    : method_(settings.method),
      all_(settings.all),
      json_(program.options().json),
      stats_(program.arguments().has("stats")) {}

JsonLine SolutionWriter::start_end_of_all(const Searched& searched, std::string& out) const {
  const Count count(searched.solutions, searched.ending);
  JsonLine json(out);
  json.null("solution").text("count", count.at_least().to_string()).text("status", count.status());
  add_effort(json, searched);
  return json;
}

std::string_view SolutionWriter::status_of(Solvable verdict) {
  return verdict == Solvable::yes ? "solved" : verdict == Solvable::no ? "none" : "unknown";
}

void SolutionWriter::add_effort(JsonLine& json, const Searched& searched) const {
  json.text("method", name_of(method_)).real("seconds", searched.seconds);
  if (stats_) {
    json.real("time", searched.seconds)
        .integer("peak_memory", peak_memory_bytes())
        .integer(searched.effort.unit, searched.effort.amount);
  }
}

void SolutionWriter::finish_reply(const Searched& searched, Reply& reply) const {
  reply.exit = exit_for(searched.ending);
  if (json_ || !stats_) return;
  reply.add_line(fmt::format("time {:.6f} s, peak memory {:.1f} MB, {} {}", searched.seconds,
                             static_cast<double>(peak_memory_bytes()) / 1e6, searched.effort.unit,
                             searched.effort.amount));
}

}  // namespace sudkit
