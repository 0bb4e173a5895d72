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

bool Pattern::marks_gaps(Layout layout) const {
  const int drawn = layout.extent() * layout.extent();
  return layout.is_samurai() && std::ssize(has_clue_) % drawn == 0;
}

bool Pattern::has_clue(const Rules& rules, int cell) const {
  const Place place = rules.place_of(cell);
  const int extent = rules.layout().extent();
  const int in_drawing = (place.grid * extent + place.row) * extent + place.column;
  return has_clue_[(marks_gaps(rules.layout()) ? in_drawing : cell) % has_clue_.size()];
}

int Pattern::clues(const Rules& rules) const {
  return static_cast<int>(
      std::ranges::count_if(rules.every_cell(), [&](int cell) { return has_clue(rules, cell); }));
}

std::optional<std::string> Pattern::why_unfit(const Rules& rules) const {
  const Layout layout = rules.layout();
  const int marks = static_cast<int>(has_clue_.size());
  const int for_one = marks_gaps(layout) ? layout.extent() * layout.extent() : layout.cells();
  if (marks != for_one && marks != for_one * rules.grids()) {
    return fmt::format("the pattern has {} cells, but the grid has {}{}", marks, layout.cells(),
                       rules.grids() == 1 ? "" : fmt::format(" and the pair {}", rules.cells()));
  }
  for (int mark = 0; marks_gaps(layout) && mark < marks; ++mark) {
    const Spot spot{mark % for_one / layout.extent(), mark % layout.extent()};
    if (has_clue_[mark] && layout.cell_at(spot) < 0) {
      return fmt::format("the pattern has a clue at r{}c{}, between the squares", spot.row + 1,
                         spot.column + 1);
    }
  }
  return std::nullopt;
}

/// Whether it is empty in every grid, and crosses no other square of a samurai.
bool Pattern::is_free_line(const Rules& rules, Spot start, Spot step) const {
  Spot spot = start;
  for (int along = 0; along < rules.digits(); ++along, spot = spot + step) {
    for (int grid = 0; grid < rules.grids(); ++grid) {
      const int cell = rules.cell_at({grid, spot.row, spot.column});
      if (has_clue(rules, cell) || rules.houses_of(cell).size() > 3) return false;
    }
  }
  return true;
}

std::optional<std::string> Pattern::why_lines_can_swap(const Rules& rules, Spot corner,
                                                       bool are_rows) const {
  const int together = are_rows ? rules.shape().box_height : rules.shape().box_width;
  const int first = 1 + (are_rows ? corner.row : corner.column);
  std::optional<int> last_free;
  for (int line = 0; line < rules.digits(); ++line) {
    const bool is_free = are_rows ? is_free_line(rules, corner + Spot{line, 0}, {0, 1})
                                  : is_free_line(rules, corner + Spot{0, line}, {1, 0});
    if (!is_free) continue;
    if (last_free && *last_free / together == line / together) {
      return fmt::format(
          "{} {} and {} of the pattern are empty in one {}, so swapping them would always give "
          "a second solution",
          are_rows ? "rows" : "columns", first + *last_free, first + line,
          are_rows ? "band" : "stack");
    }
    last_free = line;
  }
  return std::nullopt;
}

std::optional<std::string> Pattern::why_never_unique(const Rules& rules) const {
  const auto has_more_rules = [](const Variant& variant) { return variant != Variant{}; };
  if (std::ranges::any_of(rules.variants(), has_more_rules)) return std::nullopt;
  for (const Spot corner : rules.layout().corners()) {
    for (const bool are_rows : {true, false}) {
      if (auto reason = why_lines_can_swap(rules, corner, are_rows)) return reason;
    }
  }
  return std::nullopt;
}

}  // namespace sudkit
