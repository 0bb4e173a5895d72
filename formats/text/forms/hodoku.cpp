#include "formats/text/forms/hodoku.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "formats/characters.hpp"
#include "formats/text/fields.hpp"

namespace sudkit {
namespace {

constexpr std::size_t grid_cells = 81;

/// Without the "+" of placed digits.
std::vector<RawCell> cells_of(std::string_view text, Position start) {
  std::vector<RawCell> found;
  for (std::size_t at = 0; at < text.size() && found.size() <= grid_cells * grid_cells; ++at) {
    const bool is_mark = text[at] == '+' && at + 1 < text.size() && is_digit(text[at + 1]);
    if (!is_mark) found.push_back({{text[at]}, {start.line, start.column + at}});
  }
  return found;
}

bool is_library_line(const std::vector<std::string_view>& fields) {
  const auto is_technique = [](std::string_view field) {
    return field.size() >= 4 && field.size() <= 8 && is_number(field.substr(0, 4));
  };
  if (fields.size() < 4) return false;
  const bool has_all_fields = fields.size() >= 6;
  const bool starts_right = fields[0].empty() ? has_all_fields || is_technique(fields[1])
                                              : has_all_fields && is_technique(fields[0]);
  return starts_right && (is_technique(fields[1]) || std::ranges::any_of(fields, [](auto field) {
                            return field.size() > grid_cells / 2;
                          }));
}

}  // namespace

std::optional<RawGrid> read_hodoku_line(std::string_view line, std::size_t number) {
  if (!contains(line, ':') && !contains(line, '+')) return std::nullopt;
  const auto position_of = [&](std::string_view part) {
    return Position{number, static_cast<std::size_t>(part.data() - line.data()) + 1};
  };
  const std::vector<std::string_view> fields =
      split_fields(line.substr(0, line.find('#')), ':').values;
  const bool is_bare = fields.size() == 1;
  if (!is_bare && !is_library_line(fields)) return std::nullopt;
  const std::string_view text = fields[is_bare ? 0 : 3];
  RawGrid grid{
      .position = position_of(text), .side = 9, .cells = cells_of(text, position_of(text))};
  if (is_bare) {
    const bool is_marked =
        text.size() > grid_cells && text.find_first_not_of("0123456789.+") == text.npos;
    return is_marked && grid.cells.size() == grid_cells ? std::optional(grid) : std::nullopt;
  }
  if (grid.cells.size() != grid_cells) {
    return RawGrid::failure(
        grid.position,
        fmt::format("found {} cells in the third field of this HoDoKu line, expected 81",
                    grid.cells.size()));
  }

  for (const std::string_view deleted : split(fields.size() > 4 ? fields[4] : "")) {
    if (deleted.size() != 3 || !is_number(deleted) || contains(deleted, '0')) {
      return RawGrid::failure(position_of(deleted),
                              "found " + quoted_excerpt(deleted) +
                                  ", expected a deleted candidate as its digit, row and column");
    }
    if (!std::exchange(grid.from_slots, true)) {
      for (RawCell& cell : grid.cells) {
        if (cell.text == "." || cell.text == "0") cell.text = symbols_from_one.substr(0, 9);
      }
    }
    std::erase(grid.cells[(deleted[1] - '1') * 9 + deleted[2] - '1'].text, deleted[0]);
  }
  return grid;
}

}  // namespace sudkit
