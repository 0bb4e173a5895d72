#pragma once

#include <optional>

#include "formats/text/raw_grid.hpp"

namespace sudkit {

/// A line of 81 digits and spaces, unless it is a row of a candidate grid.
std::optional<RawGrid> read_line_with_spaces(std::string_view line, std::size_t number);

}  // namespace sudkit
