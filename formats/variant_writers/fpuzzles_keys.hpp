#pragma once

#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "formats/variant_writers/legend.hpp"
#include "formats/variant_writers/rule_forms.hpp"

namespace sudkit::writing {

/// What SudokuPad must be told to draw.
enum class Sketch { none, line, bulb, circled_ends, diamond_ends, cells, circled_clue, boxed_clue };

/// What f-puzzles' JSON has besides the grid, as it is gathered from the rules.
struct FpuzzlesKeys {
  const Variant& variant;
  Layout layout;
  Regions regions;
  /// The grid's, which a rule may narrow.
  std::vector<DigitSet> candidates;
  std::set<std::string_view> flags;
  /// Each item is JSON.
  std::map<std::string_view, std::vector<std::string>> lists;

  /// False if no key has the rule's meaning.
  bool add(const Rule& rule, const Look& look);
  /// `fields` is the inside of an object.
  bool add(std::string_view key, const std::string& fields);
  void draw(const Rule& rule, Sketch sketch, std::string_view colour, std::string_view owner);

  /// As JSON.
  std::string name_of(int cell) const;
  std::string names_of(Cells cells) const;
  std::string name_outside(const Rule& clue, Spot step) const;
};

}  // namespace sudkit::writing
