#pragma once

#include <string>

#include "formats/entry.hpp"

// The page shows a puzzle in three parts: givens in the grid, switches for whole-grid rules, and a
// text for the rest. That text may be in any form that we read, for one grid or for each of a pair.
// Where it is a setter's link, it has givens and such rules too, but the other two parts overrule
// it.

namespace sudkit::web {

/// The `--variant` list of the rules that every grid has.
std::string switches_of(const Rules& rules);
Puzzle with_switches(const Puzzle& puzzle, const std::string& switches);

/// Without its givens, and without the rules of `switches_of`.
Puzzle bare_frame(Puzzle puzzle);

/// All that the text says. Throws `Refusal` with the place and the cause.
Puzzle read_rules_text(const std::string& text, Layout layout, int grids);

/// A text for the bare frame: ISS constraints, one a line, unless they would read back as other
/// kinds of rule and so be drawn differently. Throws `Refusal` if no text holds the rules.
std::string write_rules_text(const Puzzle& puzzle, const std::string& source);

/// "line 2, column 5: cause".
std::string placed_error(const Entry& entry);

}  // namespace sudkit::web
