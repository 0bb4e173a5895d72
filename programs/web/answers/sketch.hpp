#pragma once

#include <string>

#include "formats/entry.hpp"
#include "formats/json/json_line.hpp"
#include "programs/web/answers/fields.hpp"

namespace sudkit::web {

/// A puzzle as the page and its address hold it: a text for each of the page's controls. Whatever
/// finds one senseless throws `Refusal`.
struct Sketch {
  std::string box;      ///< "3x3", "1x7" for a side without boxes, or "samurai"
  std::string pair;     ///< "1", or empty
  std::string variant;  ///< whole-grid rules, as `--variant` names them
  std::string rules;    ///< all other rules, and pencil marks: see rules_text.hpp
  std::string givens;   ///< a character a cell, `.` for a blank; those at the end are left out
  std::string symbols;  ///< the alphabet, "0" or "1" for numbers from there, or empty for the usual
  std::string title;

  static Sketch from(const Fields& fields);
  /// `source` is the text that the entry came from, for rules that we cannot write ourselves.
  static Sketch of(const Entry& entry, std::string_view source = "");

  Layout layout() const;
  int grids() const { return pair.empty() ? 1 : 2; }
  Symbols spelling() const;

  /// The puzzle without its givens.
  Puzzle frame() const;
  /// A given that the frame's pencil marks forbid leaves its cell with no candidate.
  Puzzle filled(Puzzle blank) const;
  Puzzle puzzle() const { return filled(frame()); }
  bool is_given(int cell) const { return cell < std::ssize(givens) && givens[cell] != '.'; }

  JsonLine& add_to(JsonLine& json) const;
  /// "#givens=1.2&...", or nothing for the empty 9x9.
  std::string fragment() const;
};

/// As `Sketch::givens` has them.
std::string givens_of(const Puzzle& puzzle);

}  // namespace sudkit::web
