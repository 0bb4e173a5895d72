#pragma once

#include <string>

#include "formats/entry.hpp"
#include "rater/rater.hpp"

namespace sudkit {

/// Numbered lines, with a last one that says so if they do not reach the solution.
std::string steps_in_words(const Entry& entry, const Rated& rated);

/// A JSON list.
std::string steps_as_json(const Entry& entry, const Rated& rated);

/// A JSON number, or null. A lower bound is null too, so that it cannot pass for a rating.
std::string rating_as_json(const std::optional<Rating>& rating);

}  // namespace sudkit
