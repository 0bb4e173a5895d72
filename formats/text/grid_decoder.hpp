#pragma once

#include <span>

#include "formats/text/raw_grid.hpp"
#include "formats/variants/variant_grid.hpp"

namespace sudkit {

/// Reads the symbols of one grid, or of a pair's two grids together, into `entry`. It gets the
/// plain rules of its shape, unless the grids state their own, which are returned.
std::optional<reading::StatedRules> decode_grids(std::span<const RawGrid> grids,
                                                 const FoldedOptions& options, Entry& entry);

/// The fast path for 81 characters of 1-9 with one kind of blank, which sets only the puzzle and
/// its symbols. False for anything else.
bool decode_classic_line(std::string_view text, Entry& entry);

}  // namespace sudkit
