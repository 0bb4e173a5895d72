#pragma once

#include <optional>
#include <span>

#include "formats/text/passed_over.hpp"
#include "formats/text/row_layout.hpp"
#include "formats/text/size_line.hpp"
#include "formats/text/small_lines.hpp"
#include "formats/text/wide_rows.hpp"

namespace sudkit {

inline constexpr std::string_view second_puzzle_error =
    "found a second puzzle on this line; for a pair, pass --pair";

/// Gathers lines of cells into grids. Rows wait here until what follows them shows where their
/// grid ends, so that a grid with a row too many or too few is an error and not a misreading.
class GridAssembler {
 public:
  /// Finished grids and errors are appended to `grids`.
  GridAssembler(const FoldedOptions& options, std::deque<RawGrid>& grids)
      : options_(options), grids_(grids) {}

  void add(const ScannedLine& scanned, std::string_view line, std::size_t number);

  void add_row(Row row);

  /// False if `word` is not plainly a whole puzzle, and nothing was added.
  bool add_word(std::string_view word, Position position, std::string id = {});
  /// Two lines that are each known to be a whole grid or a failed one.
  void add_pair(Row first, Row second);
  /// A grid or an error from another parser. `line_cells` is its length if it was on one line.
  void add_grid(RawGrid grid, int line_cells = 0);
  void add_failure(Position position, std::string error, int grids = 1);
  /// For the next grid.
  void add_note(std::string_view note);

  /// Nothing more belongs to the waiting rows.
  void finish() { release(Moment::end); }

  /// The writer has paused, perhaps for an answer: gives up whatever is whole.
  void pause() { release(Moment::pause); }

  /// Tells of a 9x9 line that the reader took by its fast path.
  void saw_classic_line() {
    last_line_cells_ = 81;
    passed_over_.saw_cells();
  }

  /// Whether a 9x9 line would need nothing from here.
  bool is_neutral() const { return rows_.empty() && !size_line_ && next_note_.empty(); }
  bool is_between_grids() const { return rows_.empty() || gap_ > 0; }

 private:
  enum class Moment { end, pause, overflow };

  bool read_size_line(std::string_view line, std::size_t number);
  void add_title(const ScannedLine& scanned, std::string_view line, std::size_t number);
  int small_side(const Row& row) const;

  void release(Moment moment);
  SmallLineReading judge_front(Moment moment) const;
  bool release_rearranged(Moment moment);
  bool release_block(Moment moment);
  bool is_stray_title(const Block& block, const RowLayout& layout) const;

  std::size_t pass_over_front();

  void emit_one_line(Row row, const std::string& note = {});
  void emit(RawGrid grid);

  const FoldedOptions& options_;
  std::deque<RawGrid>& grids_;
  Rows rows_;
  int gap_ = 0;
  std::optional<SizeLine> size_line_;
  std::string next_note_;
  PassedOver passed_over_;
  WideRows wide_rows_;
  bool noted_long_run_ = false;
  /// The length of the last puzzle if it was on one line; 0 after a grid, -1 before any puzzle.
  int last_line_cells_ = -1;
};

}  // namespace sudkit
