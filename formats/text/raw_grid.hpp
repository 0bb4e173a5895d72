#pragma once

#include <optional>
#include <vector>

#include "formats/entry.hpp"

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
  std::optional<Shape> shape;  ///< if a size line or a frame gave one
  bool separated = false;      ///< cells had something between them, so they may be numbers
  bool delimited = false;      ///< that something was a comma, a semicolon or a tab
  bool from_slots = false;     ///< cells are a 729-character line's groups of nine
  std::string note;

  std::string error;
  /// How many grids an error stands for, so that the pairs after it stay in step.
  int grids = 1;

  static RawGrid failure(Position position, std::string error, int grids = 1) {
    RawGrid grid;
    grid.position = position;
    grid.error = std::move(error);
    grid.grids = grids;
    return grid;
  }
};

}  // namespace sudkit
