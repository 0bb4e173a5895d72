#pragma once

#include "isomorph/isomorph.hpp"

namespace sudkit::minlex {

/// For any givens of a plain grid up to 9x9: tries each order of the columns, and under it the rows
/// one by one. `form` has the puzzle's rules and size already.
void find_plainly(const Puzzle& puzzle, CanonicalForm& form);

}  // namespace sudkit::minlex
