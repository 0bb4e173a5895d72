#pragma once

#include <optional>

#include "formats/bytes/line_reader.hpp"
#include "formats/text/folded_options.hpp"

namespace sudkit {

/// Where JSON, or a list in some code, begins within a line.
struct Opening {
  std::size_t offset = 0;
  std::string name;  ///< what it is assigned to, as in `grid = [`
  /// Its opening brackets, after an "=" if there is code before them. The documents of one file
  /// begin alike, so this shows where the next one starts when one is left open.
  std::string head;
  bool is_bare = false;  ///< nothing follows those brackets in the line
};

/// Brackets also occur in titles, ids and rows of text, and those are no opening.
std::optional<Opening> find_opening(const Piece& piece, const FoldedOptions& options);

/// Whether this could be the first thing inside a bracket of data.
bool starts_like_data(std::string_view text);

}  // namespace sudkit
