#pragma once

#include <span>

#include "formats/text/raw_grid.hpp"

namespace sudkit {

/// What some grids are to a puzzle beside them.
enum class Kinship {
  none,
  copy,
  progress,  ///< they have its givens and more
  solution,  ///< they have its givens, and no blank
};

Kinship kinship_of(std::span<const RawGrid> other, std::span<const RawGrid> puzzle,
                   const FoldedOptions& options);

/// Whether the symbols of these one or two grids can be read.
bool is_readable(std::span<const RawGrid> grids, const FoldedOptions& options);

}  // namespace sudkit
