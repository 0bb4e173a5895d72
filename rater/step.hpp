#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "rater/rating.hpp"

namespace sudkit {

/// One move of a solving path.
struct Step {
  /// As "hidden single" or "X-wing".
  std::string technique;
  /// Where `can_rate`.
  std::optional<Rating> rating;
  std::optional<Candidate> placed;
  /// Without those that follow from placing a digit.
  std::vector<Candidate> removed;
  /// Why, and what follows, in words. Chains take further lines.
  std::string text;
};

/// How a puzzle spells a digit.
using SpellDigit = std::function<std::string(int)>;

}  // namespace sudkit
