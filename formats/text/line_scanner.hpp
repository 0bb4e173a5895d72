#pragma once

#include <string_view>
#include <vector>

#include "formats/text/folded_options.hpp"

namespace sudkit {

/// What one line holds, as far as that line alone can tell. Every view points into the line.
struct ScannedLine {
  enum class Kind {
    gap,    ///< empty, a comment, or a rule of a frame
    title,  ///< words, or too few cells to be a row
    cells,  ///< a row or a whole puzzle, right or wrong
  };

  Kind kind = Kind::gap;
  /// Cells of one character each that were written as one word...
  std::string_view word;
  /// ...or else the cells one by one, up to the last that is not empty.
  std::vector<std::string_view> cells;
  int trailing_empty_cells = 0;
  /// Another puzzle of the same length as `word`, beside it.
  std::string_view second_word;

  bool separated = false;
  bool delimited = false;  ///< separated as in CSV
  bool annotated = false;  ///< other text stands beside the cells
  int framed_width = 0;    ///< the cells between bars, if they are evenly divided

  /// Separate cells, of which the empty ones are blanks.
  void set_cells(std::vector<std::string_view> all);

  int filled() const { return static_cast<int>(word.empty() ? cells.size() : word.size()); }
  std::string_view cell(int index) const {
    return word.empty() ? cells[index] : word.substr(index, 1);
  }
};

bool is_comment(std::string_view line);

/// `line` is folded.
ScannedLine scan_line(std::string_view line, const FoldedOptions& options);

}  // namespace sudkit
