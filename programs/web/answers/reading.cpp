#include <algorithm>

#include "formats/puzzle_reader.hpp"
#include "programs/web/answers/answers.hpp"
#include "programs/web/answers/rules_text.hpp"
#include "programs/web/answers/sketch.hpp"

namespace sudkit::web {
namespace {

/// One entry of a text, and how many there are.
struct Pick {
  static constexpr std::size_t most_entries = 1000;

  std::optional<Entry> entry;
  std::size_t entries = 0;
  bool has_more = false;

  bool is_puzzle() const { return entry && !entry->failed(); }
};

Pick pick_entry(const std::string& text, std::size_t index, bool pairs, const Job& job) {
  Pick pick;
  PuzzleReader reader(Source::text(text), "", {.pair = pairs});
  for (Entry entry; reader.next(entry) == PuzzleReader::Status::entry; ++pick.entries) {
    job.require_finished(job.budget().spent().value_or(Ending::finished));
    pick.has_more = pick.entries == Pick::most_entries;
    if (pick.has_more) break;
    if (pick.entries == index) pick.entry = entry;
  }
  return pick;
}

Pick pick_entry(const Fields& fields, const Job& job) {
  const std::string text = fields["text"];
  const auto index = fields.parsed("index", "a number", parse_number<std::size_t>).value_or(0);
  Pick pick = pick_entry(text, index, fields["pairs"] == "yes", job);
  if (fields.has("pairs") || (pick.is_puzzle() && pick.entries != 2)) return pick;
  // Two grids, or a line that is too long for one.
  Pick as_pairs = pick_entry(text, index, true, job);
  const bool is_better = as_pairs.is_puzzle() && (!pick.is_puzzle() || as_pairs.entries == 1);
  return is_better ? std::move(as_pairs) : std::move(pick);
}

std::string joined_lists(const std::string& one, const std::string& other) {
  return one.empty() || other.empty() ? one + other : one + ',' + other;
}

}  // namespace

void answer_open(const Fields& fields, Job& job) {
  const Pick pick = pick_entry(fields, job);
  if (!pick.entry) throw Refusal(std::string(no_puzzle_error));
  if (pick.entry->failed()) {
    return job.say("unreadable", [&](JsonLine& json) {
      json.text("message", placed_error(*pick.entry)).integer("puzzles", pick.entries);
    });
  }
  const Sketch sketch = Sketch::of(*pick.entry, fields["text"]);
  job.say("sketch", [&](JsonLine& json) {
    sketch.add_to(json)
        .text("note", pick.entry->note)
        .integer("puzzles", pick.entries)
        .boolean("more", pick.has_more);
  });
}

void answer_rules(const Fields& fields, Job& job) {
  Sketch sketch = Sketch::from(fields);
  const Puzzle typed = read_rules_text(sketch.rules, sketch.layout(), sketch.grids());
  if (bare_frame(typed) != typed) {
    sketch.rules = write_rules_text(typed, sketch.rules);
    sketch.variant = joined_lists(sketch.variant, switches_of(*typed.rules));
    const std::string added = givens_of(typed);
    sketch.givens.resize(std::max(sketch.givens.size(), added.size()), '.');
    for (std::size_t cell = 0; cell < added.size(); ++cell) {
      if (added[cell] != '.') sketch.givens[cell] = added[cell];
    }
  }
  sketch.variant = switches_of(*sketch.frame().rules);
  job.say("sketch", [&](JsonLine& json) { sketch.add_to(json).text("note", ""); });
}

}  // namespace sudkit::web
