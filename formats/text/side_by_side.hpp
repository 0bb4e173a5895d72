#pragma once

#include "formats/text/row.hpp"

namespace sudkit {

/// If the rows at the front hold the two grids of a pair side by side, takes them out and gives
/// the grids, or an error that stands for both. Otherwise gives nothing.
std::vector<RawGrid> take_side_by_side(Rows& rows, const FoldedOptions& options,
                                       bool more_may_follow);

}  // namespace sudkit
