#include "programs/sudrate/rate_command.hpp"

#include "formats/json/json_line.hpp"
#include "programs/common/batch.hpp"
#include "programs/sudrate/step_report.hpp"
#include "rater/rater.hpp"

namespace sudkit {
namespace {

std::string_view status_of(const Rated& rated) {
  if (rated.ending == Ending::interrupted) return "interrupted";
  if (is_cut_short(rated.ending)) return "timeout";
  if (!rated.rating) return "unrated";
  return rated.rating->is_lower_bound ? "beyond" : "rated";
}

void write_json(const Entry& entry, const Rated& rated, std::string& out) {
  JsonLine json(out);
  json.puzzle(entry.puzzle, entry.symbols)
      .text("status", status_of(rated))
      .raw("rating", rating_as_json(rated.rating));
  if (rated.rating && rated.rating->is_lower_bound) {
    json.raw("at_least", rating_as_json(Rating{rated.rating->tenths}));
  }
  json.raw("pearl", rating_as_json(rated.pearl)).raw("diamond", rating_as_json(rated.diamond));
  if (rated.difficulty) {
    json.text("difficulty", name_of(*rated.difficulty));
  } else {
    json.null("difficulty");
  }
  json.boolean("solved", rated.is_solved).raw("steps", steps_as_json(entry, rated));
  json.box_and_pair(entry.puzzle).origin(entry).finish();
}

void write_words(const Entry& entry, const Rated& rated, bool with_steps, std::string& out) {
  if (is_cut_short(rated.ending)) {
    out.append(status_of(rated)) += '\n';
    return;
  }
  out.append(rated.rating ? rated.rating->to_string() : "-") += ' ';
  out.append(rated.difficulty ? name_of(*rated.difficulty) : "-") += '\n';
  if (with_steps) out += steps_in_words(entry, rated);
}

}  // namespace

void run_rate_command(Program& program) {
  const bool json = program.options().json;
  program.show_progress({});
  for (InputBatch batch(program); batch.wait_for_input();) {
    const RateRequest request{.steps = json || program.arguments().has("steps"),
                              .spell = [&](Ticket ticket, int digit) {
                                return batch[ticket].entry.symbols.spell(digit);
                              }};
    rate_batch(batch, request, program.supervisor(), [&](Ticket ticket, const Rated& rated) {
      auto& [entry, reply] = batch[ticket];
      if (json) {
        write_json(entry, rated, reply.text);
      } else {
        write_words(entry, rated, request.steps, reply.text);
      }
      reply.exit = exit_for(rated.ending);
      reply.is_placeholder = is_cut_short(rated.ending);
      if (rated.ending == Ending::timeout) {
        reply.add_note(entry, "time ran out before the puzzle was rated; try a longer --timeout");
      }
    });
  }
}

}  // namespace sudkit
