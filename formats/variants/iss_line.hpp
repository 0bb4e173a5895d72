#pragma once

#include "formats/text/raw_grid.hpp"
#include "formats/variants/iss_constraints.hpp"

namespace sudkit::reading {

/// The text of one grid: constraints, and perhaps its cells directly before them.
struct IssText {
  Position position;
  std::string id;
  std::string cells;
  Statements statements;

  /// Adds text that begins at `start`. What comes before its first dot ends the last statement.
  void append(std::string_view text, Position start);
  /// Whether the last statement goes on in the next word, whatever that is.
  bool is_unfinished() const;
};

/// Whether a line holds constraints of ISS, known or not.
bool has_iss_constraints(std::string_view line);

/// The grids of such a line, without a solution or a comment after them.
std::vector<IssText> split_iss_line(std::string_view line, std::size_t number);

/// `depth` counts the strings that the text lies in.
RawGrid grid_of_iss(IssText text, const FoldedOptions& options, int depth);

}  // namespace sudkit::reading
