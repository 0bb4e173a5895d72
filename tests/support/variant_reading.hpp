#pragma once

#include "tests/support/reading.hpp"

// Variant puzzles of our own, and a short way to say what was read.

namespace sudkit::test {

/// A 9x9 killer whose cages are the triples of each row of `solved`.
inline const std::string short_killer =
    "B<<D<<L<<A<<J<<G<<O<<D<<8<<L<<B<<D<<9<<O<<C<<F<<A<<K<<E<<G<<F<<G<<F<<E<<F<<E<<G<<";
inline const std::string jigsaw_labels = "AAABCABBCCDBCDDD";

/// The 441 characters of a samurai with `sample` in its centre.
inline std::string samurai_board(char blank = '0', char gap = '.') {
  std::string board;
  for (int at = 0; at < 441; ++at) {
    const Spot spot{at / 21, at % 21};
    const int cell = Layout().cell_at(spot - Spot{6, 6});
    const bool is_given = cell >= 0 && sample[cell] != '.';
    board += is_given ? sample[cell] : Layout::samurai().cell_at(spot) < 0 ? gap : blank;
  }
  return board;
}

/// Cells are written as row and column: "12" for r1c2.
inline std::string short_name(Layout layout, int cell) {
  const Spot spot = layout.spot_of(cell);
  return {symbols_from_one[spot.row], symbols_from_one[spot.column]};
}

/// "4x4; regions ...; 11=3; white dot{1} 11 12"
inline std::string described(const Puzzle& puzzle, int grid) {
  const Layout layout = puzzle.layout();
  const Variant& variant = puzzle.rules->variants()[grid];
  std::string text = layout.is_samurai() ? "samurai" : box_name(layout.shape());
  if (variant.regions) {
    text += "; regions ";
    for (const int region : *variant.regions) {
      text += region < 0 ? '-' : symbols_from_zero[region % 36];
    }
  }
  for (int cell = 0; cell < layout.cells(); ++cell) {
    const DigitSet set = puzzle.cells[grid * layout.cells() + cell];
    if (set == puzzle.all_digits()) continue;
    text += "; " + short_name(layout, cell) + '=';
    for (const int digit : Members(set)) text += symbols_from_one[digit];
  }
  for (const Rule& rule : variant.rules) {
    text.append("; ").append(rule.kind->name);
    for (const int& value : rule.values) {
      text += (&value == rule.values.data() ? '{' : ',') + std::to_string(value);
    }
    if (!rule.values.empty()) text += '}';
    for (const int cell : rule.cells) text += ' ' + short_name(layout, cell);
  }
  return text;
}

/// Each entry as `described`, or as "line:column: error".
inline Lines descriptions_of(const std::string& text, const ReadOptions& options = {}) {
  Lines results;
  for (const Entry& entry : entries_of(text, options)) {
    results.push_back(entry.failed() ? entry.locate(entry.error).substr(1)
                                     : described(entry.puzzle, 0));
    if (!entry.failed() && entry.puzzle.grids() == 2) {
      results.back() += " | " + described(entry.puzzle, 1);
    }
  }
  return results;
}

inline std::string description_of(const std::string& text) {
  const Lines results = descriptions_of(text);
  REQUIRE(results.size() == 1);
  return results[0];
}

inline void check_variants(const std::string& text, const Lines& expected,
                           const ReadOptions& options = {}) {
  check_results(text, descriptions_of(text, options), expected);
}

/// The notes of all entries, one after another.
inline std::string notes_in(const std::string& text, const ReadOptions& options = {}) {
  std::string notes;
  for (const Entry& entry : entries_of(text, options)) notes += entry.note;
  return notes;
}

inline void check_note(const std::string& text, std::string_view words,
                       const ReadOptions& options = {}) {
  const std::string notes = notes_in(text, options);
  INFO(text.substr(0, 1000), " gives ", notes);
  CHECK((words.empty() ? notes.empty() : notes.find(words) != std::string::npos));
}

/// An f-puzzles 4x4. `keys` and `first_cell` are members of objects, with ' for a quote.
inline std::string fpuzzles_json(const std::string& keys, const std::string& first_cell = "") {
  const std::string row = "[{},{},{},{}]";
  return replaced("{'size':4,'grid':[[{" + first_cell + "},{},{},{}]," + row + ',' + row + ',' +
                      row + ']' + (keys.empty() ? "" : ",") + keys + '}',
                  "'", "\"");
}

/// A SudokuMaker 4x4 with the usual boxes.
inline std::string maker_json(const std::string& constraints,
                              const std::string& fields = "'size':4") {
  return replaced(
      "{'formatVersion':'1.5.0','puzzle':{" + fields +
          ",'constraints':[{'type':0},{'type':1,'regions':[0,0,1,1,0,0,1,1,2,2,3,3,2,2,3,3]}" +
          (constraints.empty() ? "" : ",") + constraints + "]}}",
      "'", "\"");
}

}  // namespace sudkit::test
