#pragma once

#include "engine/search/cover.hpp"

namespace sudkit {

inline constexpr int no_field = -1;

/// Writes `from` less the rivals to `to`, and there places every single that follows, naked or
/// hidden. Each is appended to `trail`, which needs one entry to spare. Returns a field that was
/// left with no candidate, or `no_field`. The order of all this is the same at every SIMD level.
using PlaceSingles = int(const Cover& cover, const Word* from, const Rivals& rivals, Word* to,
                         int*& trail);

PlaceSingles* place_singles_function();

}  // namespace sudkit
