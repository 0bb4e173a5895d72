#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "rater/rating.hpp"

namespace sudkit {

/// A digit in a cell, both counting from 0.
struct CellDigit {
  int cell;
  int digit;

  constexpr bool operator==(const CellDigit&) const = default;
};

/// One move of a solving path.
struct Step {
  /// As "hidden single" or "X-wing".
  std::string technique;
  /// Where `can_rate`.
  std::optional<Rating> rating;
  std::optional<CellDigit> placed;
  /// Without those that follow from placing a digit.
  std::vector<CellDigit> removed;
  /// Why, and what follows, in words. Chains take further lines.
  std::string text;
};

/// How a puzzle spells a digit.
using SpellDigit = std::function<std::string(int)>;

}  // namespace sudkit
