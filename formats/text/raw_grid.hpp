#pragma once

#include <optional>
#include <vector>

#include "formats/text/folded_options.hpp"

namespace sudkit {

/// A cell as it was written. The text of an empty spreadsheet cell is empty.
struct RawCell {
  std::string text;
  Position position;
};

/// A grid whose cells have been found, but whose symbols have not been read yet.
struct RawGrid {
  Position position;
  int side = 0;
  std::vector<RawCell> cells;
  std::string word;            ///< in place of `cells`: one character each, from `position` on
  std::optional<Shape> shape;  ///< if a size line or a frame gave one
  bool separated = false;      ///< cells had something between them, so they may be numbers
  bool delimited = false;      ///< that something was a comma, a semicolon or a tab
  bool from_slots = false;     ///< cells are lists of candidates, and an empty one has none
  bool opens_pair = false;     ///< the next grid is its partner, whatever comes before
  std::optional<Shape> stated_shape;  ///< a box that the grid must fit
  std::string note;
  std::string id;
  bool id_is_number = false;
  std::string_view file;

  std::string error;
  /// How many grids an error stands for, so that the pairs after it stay in step.
  int grids = 1;

  void add_note(std::string_view text) {
    if (!text.empty()) note.append(note.empty() ? "" : "; ").append(text);
  }

  static RawGrid failure(Position position, std::string error, int grids = 1) {
    RawGrid grid;
    grid.position = position;
    grid.error = std::move(error);
    grid.grids = grids;
    return grid;
  }
};

}  // namespace sudkit
