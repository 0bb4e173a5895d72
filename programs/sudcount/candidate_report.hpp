#pragma once

#include <string>

#include "counter/counter.hpp"
#include "formats/entry.hpp"

namespace sudkit {

/// The grid of candidates, for people to read and for sudkit to read back. A variant's grid is in
/// comments, above a line that also has its rules.
std::string candidate_grid(const CandidateCounts& counts, const Symbols& symbols);

/// A JSON list for each cell, with a decimal string for each digit, or null where it is undecided.
std::string candidate_lists(const CandidateCounts& counts);

}  // namespace sudkit
