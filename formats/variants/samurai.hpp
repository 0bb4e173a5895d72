#pragma once

#include <span>

#include "formats/variants/draft.hpp"

namespace sudkit::reading {

/// Whether a line without whitespace has the 369 cells of a samurai, or the 405 of its five grids.
bool looks_like_samurai(std::string_view text);
/// Those, or the 441 characters of its board.
Draft read_samurai(std::string_view text);

/// Whether the cells of a 21x21 grid are the board of a samurai, by its symbols and its gaps.
bool is_samurai_board(std::string_view text);

/// Whether five 9x9 grids are alike in the boxes that a samurai's share.
enum class Overlaps { differ, blank, agree };
Overlaps overlaps_of(std::span<const DigitSet> five_grids);
Draft samurai_of(std::span<const DigitSet> five_grids);

}  // namespace sudkit::reading
