#pragma once

#include <optional>

#include "formats/text/raw_grid.hpp"

namespace sudkit {

/// A line of HoDoKu's library: ":technique:digits:cells:deleted candidates:...". A "+" marks a
/// digit that was placed and not given, and "512" deletes 5 from r1c2. The other fields describe
/// a step, and are no part of the puzzle. The cells may also stand alone, with their "+".
std::optional<RawGrid> read_hodoku_line(std::string_view line, std::size_t number);

}  // namespace sudkit
