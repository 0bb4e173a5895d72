#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "engine/rules/rule.hpp"
#include "formats/cell_groups.hpp"

// The readers of this folder throw `Refusal` with a cause, and whoever knows the place adds it.

namespace sudkit::reading {

using Cells = std::vector<int>;

/// One grid and its rules, as a variant format states them.
struct Draft {
  explicit Draft(Layout grid_layout)
      : layout(grid_layout), cells(layout.cells(), first_digits(layout.side())) {}

  int side() const { return layout.side(); }

  /// Rows and columns count from 0.
  int cell_at(Spot spot) const;
  /// From `first` to the edge of the grid.
  Cells ray(Spot first, Spot step) const;
  /// The row or column of a clue that stands beside the grid, beginning at the clue.
  Cells line_from(Spot outside) const;

  /// Digits count from 1, and any other number is refused.
  int digit_value(int value) const;
  DigitSet digit(int value) const { return only(digit_value(value) - 1); }
  void give(int cell, int value) { cells[cell] &= digit(value); }
  void add(const RuleKind& kind, Cells rule_cells = {}, std::vector<int> values = {});
  bool has(const RuleKind& kind) const;
  /// The cells of every rule of a kind, one rule after another.
  Cells cells_of(const RuleKind& kind) const;

  /// Equal labels make a region, and a negative one none.
  void set_regions(std::span<const int> labels);
  void remove_regions() { variant.regions.emplace(layout.cells(), -1); }
  std::vector<int> regions() const { return variant.regions.value_or(layout.boxes()); }
  /// Refuses a region that does not have one cell for each digit.
  void require_whole_regions() const;

  void add_region_sum_line(const Cells& line, std::vector<int> pieces);
  /// Each line starts in the bulb.
  void add_arrows(const Cells& bulb, const std::vector<Cells>& lines,
                  const std::vector<int>& values);
  void add_diagonals();
  void add_entropic_line(Cells line);
  void add_modular_line(Cells line, int modulus);

  void add_note(std::string_view text);

  Layout layout;
  std::vector<DigitSet> cells;
  Variant variant;
  std::string note;
};

/// With the usual boxes, or none if the side is prime.
Layout square_of_side(int side);

/// `what` names the number in the error.
int integer_in(std::string_view text, std::string_view what = "a whole number");

/// In their order, each once.
Cells without_repeats(const Cells& cells);

}  // namespace sudkit::reading
