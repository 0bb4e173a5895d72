#pragma once

#include "isomorph/isomorph.hpp"

namespace sudkit::minlex {

/// For a classic 9x9. `form` has its rules and size already. False, with nothing done, if there are
/// pencil marks, or a row or a column has a digit twice.
bool find_quickly(const Puzzle& puzzle, CanonicalForm& form);

}  // namespace sudkit::minlex
