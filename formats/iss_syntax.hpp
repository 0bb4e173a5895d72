#pragma once

#include <string_view>

#include "engine/board/layout.hpp"

// What the reader and the writer of ISS text must agree on.

namespace sudkit {

/// Cell names and the keys of relations go no further, but for a samurai's.
inline constexpr int largest_iss_side = 16;

/// A relation's key has one of these for each six pairs of digits.
inline constexpr std::string_view iss_key_letters =
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

/// The way that a little killer runs from the cell on the edge that names it.
constexpr Spot iss_diagonal_step(Spot first, Layout layout) {
  if (first.column == 0) return {1, 1};
  if (first.row == 0) return {1, -1};
  return {-1, first.column == layout.extent() - 1 ? -1 : 1};
}

}  // namespace sudkit
