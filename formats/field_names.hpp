#pragma once

#include <optional>
#include <string>
#include <string_view>

// What the name of a JSON key, a variable, an XML element or a column says about its value.

namespace sudkit {

/// The first four may hold the puzzle, and are in order of preference.
enum class Role {
  puzzle,
  grid,
  likely,  ///< such as "question" or "data", which may as well hold something else
  unknown,
  solution,
  rule,
  id,
  box,
  box_height,
  box_width,
  pair,
  remark,  ///< holds neither a puzzle nor a rule
};

Role role_of(std::string_view name);

/// Whether the text under this name says that the puzzle has rules beyond the classic ones, as in
/// `"type": "killer"` or `"cages": "..."`, but not `"variant": "classic"` or `"diagonal": false`.
bool states_rule(std::string_view name, std::string_view text);

/// The error for a puzzle that comes with such a field.
std::string unknown_rule_error(std::string_view name);

}  // namespace sudkit
