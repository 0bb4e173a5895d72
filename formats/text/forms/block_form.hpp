#pragma once

#include <span>

#include "formats/text/grid_assembler.hpp"

namespace sudkit {

struct HeldLine {
  std::string text;  ///< folded
  std::size_t number;
};

/// Lines that are held back until it is known where their form ends.
struct HeldBlock {
  std::string above;  ///< the line before them
  std::vector<HeldLine> lines;
};

/// A form of several lines that its first line gives away.
struct BlockForm {
  bool (*opens)(const HeldBlock& block, std::string_view line, const GridAssembler& assembler);
  bool (*continues)(const HeldBlock& block, std::string_view line);
  /// Whether the block can be read without waiting for another line.
  bool (*is_whole)(const HeldBlock& block, bool writer_pauses);
  /// False if the lines are not of this form after all, and must be read as any others.
  bool (*read)(const HeldBlock& block, const FoldedOptions& options, GridAssembler& assembler);
};

/// `array`, `tabular`, the matrices, and the `sudoku` environment.
extern const BlockForm latex_form;
/// A row, a column and a digit on each line.
extern const BlockForm triples_form;
/// Rows of nine characters, with a space for a blank.
extern const BlockForm spaced_rows_form;
/// A short or a long killer on several lines.
extern const BlockForm killer_rows_form;
/// The rows of a samurai, without its gaps.
extern const BlockForm samurai_rows_form;

}  // namespace sudkit
