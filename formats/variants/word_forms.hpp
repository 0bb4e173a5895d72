#pragma once

#include "formats/text/raw_grid.hpp"

namespace sudkit::reading {

/// Whether a line holds a link, a Solo id, a compact killer or jigsaw, or a samurai without gaps.
bool has_variant_word(std::string_view line);

/// The grids of such a line, without an id before them or a solution after them.
std::vector<RawGrid> grids_in_variant_words(std::string_view line, std::size_t number,
                                            const FoldedOptions& options, int depth);

}  // namespace sudkit::reading
