#include "formats/dimacs/variable_names.hpp"

#include <fmt/format.h>

#include <vector>

#include "formats/characters.hpp"

namespace sudkit {

std::string name_variable(const Puzzle& puzzle, int cell, int digit) {
  const int extent = puzzle.layout().extent();
  const auto [grid, row, column] = puzzle.rules->place_of(cell);
  return fmt::format("{1}{0}{2}{0}{3}", puzzle.grids() * extent > 9 ? "_" : "",
                     grid * extent + row + 1, column + 1, digit + 1);
}

bool is_auxiliary_name(std::string_view name) {
  return parse_number<int>(name).value_or(0) >= first_auxiliary_name;
}

std::optional<NamedCandidate> parse_variable_name(std::string_view name) {
  std::vector<std::string_view> parts = split(name, "_");
  if (parts.size() == 1 && name.size() == 3) {
    parts = {name.substr(0, 1), name.substr(1, 1), name.substr(2)};
  }
  if (parts.size() != 3) return std::nullopt;
  const auto part = [&](std::size_t index) { return parse_number<int>(parts[index]).value_or(0); };
  const NamedCandidate candidate{part(0), part(1), part(2)};
  const auto within = [](int value, int most) { return value >= 1 && value <= most; };
  if (!within(candidate.row, 2 * max_side) || !within(candidate.column, max_side) ||
      !within(candidate.digit, max_side)) {
    return std::nullopt;
  }
  return candidate;
}

}  // namespace sudkit
