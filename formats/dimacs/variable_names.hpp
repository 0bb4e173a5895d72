#pragma once

#include <optional>
#include <string>

#include "engine/board/puzzle.hpp"

// Variables of the classroom dialect: row, column and digit, each counted from 1. The rows of a
// pair's second grid follow those of its first.

namespace sudkit {

struct NamedCandidate {
  int row;
  int column;
  int digit;
};

/// "137", or "12_3_7" where a row can take two digits.
std::string name_variable(const Puzzle& puzzle, int cell, int digit);

/// A variant's further variables are numbered from here, clear of the names of candidates.
inline constexpr int first_auxiliary_name = 1000;

bool is_auxiliary_name(std::string_view name);

std::optional<NamedCandidate> parse_variable_name(std::string_view name);

}  // namespace sudkit
