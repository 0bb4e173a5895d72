#include "programs/sudrate/step_report.hpp"

#include <fmt/format.h>

#include "formats/json/json_line.hpp"
#include "formats/json/json_list.hpp"

namespace sudkit {
namespace {

/// An object within a line.
template <class Fill>
std::string inner_object(Fill fill) {
  std::string text;
  JsonLine json(text);
  fill(json);
  json.finish();
  text.pop_back();
  return text;
}

std::string candidate_as_json(const Entry& entry, Candidate mark) {
  const Place place = entry.puzzle.rules->place_of(mark.cell);
  return inner_object([&](JsonLine& json) {
    if (entry.puzzle.grids() > 1) json.integer("grid", place.grid + 1);
    json.integer("row", place.row + 1)
        .integer("column", place.column + 1)
        .text("digit", entry.symbols.spell(mark.digit));
  });
}

std::string_view why_unfinished(const Rules& rules) {
  if (can_rate(rules)) return "The rest needs chains within chains, which are not searched.";
  if (can_grade(rules)) {
    return "The rest needs techniques that are searched only in the classic 9x9.";
  }
  return "There are no steps: the techniques know only that digits must differ.";
}

}  // namespace

std::string steps_in_words(const Entry& entry, const Rated& rated) {
  std::string text;
  int number = 0;
  for (const Step& step : rated.steps) {
    text += fmt::format("{:3}. {}{}: ", ++number, step.technique,
                        step.rating ? " (" + step.rating->to_string() + ')' : "");
    for (const char letter : step.text) {
      text += letter;
      if (letter == '\n') text += "     ";
    }
    text += '\n';
  }
  if (!rated.is_solved) text += fmt::format("     {}\n", why_unfinished(*entry.puzzle.rules));
  return text;
}

std::string steps_as_json(const Entry& entry, const Rated& rated) {
  const auto write_mark = [&](Candidate mark) { return candidate_as_json(entry, mark); };
  return json_list(rated.steps, [&](const Step& step) {
    return inner_object([&](JsonLine& json) {
      json.text("technique", step.technique)
          .raw("rating", rating_as_json(step.rating))
          .raw("placed", step.placed ? write_mark(*step.placed) : "null")
          .raw("removed", json_list(step.removed, write_mark))
          .text("text", step.text);
    });
  });
}

std::string rating_as_json(const std::optional<Rating>& rating) {
  return rating && !rating->is_lower_bound ? rating->to_string() : "null";
}

}  // namespace sudkit
