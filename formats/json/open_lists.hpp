#pragma once

#include <span>

#include "formats/json/value.hpp"

// Questions about the values that are open at a fault, outermost first.

namespace sudkit {

/// The innermost list that can lose an item and go on, as a number of levels, or 0.
std::size_t levels_to_keep(std::span<const Value> open);

/// Whether the innermost lists have begun on the cells of a record's puzzle.
bool is_within_grid(std::span<const Value> open);

/// Whether a key that comes first in a record begins the next puzzle of a setter's tool, while the
/// one before it is still open.
bool begins_next_setter_json(std::span<const Value> open, std::string_view key);

}  // namespace sudkit
