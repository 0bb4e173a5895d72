#pragma once

#include "formats/variants/draft.hpp"

namespace sudkit::reading {

/// A game id of Solo, from Simon Tatham's puzzles: "3x3x:c4a8_5g...". Or one of its random seeds,
/// which is refused.
bool looks_like_solo(std::string_view word);
Draft read_solo(std::string_view word);

}  // namespace sudkit::reading
