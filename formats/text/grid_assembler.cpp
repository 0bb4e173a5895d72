#include "formats/text/grid_assembler.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>
#include <vector>

#include "formats/characters.hpp"
#include "formats/text/labels.hpp"
#include "formats/text/side_by_side.hpp"
#include "formats/variants/variant_grid.hpp"

namespace sudkit {
namespace {

/// Enough rows to see past a 64x64 pair, and twice that before any are released.
constexpr std::size_t lookahead = 2 * max_side + 8;

/// The move log that Simple Sudoku saves below its grid: "I455", "E290023".
bool is_logged_move(std::string_view line) {
  line = trim(line);
  return line.size() >= 4 && line.size() <= 8 && contains("IE", line[0]) &&
         is_number(line.substr(1));
}

std::string wrong_row_count(const Block& block, int side) {
  const int rows = static_cast<int>(block.rows.size());
  if (rows == 1) {
    return fmt::format("found one line of {} cells, expected a whole puzzle or more rows", side);
  }
  const std::string found =
      fmt::format("found {} rows of {} cells, expected {} rows", rows, side, side);
  if (2 * rows == side && default_shape(rows)) {
    return found + "; for two grids side by side, pass --pair";
  }
  if (rows > side + side / 2) return found + " for each grid";
  return rows > side && default_shape(rows) ? fmt::format("{}, or {} cells in each", found, rows)
                                            : found;
}

}  // namespace

void GridAssembler::add(const ScannedLine& scanned, std::string_view line, std::size_t number) {
  if (scanned.kind == ScannedLine::Kind::gap) {
    ++gap_;
    return;
  }
  // After an early slip, the rest of such a puzzle looks like a remark beside a few cells.
  const bool is_stump = scanned.annotated && scanned.filled() < 9 && line.size() > max_side &&
                        scanned.word.empty() && has_spaces_as_blanks(line);
  if (scanned.kind == ScannedLine::Kind::title || is_stump) return add_title(scanned, line, number);
  const bool after_classic_grid = !rows_.empty() && rows_.back().width == 9;
  if (after_classic_grid && is_logged_move(line)) {
    ++gap_;
    return;
  }
  if (scanned.separated || !read_size_line(line, number)) add_row(Row::from(scanned, line, number));
}

void GridAssembler::add_title(const ScannedLine& scanned, std::string_view line,
                              std::size_t number) {
  // In the middle of a grid, a line of the right width or a few digits is a damaged row.
  if (!rows_.empty() && gap_ == 0 && !rows_.back().filler()) {
    const Row& earlier = rows_[rows_.size() - std::min<std::size_t>(rows_.size(), 2)];
    const int side = std::max(
        {rows_.back().filled(),
         earlier.has_written_blank() && rows_.back().gap_before == 0 ? earlier.filled() : 0, 1});
    const auto written = std::ranges::count_if(rows_, [](const Row& row) { return !row.filler(); });
    const bool damaged = scanned.filled() == side || std::ranges::none_of(line, is_letter);
    if (written % side != 0 && written > 1 && damaged) {
      return add_row(Row::from(scanned, line, number));
    }
  }
  const bool among_one_liners = rows_.empty() && last_line_cells_ > 0;
  if (among_one_liners || is_dotted_name(line)) add_note(passed_over_.note_for(line, number));
  if (read_size_line(line, number)) return;
  finish();
  if (std::optional<RawGrid> failure = passed_over_.add(line, number, among_one_liners)) {
    next_note_.clear();
    grids_.push_back(std::move(*failure));
  }
}

bool GridAssembler::read_size_line(std::string_view line, std::size_t number) {
  const std::optional<SizeLine> size_line = SizeLine::parse(line, number);
  if (!size_line) return false;
  finish();
  size_line_ = size_line;
  return true;
}

/// The side of the puzzle that this row would be on its own, or 0.
int GridAssembler::small_side(const Row& row) const {
  const int cells = row.length();
  return options_.pair && cells == 32 ? min_side : side_with_cells(cells);
}

void GridAssembler::add_row(Row row) {
  row.gap_before = std::exchange(gap_, 0);
  if (!row.filler()) passed_over_.saw_cells();
  const int widest_row =
      row.separated ? max_side : std::max<int>(symbols_from_zero.size(), options_.side());
  const int small = small_side(row);
  const bool too_wide =
      row.filled() > widest_row || (row.length() > max_side && small != 0 && !row.cells.empty());
  if (too_wide && row.filler()) {
    // A long run of dashes is a rule, unless it has exactly the length of a puzzle.
    if (small == 0 || !rows_.empty() || (last_line_cells_ >= 0 && last_line_cells_ != row.width)) {
      gap_ = row.gap_before + 1;
      return;
    }
    return emit_one_line(
        std::move(row),
        "this line of marks was read as an empty grid; start it with # if it is a rule");
  }
  if (too_wide) {
    finish();
    return emit_one_line(std::move(row));
  }
  if (rows_.empty() && small != 0 && !row.filler()) {
    const bool follows_its_like =
        last_line_cells_ == row.filled() && leaning_of(row, small) != Leaning::row;
    if (options_.side() == small || (follows_its_like && options_.side() == 0)) {
      return emit_one_line(std::move(row));
    }
  }
  rows_.push_back(std::move(row));
  if (rows_.size() >= 2 * lookahead) release(Moment::overflow);
}

bool GridAssembler::add_word(std::string_view word, Position position, std::string id) {
  std::vector<RawGrid> grids = grids_in_word(word, position, options_);
  if (grids.empty()) return false;
  grids.front().id = std::move(id);
  for (RawGrid& grid : grids) add_grid(std::move(grid), static_cast<int>(word.size()));
  return true;
}

void GridAssembler::add_pair(Row first, Row second) {
  finish();
  const std::size_t before = grids_.size();
  emit_one_line(std::move(first));
  emit_one_line(std::move(second));
  if (grids_.size() == before + 2 && grids_.back().grids == 1) grids_[before].opens_pair = true;
}

void GridAssembler::add_grid(RawGrid grid, int line_cells) {
  finish();
  passed_over_.saw_cells();
  if (line_cells != 0) last_line_cells_ = line_cells;
  emit(std::move(grid));
}

void GridAssembler::add_note(std::string_view note) { append_note(note, next_note_); }

void GridAssembler::add_failure(Position position, std::string error, int grids) {
  finish();
  grids_.push_back(RawGrid::failure(position, std::move(error), grids));
}

void GridAssembler::release(Moment moment) {
  while (rows_.size() > (moment == Moment::overflow ? lookahead : 0)) {
    if (release_rearranged(moment)) continue;
    const SmallLineReading reading = judge_front(moment);
    if (reading.kind == SmallLineReading::Kind::undecided) return;
    if (reading.kind == SmallLineReading::Kind::puzzle) {
      emit_one_line(std::move(rows_.front()), reading.note);
      rows_.pop_front();
      continue;
    }
    const std::string notes_before = next_note_;
    add_note(reading.note);
    if (!release_block(moment)) {
      next_note_ = notes_before;
      return;
    }
  }
}

/// Takes off labels, and releases a pair that stands side by side. True if rows were taken.
bool GridAssembler::release_rearranged(Moment moment) {
  add_note(remove_labels(rows_, options_, moment == Moment::pause));
  if (rows_.empty()) return true;
  std::vector<RawGrid> pair = take_side_by_side(rows_, options_, moment == Moment::pause);
  for (RawGrid& grid : pair) emit(std::move(grid));
  return !pair.empty();
}

/// Whether the first waiting line is a row, as nearly all are, or a small puzzle by itself.
SmallLineReading GridAssembler::judge_front(Moment moment) const {
  using Kind = SmallLineReading::Kind;
  const Row& front = rows_.front();
  const int small = front.filler() ? 0 : small_side(front);
  if (small == 0) return {Kind::row};
  if (options_.side() != 0) return {options_.side() == small ? Kind::puzzle : Kind::row};
  return judge_small_line(rows_, small,
                          {last_line_cells_ == front.length(), moment == Moment::pause});
}

/// A count, "16x16 puzzles" or "800x600 PNG": cells by their looks, but not by their company.
bool GridAssembler::is_stray_title(const Block& block, const RowLayout& layout) const {
  const Row& first = *block.rows.front();
  const auto others = std::ssize(block.rows) - 1;
  const bool is_plain_number =
      !first.cells.empty() && first.cells.front().text != "0" &&
      std::ranges::all_of(first.cells, [](const RawCell& cell) { return is_number(cell.text); });
  const bool may_be_title = first.filled() < 8 && (is_plain_number || first.annotated);
  const bool has_punctuation = std::ranges::any_of(first.cells, [](const RawCell& cell) {
    return cell.text.size() == 1 && !is_symbol(cell.text[0]) && !is_blank_mark(cell.text[0]);
  });
  if (others == 0) {
    if (first.annotated && has_punctuation && !first.separated && !first.has_cell(".")) return true;
    return may_be_title && (first.filled() == 1 || !first.separated) &&
           (first.annotated || last_line_cells_ <= 0 || rows_.size() > 1);
  }
  const bool is_unlike =
      !layout.fits(first) && !first.separated && (first.annotated || block.rows[1]->separated);
  return others % layout.side == 0 &&
         (is_unlike || (may_be_title && first.filled() < layout.side - 1));
}

bool GridAssembler::release_block(Moment moment) {
  const RowLayout layout = find_layout(rows_, options_.side(), moment != Moment::pause);
  if (moment != Moment::pause) {
    remove_empty_rows_around_grids(rows_, layout, moment == Moment::overflow);
  }
  Block block = find_block(rows_, layout, options_.pair);
  const auto side = static_cast<std::size_t>(layout.side);
  if (moment == Moment::overflow && block.consumed == rows_.size() && block.rows.size() > side) {
    block.rows.resize(side);
    if (!std::exchange(noted_long_run_, true)) {
      add_note(fmt::format(
          "rows run on without a gap, so they are cut into grids of {}; a missing row would show "
          "only at the end",
          side));
    }
    block.consumed =
        std::ranges::find(rows_, block.rows.back(), [](const Row& row) { return &row; }) -
        rows_.begin() + 1;
  }
  const bool whole = !block.rows.empty() && block.rows.size() % side == 0 && layout.side > 1;
  const bool only_fillers =
      std::ranges::all_of(block.rows, [](const Row* row) { return row->filler().has_value(); });

  if (whole) {
    for (std::size_t first = 0; first < block.rows.size(); first += side) {
      emit(make_grid(std::span(block.rows).subspan(first, side), layout, options_.side()));
    }
    last_line_cells_ = 0;
  } else if (!only_fillers && block.rows.size() > 1 && is_stray_title(block, layout)) {
    block.consumed = pass_over_front();
  } else if (moment == Moment::pause) {
    return false;
  } else if (only_fillers) {
    block.consumed = std::max<std::size_t>(block.consumed, 1);
  } else if (is_stray_title(block, layout)) {
    block.consumed = std::max(block.consumed, pass_over_front());
  } else if (const Row& first = rows_.front(); !first.separated && !first.filler() &&
                                               (first.width > 25 || last_line_cells_ > 0) &&
                                               (2 * std::ssize(block.rows) < first.width)) {
    emit_one_line(first);  // a one-line puzzle that was cut short
    block.consumed = 1;
  } else {
    const int grids = std::max(1, static_cast<int>((block.rows.size() + side / 2) / side));
    emit(
        RawGrid::failure(block.rows.front()->position, wrong_row_count(block, layout.side), grids));
  }
  rows_.erase(rows_.begin(), rows_.begin() + static_cast<std::ptrdiff_t>(block.consumed));
  return true;
}

/// Notes a first row that is taken for a title, unless it is a number above the first puzzle.
/// Returns the number of rows that this uses up.
std::size_t GridAssembler::pass_over_front() {
  const Row& row = rows_.front();
  std::string text;
  for (const RawCell& cell : row.cells) text += cell.text;
  if (!row.annotated && (last_line_cells_ > 0 || !is_number(text) || text.size() >= 8)) {
    add_note(passed_over_.note_for(text, row.position.line));
  }
  return 1;
}

void GridAssembler::emit_one_line(Row row, const std::string& note) {
  const int likely_side = side_with_cells(std::max(last_line_cells_, 0));
  if (side_with_cells(row.filled()) != 0 || last_line_cells_ <= 0) last_line_cells_ = row.filled();
  for (RawGrid& grid : wide_rows_.read(std::move(row), options_, likely_side)) {
    grid.add_note(note);
    emit(std::move(grid));
  }
}

void GridAssembler::emit(RawGrid grid) {
  if (!next_note_.empty()) grid.add_note(std::exchange(next_note_, {}));
  reading::recognise_variant(grid, options_);
  if (grid.draft) size_line_.reset();
  if (size_line_ && grid.error.empty() && !size_line_->apply_to(grid)) size_line_.reset();
  grids_.push_back(std::move(grid));
}

}  // namespace sudkit
