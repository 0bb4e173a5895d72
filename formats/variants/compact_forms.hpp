#pragma once

#include "formats/variants/draft.hpp"

// Killers and jigsaws without the names of rules. The texts hold no whitespace.

namespace sudkit::reading {

/// Sums, and signs that point to a neighbour in the same cage. It may be damaged.
bool looks_like_short_killer(std::string_view text);
/// Whether nearly all of its characters could be in one.
bool is_part_of_short_killer(std::string_view text);
Draft read_short_killer(std::string_view text);

/// "3x3::k:" and a number for each cell.
bool looks_like_long_killer(std::string_view text);
bool is_whole_long_killer(std::string_view text);
Draft read_long_killer(std::string_view text);

/// A label for each cell of a square, in patches as no digits could be.
bool looks_like_labels(std::string_view text);
/// Such labels, alone or after as many givens.
bool looks_like_jigsaw(std::string_view text);
Draft read_jigsaw(std::string_view text);

}  // namespace sudkit::reading
