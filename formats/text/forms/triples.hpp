#pragma once

#include <span>

#include "formats/text/raw_grid.hpp"

namespace sudkit {

/// One given, as it was written: counting from 0 or from 1.
struct Triple {
  int row;
  int column;
  int digit;
  Position position;
};

/// Fewer lines of three numbers are taken for something else, such as a date.
inline constexpr std::size_t fewest_triples = 4;

/// The smallest usual grid that holds these givens, or an error.
RawGrid grid_from_triples(std::span<const Triple> triples, const FoldedOptions& options);

}  // namespace sudkit
