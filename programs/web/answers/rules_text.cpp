#include "programs/web/answers/rules_text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <set>

#include "engine/rules/kinds.hpp"
#include "engine/run/ending.hpp"
#include "formats/characters.hpp"
#include "formats/puzzle_reader.hpp"
#include "formats/text/puzzle_writer.hpp"
#include "formats/variant_writers/iss_writer.hpp"
#include "formats/variants/named_variants.hpp"

namespace sudkit::web {
namespace {

std::vector<Rule> rules_of_switches(const std::string& switches) {
  return switches.empty() ? std::vector<Rule>() : NamedVariants::parse(switches, false).rules;
}

bool has_rule(const std::vector<Rule>& rules, const Rule& rule) {
  return std::ranges::find(rules, rule) != rules.end();
}

/// A samurai's constraints can only follow its line of givens, and directly.
std::string after_blank_samurai(const std::string& constraints) {
  const Puzzle blank = Puzzle::blank(Rules::of(Layout::samurai(), {Variant()}));
  return fmt::format("{}{}", to_line(blank), fmt::join(split(constraints, " \t\r\n"), ""));
}

std::vector<Puzzle> grids_in(const std::string& text, Layout layout) {
  ReadOptions options;
  if (!layout.is_samurai()) options.shape = layout.shape();
  const bool lacks_board = layout.is_samurai() && trim(text, " \t\r\n").starts_with('.');
  PuzzleReader reader(Source::text(lacks_board ? after_blank_samurai(text) : text), "", options);
  std::vector<Puzzle> grids;
  for (Entry entry; reader.next(entry) == PuzzleReader::Status::entry;) {
    if (entry.failed()) throw Refusal(lacks_board ? entry.error : placed_error(entry));
    if (entry.puzzle.layout() != layout) throw Refusal("the rules are for another size of grid");
    if (grids.size() == 2) throw Refusal("the rules are for more than two grids");
    grids.push_back(entry.puzzle);
  }
  if (grids.empty()) throw Refusal("found no rule in this text");
  return grids;
}

/// Only if all grids are alike.
std::optional<std::string> constraint_lines(const Puzzle& frame) {
  const std::vector<Variant>& variants = frame.rules->variants();
  const std::span<const DigitSet> cells = frame.cells;
  const std::size_t size = frame.layout().cells();
  if (variants.front() != variants.back() ||
      !std::ranges::equal(cells.first(size), cells.last(size))) {
    return std::nullopt;
  }
  const std::string text = writing::iss_constraints(variants[0], frame.layout(), cells.first(size));
  return text.empty() ? "" : fmt::format(".{}", fmt::join(split(text, "."), "\n."));
}

/// Odd and even cells may come back as pencil marks, which are drawn the same.
std::multiset<const RuleKind*> kinds_in(const Puzzle& frame) {
  std::multiset<const RuleKind*> kinds;
  for (const Variant& variant : frame.rules->variants()) {
    for (const Rule& each : variant.rules) kinds.insert(each.kind);
  }
  kinds.erase(&rule::odd);
  kinds.erase(&rule::even);
  return kinds;
}

/// Each has the frame's solutions, with the handiest first.
std::vector<std::string> texts_for(const Puzzle& frame) {
  std::vector<std::string> texts;
  try {
    if (const auto lines = constraint_lines(frame)) texts.push_back(*lines);
  } catch (const Refusal&) {
    // A link may still hold them.
  }
  for (const Format format : {Format::iss, Format::link}) {
    if (why_unwritable(frame.rules, format)) continue;
    write_puzzle(frame, Symbols::compact(frame.side()), format, texts.emplace_back());
  }
  return texts;
}

std::optional<Puzzle> read_back(const std::string& text, const Puzzle& frame) try {
  return read_rules_text(text, frame.layout(), frame.grids());
} catch (const Refusal&) {
  return std::nullopt;
}

}  // namespace

std::string switches_of(const Rules& rules) {
  std::vector<std::string_view> names;
  for (const std::string_view name : whole_grid_names) {
    const auto is_everywhere = [&](const Rule& wanted) {
      return has_rule(rules.variants().front().rules, wanted) &&
             has_rule(rules.variants().back().rules, wanted);
    };
    if (std::ranges::all_of(rules_of_switches(std::string(name)), is_everywhere)) {
      names.push_back(name);
    }
  }
  return fmt::to_string(fmt::join(names, ","));
}

Puzzle with_switches(const Puzzle& puzzle, const std::string& switches) {
  if (switches.empty()) return puzzle;
  std::vector<Variant> variants = puzzle.rules->variants();
  const std::vector<Rule> added = rules_of_switches(switches);
  for (Variant& variant : variants) {
    std::erase_if(variant.rules, [&](const Rule& each) { return has_rule(added, each); });
    variant.rules.insert(variant.rules.begin(), added.begin(), added.end());
  }
  return {Rules::of(puzzle.layout(), std::move(variants)), puzzle.cells};
}

Puzzle bare_frame(Puzzle puzzle) {
  std::ranges::replace_if(puzzle.cells, is_single, puzzle.all_digits());
  const std::vector<Rule> switched = rules_of_switches(switches_of(*puzzle.rules));
  if (switched.empty()) return puzzle;
  std::vector<Variant> variants = puzzle.rules->variants();
  for (Variant& variant : variants) {
    std::erase_if(variant.rules, [&](const Rule& each) { return has_rule(switched, each); });
  }
  return {Rules::of(puzzle.layout(), std::move(variants)), std::move(puzzle.cells)};
}

Puzzle read_rules_text(const std::string& text, Layout layout, int grids) {
  if (trim(text, " \t\r\n").empty()) {
    return Puzzle::blank(Rules::of(layout, std::vector<Variant>(grids)));
  }
  const std::vector<Puzzle> read = grids_in(text, layout);
  if (std::ssize(read) > grids) throw Refusal("the rules are for two grids, but this is no pair");
  if (grids == 1) return read[0];
  Puzzle pair{Rules::of(layout, {read[0].rules->variants()[0], read.back().rules->variants()[0]}),
              read[0].cells};
  pair.cells.insert(pair.cells.end(), read.back().cells.begin(), read.back().cells.end());
  return pair;
}

std::string write_rules_text(const Puzzle& puzzle, const std::string& source) {
  const Puzzle frame = bare_frame(puzzle);
  if (frame == read_rules_text("", frame.layout(), frame.grids())) return "";
  std::optional<std::string> drawn_differently;
  for (const std::string& text : texts_for(frame)) {
    // A rule that is spelled out may turn into a given or a switch, which would be overruled.
    const std::optional<Puzzle> read = read_back(text, frame);
    if (!read || bare_frame(*read) != *read) continue;
    if (kinds_in(*read) == kinds_in(frame)) return text;
    if (!drawn_differently) drawn_differently = text;
  }
  if (const auto read = read_back(source, frame); read && bare_frame(*read) == frame) return source;
  if (drawn_differently) return *drawn_differently;
  throw Refusal(
      "the page can hold these rules only if the puzzle is pasted or dropped on it alone");
}

std::string placed_error(const Entry& entry) {
  return fmt::format("line {}, column {}: {}", entry.position.line, entry.position.column,
                     entry.error);
}

}  // namespace sudkit::web
