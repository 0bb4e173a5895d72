#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "formats/characters.hpp"
#include "formats/text/folded_options.hpp"

namespace sudkit {

namespace reading {
struct Draft;
struct Statement;
}  // namespace reading

/// A cell as it was written. The text of an empty spreadsheet cell is empty.
struct RawCell {
  std::string text;
  Position position;
};

/// A grid whose cells have been found, but whose symbols have not been read yet.
struct RawGrid {
  enum class Form {
    plain,
    section,  ///< of a variant, to which other sections of ISS text may add
    variant,
  };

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

  Form form = Form::plain;
  /// In place of the cells: a variant format leaves no doubt about its symbols.
  std::shared_ptr<const reading::Draft> draft;
  /// The constraints that a section consists of, if it does.
  std::shared_ptr<const std::vector<reading::Statement>> statements;

  std::string error;
  /// How many grids an error stands for, so that the pairs after it stay in step.
  int grids = 1;

  void add_note(std::string_view text) { append_note(text, note); }

  /// A space stands for an empty cell, and `#` for a longer one.
  std::string one_character_a_cell() const {
    std::string text = word;
    for (const RawCell& cell : cells) {
      text += cell.text.empty() ? ' ' : cell.text.size() == 1 ? cell.text[0] : '#';
    }
    return text;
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
