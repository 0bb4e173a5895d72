#include "formats/text/size_line.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>
#include <vector>

#include "formats/characters.hpp"

namespace sudkit {

std::optional<SizeLine> SizeLine::parse(std::string_view line, std::size_t number) {
  line = trim(line, " \t,;\"");
  if (line.size() > 7) return std::nullopt;
  const auto crosses = std::ranges::count(line, 'x', to_lower);
  // "12x3" and "4,,,3" are rows of a 4x4 grid.
  const bool could_be_row = line.size() == 4 || crosses > 1 || (line.size() > 4 && crosses == 0);
  const std::vector<std::string_view> parts = split(line, "xX \t,;");
  if (could_be_row || (parts.size() != 2 && !is_number(line))) return std::nullopt;
  const int first = parse_number<int>(parts.front()).value_or(0);
  const int second = parse_number<int>(parts.back()).value_or(0);
  if (std::min(first, second) < 2 || std::max(first, second) > max_side) return std::nullopt;
  return SizeLine(first, second, crosses == 1, number);
}

bool SizeLine::apply_to(RawGrid& grid) {
  const bool must_match = std::exchange(binding_, false);
  if (first_ * second_ == grid.side) {
    grid.shape = Shape{first_, second_};
    return first_ != second_;  // a square box is the default anyway
  }
  if (must_match && (first_ != grid.side || second_ != grid.side)) {
    grid = RawGrid::failure(grid.position,
                            fmt::format("found a {0}x{0} grid, but line {1} announces {2}x{3}",
                                        grid.side, number_, first_, second_));
  }
  return false;
}

}  // namespace sudkit
