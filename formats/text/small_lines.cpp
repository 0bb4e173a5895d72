#include "formats/text/small_lines.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "formats/characters.hpp"
#include "formats/text/resemblance.hpp"

namespace sudkit {
namespace {

struct Votes {
  int lines = 0;
  int for_rows = 0;
  int for_puzzles = 0;
};

/// Counts all lines as long as the first, and polls one large grid's worth of them.
Votes poll(const Rows& rows, int small_side) {
  const int large_side = rows.front().length();
  Votes votes;
  for (const Row& row : rows) {
    if ((row.width != large_side && row.filled() != large_side) || ++votes.lines > large_side) {
      continue;
    }
    const Leaning leaning = leaning_of(row, small_side);
    votes.for_rows += static_cast<int>(leaning == Leaning::row);
    votes.for_puzzles += static_cast<int>(leaning == Leaning::puzzle);
  }
  return votes;
}

std::string doubt(int cells, int chosen_side, int other_side) {
  return fmt::format("lines of {0} cells were read as {1}x{1}; for {2}x{2}, pass --box {3}", cells,
                     chosen_side, other_side, box_name(*default_shape(other_side)));
}

}  // namespace

Leaning leaning_of(const Row& row, int small_side) {
  std::set<std::string> seen;
  bool repeats = false;
  for (const RawCell& cell : row.cells) {
    if (std::ranges::all_of(cell.text, may_be_blank)) continue;
    const auto is_small = [&](char c) {
      return to_upper(c) - (is_letter(c) ? 'A' : '1') < small_side;
    };
    if (!std::ranges::all_of(cell.text, is_small)) return Leaning::row;
    // "12" may be a number of the large grid, but "134" can only be candidates of the small one.
    const bool too_large = parse_number<int>(cell.text).value_or(0) > row.length();
    if (cell.text.size() > 1 && !too_large &&
        (row.has_written_blank() || !is_candidate_list(cell.text))) {
      return Leaning::row;
    }
    repeats = !seen.insert(cell.text).second || repeats;
  }
  return repeats ? Leaning::puzzle : Leaning::neither;
}

SmallLineReading judge_small_line(const Rows& rows, int small_side, SmallLineContext context) {
  const int large_side = rows.front().length();
  const bool separated = rows.front().separated;
  const Votes votes = poll(rows, small_side);
  const bool half_a_grid = 2 * votes.lines >= large_side;

  // A bare line on its own with a large symbol is more likely a slip than one row of a lost grid.
  const bool alone = votes.lines == 1 && !separated && !context.is_paused;
  if (votes.for_rows > votes.for_puzzles && !alone && (half_a_grid || !context.follows_its_like)) {
    return {SmallLineReading::Kind::row};
  }
  if (context.follows_its_like) return {SmallLineReading::Kind::puzzle};

  // One repeat may be a clash in a large grid that is otherwise nearly empty.
  if (votes.for_puzzles <= 1) {
    if (separated && half_a_grid) return {SmallLineReading::Kind::row};
    if (votes.lines == large_side || votes.lines == 2 * large_side) {
      return {SmallLineReading::Kind::row, doubt(large_side, large_side, small_side)};
    }
  }
  if (votes.for_puzzles > 0) return {SmallLineReading::Kind::puzzle};
  if (context.is_paused && separated) return {SmallLineReading::Kind::undecided};
  const bool doubtful = context.is_paused || separated || half_a_grid;
  return {SmallLineReading::Kind::puzzle,
          doubtful ? doubt(large_side, small_side, large_side) : ""};
}

}  // namespace sudkit
