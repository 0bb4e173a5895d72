#include "formats/json/kinship.hpp"

#include <algorithm>
#include <optional>

#include "formats/text/grid_decoder.hpp"

namespace sudkit {
namespace {

std::optional<Puzzle> decoded(std::span<const RawGrid> grids, const FoldedOptions& options) {
  if (grids.empty() || grids.size() > 2) return std::nullopt;
  Entry entry;
  decode_grids(grids, options, entry);
  return entry.failed() ? std::nullopt : std::optional(std::move(entry.puzzle));
}

}  // namespace

Kinship kinship_of(std::span<const RawGrid> other, std::span<const RawGrid> puzzle,
                   const FoldedOptions& options) {
  if (other.size() != puzzle.size()) return Kinship::none;
  const std::optional<Puzzle> inner = decoded(other, options);
  const std::optional<Puzzle> outer = decoded(puzzle, options);
  const auto is_within = [](DigitSet part, DigitSet whole) { return (part & ~whole) == 0; };
  if (!inner || !outer || !std::ranges::equal(inner->cells, outer->cells, is_within)) {
    return Kinship::none;
  }
  if (inner->cells == outer->cells) return Kinship::copy;
  return inner->clues() == inner->size() ? Kinship::solution : Kinship::progress;
}

bool is_readable(std::span<const RawGrid> grids, const FoldedOptions& options) {
  return decoded(grids, options).has_value();
}

}  // namespace sudkit
