#pragma once

#include <functional>
#include <span>

#include "formats/text/raw_grid.hpp"
#include "formats/variants/draft.hpp"

namespace sudkit {
class GridAssembler;
}

namespace sudkit::reading {

/// What `read` gives, or the error that it throws.
RawGrid variant_grid(Position position, RawGrid::Form form, const std::function<Draft()>& read);

/// Replaces a plain grid whose cells are really a samurai's board, or a jigsaw's labels.
void recognise_variant(RawGrid& grid, const FoldedOptions& options);

/// Any grid as a draft. Throws `DecodeError`.
Draft draft_of(const RawGrid& grid, const FoldedOptions& options);

/// The one grid in a part of a line, in any form.
Draft draft_in_text(std::string_view text, Position start, const FoldedOptions& options, int depth);

/// Two grids on one line are a pair.
void add_grids_of_line(std::vector<RawGrid> grids, const FoldedOptions& options,
                       GridAssembler& assembler);

/// The rules of one grid, or of each grid of a pair.
struct StatedRules {
  Layout layout;
  std::vector<Variant> variants;

  bool operator==(const StatedRules&) const = default;
};

/// Fills the entry's cells and symbols from grids of which at least one has a draft. Throws
/// `DecodeError`.
StatedRules decode_drafts(std::span<const RawGrid> grids, const FoldedOptions& options,
                          Entry& entry);

}  // namespace sudkit::reading
