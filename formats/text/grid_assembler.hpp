#pragma once

#include <optional>
#include <span>

#include "formats/text/row_layout.hpp"
#include "formats/text/size_line.hpp"
#include "formats/text/small_lines.hpp"

namespace sudkit {

/// Gathers lines of cells into grids. Rows wait here until what follows them shows where their
/// grid ends, so that a grid with a row too many or too few is an error and not a misreading.
class GridAssembler {
 public:
  /// Finished grids and errors are appended to `grids`.
  GridAssembler(const ReadOptions& options, std::deque<RawGrid>& grids)
      : options_(options), grids_(grids) {}

  void add(const ScannedLine& scanned, std::string_view line, std::size_t number);

  /// A line that is known to be a whole puzzle or a failed one.
  void add_one_line(Row row);
  void add_failure(Position position, std::string error, int grids = 1);

  /// Nothing more belongs to the waiting rows.
  void finish() { release(Moment::end); }

  /// The writer has paused, perhaps for an answer: gives up whatever is whole.
  void pause() { release(Moment::pause); }

  /// Tells of a 9x9 line that the reader took by its fast path.
  void saw_classic_line() { last_line_cells_ = 81; }

  /// Whether a 9x9 line would need nothing from here.
  bool is_neutral() const { return rows_.empty() && !size_line_; }

 private:
  enum class Moment { end, pause, overflow };

  bool read_size_line(std::string_view line, std::size_t number);
  void add_title(const ScannedLine& scanned, std::string_view line, std::size_t number);
  void add_row(Row row);
  int small_side(const Row& row) const;

  void release(Moment moment);
  SmallLineReading judge_front(Moment moment) const;
  bool release_block(Moment moment);
  bool is_stray_title(const Block& block, const RowLayout& layout) const;

  void emit_one_line(Row row, const std::string& note = {});
  void emit(RawGrid grid);

  const ReadOptions& options_;
  std::deque<RawGrid>& grids_;
  Rows rows_;
  int gap_ = 0;
  std::optional<SizeLine> size_line_;
  std::string next_note_;
  bool noted_long_run_ = false;
  /// The length of the last puzzle if it was on one line; 0 after a grid, -1 before any puzzle.
  int last_line_cells_ = -1;
};

}  // namespace sudkit
