#pragma once

#include <span>

#include "formats/text/raw_grid.hpp"

namespace sudkit {

struct DecodeError {
  Position position;
  std::string cause;
  std::string_view file;  ///< empty for that of the first grid
};

/// Works out which symbols the grids use, and fills the entry's cells, symbols and note.
/// Throws `DecodeError`.
void read_symbols(std::span<const RawGrid> grids, const FoldedOptions& options, Entry& entry);

}  // namespace sudkit
