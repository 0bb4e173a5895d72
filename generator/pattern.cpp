#include "generator/pattern.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "engine/run/ending.hpp"

namespace sudkit {
namespace {

bool is_among(std::string_view marks, char mark) { return marks.find(mark) != marks.npos; }

Refusal stray_mark(char mark, int line, int column) {
  const bool is_visible = mark > ' ' && mark < '\x7f';
  return Refusal(fmt::format(
      "line {}, column {} of the pattern has {}, where x is a clue and . an empty cell", line,
      column, is_visible ? fmt::format("'{}'", mark) : "a character that is not plain text"));
}

}  // namespace

Pattern::Pattern(std::string_view text) {
  constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";
  if (text.starts_with(byte_order_mark)) text.remove_prefix(byte_order_mark.size());
  int line = 1;
  int column = 0;
  bool in_comment = false;
  char before = '\0';
  for (const char mark : text) {
    ++column;
    if (is_among("\r\n", mark)) {
      line += mark == '\r' || before != '\r';
      column = 0;
      in_comment = false;
    } else if (in_comment || (mark == '#' && column == 1)) {
      in_comment = true;
    } else if (is_among("xX123456789.0-_", mark)) {
      has_clue_.push_back(!is_among(".0-_", mark));
    } else if (!is_among(" \t", mark)) {
      throw stray_mark(mark, line, column);
    }
    before = mark;
  }
  if (has_clue_.empty()) throw Refusal("the pattern has no cells");
}

int Pattern::clues(const Rules& rules) const {
  return static_cast<int>(
      std::ranges::count_if(rules.every_cell(), [&](int cell) { return has_clue(cell); }));
}

bool Pattern::is_empty_line(const Rules& rules, int line, bool is_row) const {
  return std::ranges::none_of(rules.every_cell(), [&](int cell) {
    const Place place = rules.place_of(cell);
    return (is_row ? place.row : place.column) == line && has_clue(cell);
  });
}

std::optional<std::string> Pattern::why_lines_can_swap(const Rules& rules, bool are_rows) const {
  const int together = are_rows ? rules.shape().box_height : rules.shape().box_width;
  std::optional<int> last_empty;
  for (int line = 0; line < rules.digits(); ++line) {
    if (!is_empty_line(rules, line, are_rows)) continue;
    if (last_empty && *last_empty / together == line / together) {
      return fmt::format(
          "{} {} and {} of the pattern are empty and in one {}, so swapping them would always give "
          "a second solution",
          are_rows ? "rows" : "columns", *last_empty + 1, line + 1, are_rows ? "band" : "stack");
    }
    last_empty = line;
  }
  return std::nullopt;
}

std::optional<std::string> Pattern::why_unfit(const Rules& rules, bool keeps_boxes) const {
  const auto cells = std::ssize(has_clue_);
  if (cells != rules.cells() && cells != rules.layout().cells()) {
    return fmt::format("the pattern has {} cells, but the grid has {}{}", cells,
                       rules.layout().cells(),
                       rules.grids() == 1 ? "" : fmt::format(" and the pair {}", rules.cells()));
  }
  if (!keeps_boxes || !rules.is_plain()) return std::nullopt;
  const std::optional<std::string> reason = why_lines_can_swap(rules, true);
  return reason ? reason : why_lines_can_swap(rules, false);
}

}  // namespace sudkit
