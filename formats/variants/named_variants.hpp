#pragma once

#include <array>
#include <span>
#include <string_view>
#include <vector>

#include "engine/board/rules.hpp"

namespace sudkit {

inline constexpr std::array<std::string_view, 9> variant_names = {
    "diagonal",       "antiknight", "antiking", "disjoint", "windoku",
    "nonconsecutive", "jigsaw",     "killer",   "samurai"};
/// Those that can be laid on any grid. The rest are for a generator to make.
inline constexpr auto whole_grid_names = std::span(variant_names).first<6>();

constexpr std::span<const std::string_view> known_variant_names(bool makes_puzzles) {
  return std::span(variant_names)
      .first(makes_puzzles ? variant_names.size() : whole_grid_names.size());
}

/// What a list such as "diagonal,killer" names.
struct NamedVariants {
  /// Throws `Refusal` for an empty list, or a name that is not known.
  static NamedVariants parse(std::string_view list, bool makes_puzzles);

  /// A jigsaw's regions and a killer's cages are not among them. Throws `Refusal` if they do not
  /// suit the shape.
  SharedRules blank_rules(Shape shape, bool pair) const;

  /// In a fixed order, so that the order of the names changes no puzzle.
  std::vector<Rule> rules;
  bool jigsaw = false;
  bool killer = false;
  bool samurai = false;
};

}  // namespace sudkit
