#include "formats/sheets/rule_signs.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>

#include "engine/rules/kinds.hpp"
#include "engine/rules/whole_grid.hpp"
#include "formats/sheets/line_signs.hpp"

namespace sudkit {
namespace {

constexpr Fill parity_grey{"#D4D4D4"};
constexpr Pen fine_pen{"black", 0.025, Pen::Ends::round};

void draw_diagonals(const Sign& sign) {
  const Layout layout = sign.pad.layout();
  const double side = layout.side();
  const double rise = sign.rule.kind == &rule::rising_diagonal ? side : 0;
  for (const Spot spot : layout.corners()) {
    const Point corner = CellPad::centre_of(spot) - Point{0.5, 0.5};
    sign.pad.line({corner + Point{0, rise}, corner + Point{side, side - rise}},
                  {sign.colour, 0.05});
  }
}

void draw_windows(const Sign& sign) {
  for (const auto& window : rule::windows(sign.pad.layout())) {
    sign.pad.shade(window, {sign.colour, 0.35});
    // A samurai's windows touch and overlap.
    if (sign.pad.layout().is_samurai()) {
      sign.pad.outline(window, {sign.colour, 0.05, Pen::Ends::square});
    }
  }
}

void draw_shading(const Sign& sign) { sign.pad.shade(sign.rule.cells, {sign.colour, 0.5}); }

void draw_shaded_region(const Sign& sign) {
  draw_shading(sign);
  sign.pad.outline(sign.rule.cells, {"#999", 0.025, Pen::Ends::square});
}

/// Shapes that are mere shifts of one another need no letters to match their cells.
void draw_equal_parts(const Sign& sign) {
  const std::vector<int>& cells = sign.rule.cells;
  const std::size_t size = cells.size() / sign.rule.values[0];
  const auto offset_of = [&](std::size_t index) {
    return sign.pad.layout().spot_of(cells[index]) -
           sign.pad.layout().spot_of(cells[index - index % size]);
  };
  bool are_shifts = true;
  for (std::size_t index = size; index < cells.size(); ++index) {
    are_shifts = are_shifts && offset_of(index) == offset_of(index % size);
  }
  draw_shading(sign);
  for (std::size_t index = 0; index < cells.size(); ++index) {
    if (index % size == 0) {
      sign.pad.outline(std::span(cells).subspan(index, size),
                       {sign.colour, 0.04, Pen::Ends::square});
    }
    if (sign.rule.kind == &rule::same_values) {
      sign.pad.footnote(cells[index], fmt::format("#{}", index / size + 1));
    } else if (!are_shifts) {
      sign.pad.footnote(cells[index], {static_cast<char>('a' + index % size % 26)});
    }
  }
}

void draw_cell_signs(const Sign& sign) {
  for (const Point centre : sign.pad.centres_of(sign.rule.cells)) {
    if (sign.rule.kind == &rule::odd) {
      sign.pad.circle(centre, 0.38, parity_grey);
    } else if (sign.rule.kind == &rule::even) {
      sign.pad.rectangle(centre, 0.72, 0.72, parity_grey);
    } else {
      sign.pad.circle(centre, 0.38, {}, {sign.colour, 0.06});
    }
  }
}

void draw_fortress(const Sign& sign) {
  const Layout layout = sign.pad.layout();
  const bool points_out = sign.rule.kind == &rule::maximum;
  sign.pad.shade(sign.rule.cells, {sign.colour, 0.6});
  for (const int cell : sign.rule.cells) {
    for (const Spot step : side_steps) {
      const int outer = layout.cell_at(layout.spot_of(cell) + step);
      if (outer < 0 || std::ranges::count(sign.rule.cells, outer) > 0) continue;
      const Point out = sign.pad.centre_of(outer) - sign.pad.centre_of(cell);
      sign.pad.chevron(sign.pad.centre_of(cell) + out * (points_out ? 0.43 : 0.33),
                       out * (points_out ? 1 : -1), 0.1, fine_pen);
    }
  }
}

/// The parts of a scattered cage share a letter.
void draw_labelled_cage(const Sign& sign, const std::string& label, const Pen& pen) {
  const auto parts = writing::parts_of(sign.rule.cells, sign.pad.layout());
  const std::string tag = parts.size() > 1 ? sign.pad.next_tag() : "";
  sign.pad.outline(sign.rule.cells, pen);
  sign.pad.label(parts[0][0], tag.empty() || label.empty() ? tag + label : tag + ':' + label);
  for (const std::vector<int>& part : std::span(parts).subspan(1)) sign.pad.label(part[0], tag);
}

void draw_cage(const Sign& sign) {
  const int total = sign.rule.values[0];
  draw_labelled_cage(sign, total == 0 ? "" : std::to_string(total),
                     {"black", 0.022, Pen::Ends::flat, 0.089});
}

void draw_sum_cage(const Sign& sign) {
  const std::vector<int>& values = sign.rule.values;
  draw_labelled_cage(sign, std::to_string(values[0]), {"black", 0.035, Pen::Ends::flat, 0.035});
  std::map<int, int> factors;
  for (std::size_t index = 0; index < sign.rule.cells.size(); ++index) {
    factors[sign.rule.cells[index]] += values.size() > 1 ? values[index + 1] : 1;
  }
  for (const auto& [cell, factor] : factors) {
    if (factor != 1) sign.pad.footnote(cell, fmt::format("\u00D7{}", factor));
  }
}

void draw_listing_cage(const Sign& sign) {
  const std::string_view between = sign.pad.layout().side() > 9 ? "," : "";
  draw_labelled_cage(sign, fmt::to_string(fmt::join(sign.rule.values, between)),
                     {sign.colour, 0.04, Pen::Ends::flat, 0.089});
}

void draw_quadruple(const Sign& sign) {
  const std::optional<int> corner = writing::block_corner(sign.rule.cells, sign.pad.layout());
  if (!corner) return draw_listing_cage(sign);
  const Point centre = sign.pad.centre_of(*corner) + Point{0.5, 0.5};
  const std::span<const int> digits = sign.rule.values;
  const std::size_t above = digits.size() > 2 ? (digits.size() + 1) / 2 : digits.size();
  const double lift = above < digits.size() ? 0.1 : 0;
  sign.pad.circle(centre, 0.29, {"white"}, fine_pen);
  sign.pad.write(centre - Point{0, lift}, fmt::to_string(fmt::join(digits.first(above), " ")), 0.22,
                 0.44);
  sign.pad.write(centre + Point{0, lift}, fmt::to_string(fmt::join(digits.subspan(above), " ")),
                 0.22, 0.44);
}

void draw_dot_at(Point middle, const Sign& sign) {
  const RuleKind* const kind = sign.rule.kind;
  const int value = sign.rule.values.empty() ? 0 : sign.rule.values[0];
  if (kind == &rule::pair_sum) {
    sign.pad.rectangle(middle, 0.28, 0.32, {"white"});
    return sign.pad.write(middle,
                          value == 10  ? "X"
                          : value == 5 ? "V"
                                       : std::to_string(value),
                          0.36, 0.3);
  }
  const bool is_black = kind == &rule::ratio;
  const bool is_usual = value == (is_black ? 2 : 1) || sign.rule.values.empty();
  sign.pad.circle(middle, is_usual ? 0.12 : 0.15,
                  {is_black                    ? "black"
                   : kind == &rule::difference ? "white"
                                               : sign.colour},
                  fine_pen);
  if (!is_usual) sign.pad.write(middle, std::to_string(value), 0.22, 0.24, is_black ? "white" : "");
}

/// Cells that do not touch are tied by a thread.
void draw_dots(const Sign& sign) {
  const std::vector<int>& cells = sign.rule.cells;
  for (std::size_t index = 1; index < cells.size(); ++index) {
    const Point from = sign.pad.centre_of(cells[index - 1]);
    const Point to = sign.pad.centre_of(cells[index]);
    const Point direction = direction_of(from, to);
    const Point middle = (from + to) * 0.5;
    if (!sign.pad.layout().are_side_by_side(cells[index - 1], cells[index])) {
      sign.pad.line({from + direction * 0.3, to - direction * 0.3}, {"#666", 0.025});
    }
    if (sign.rule.kind != &rule::greater_than) {
      draw_dot_at(middle, sign);
      continue;
    }
    sign.pad.circle(middle, 0.17, {"white"});
    sign.pad.chevron(middle + direction * 0.08, direction, 0.16, {"black", 0.04, Pen::Ends::round});
  }
}

void draw_outside_clue(const Sign& sign) {
  const RuleKind* const kind = sign.rule.kind;
  const std::optional<Spot> step = writing::step_across(sign.rule, sign.pad.layout());
  if (!step) return kind == &rule::little_killer ? draw_sum_cage(sign) : draw_listing_cage(sign);
  const Spot spot = sign.pad.layout().spot_of(sign.rule.cells[0]) - *step;
  const Point inwards = CellPad::centre_of(*step) - Point{0.5, 0.5};
  const Point centre =
      CellPad::centre_of(spot) - inwards * (0.85 * sign.pad.take_place_outside(spot));
  if (kind == &rule::x_sum) sign.pad.circle(centre, 0.36, {}, fine_pen);
  if (kind == &rule::skyscraper) sign.pad.rectangle(centre, 0.64, 0.64, {}, fine_pen);
  if (kind == &rule::numbered_room) sign.pad.diamond(centre, 0.42, {}, fine_pen);
  if (kind == &rule::little_killer) {
    sign.pad.line({centre + inwards * 0.22, centre + inwards * 0.43}, fine_pen);
    sign.pad.chevron(centre + inwards * 0.43, direction_of({}, inwards), 0.1, fine_pen);
  }
  sign.pad.write(centre, fmt::to_string(fmt::join(sign.rule.values, ",")), 0.44, 0.54);
}

struct SignRow {
  const RuleKind* kind;
  Layer layer;
  void (*draw)(const Sign&);
};

constexpr SignRow sign_rows[] = {
    {&rule::rising_diagonal, Layer::thin_lines, draw_diagonals},
    {&rule::falling_diagonal, Layer::thin_lines, draw_diagonals},
    {&rule::windoku, Layer::shading, draw_windows},
    {&rule::extra_region, Layer::shading, draw_shaded_region},
    {&rule::cage, Layer::marks, draw_cage},
    {&rule::sum, Layer::marks, draw_sum_cage},
    {&rule::quadruple, Layer::marks, draw_quadruple},
    {&rule::counting_circles, Layer::thin_lines, draw_cell_signs},
    {&rule::clone, Layer::shading, draw_equal_parts},
    {&rule::same_values, Layer::shading, draw_equal_parts},
    {&rule::odd, Layer::shading, draw_cell_signs},
    {&rule::even, Layer::shading, draw_cell_signs},
    {&rule::maximum, Layer::shading, draw_fortress},
    {&rule::minimum, Layer::shading, draw_fortress},
    {&rule::thermometer, Layer::lines, draw_thermometer},
    {&rule::slow_thermometer, Layer::lines, draw_slow_thermometer},
    {&rule::between_line, Layer::thin_lines, draw_line_between_circles},
    {&rule::double_arrow, Layer::thin_lines, draw_line_between_circles},
    {&rule::lockout_line, Layer::thin_lines, draw_line_between_diamonds},
    {&rule::step_relation, Layer::lines, draw_line_from_dot},
    {&rule::pairs_relation, Layer::lines, draw_line_from_dot},
    {&rule::arrow, Layer::thin_lines, draw_arrow},
    {&rule::region_sum_line, Layer::lines, draw_region_sum_line},
};

/// By `Mark`, for the kinds without a row.
constexpr SignRow rows_by_mark[] = {
    {nullptr, Layer::marks, [](const Sign&) {}}, {nullptr, Layer::marks, draw_listing_cage},
    {nullptr, Layer::shading, draw_shading},     {nullptr, Layer::marks, draw_dots},
    {nullptr, Layer::lines, draw_plain_line},    {nullptr, Layer::marks, draw_outside_clue},
};

}  // namespace

void draw_sign(const Rule& rule, std::string_view colour, Layer layer, SignPlace place) {
  const SignRow* row = std::ranges::find(sign_rows, rule.kind, &SignRow::kind);
  if (row == std::end(sign_rows)) row = &rows_by_mark[static_cast<int>(rule.kind->mark)];
  if (row->layer == layer) row->draw({rule, colour, place.variant, place.pad});
}

int rim_for_clues(const Variant& variant, Layout layout) {
  std::map<std::pair<int, int>, int> clues;
  int deepest = 0;
  for (const Rule& rule : variant.rules) {
    if (rule.kind->mark != Mark::outside) continue;
    if (const std::optional<Spot> step = writing::step_across(rule, layout)) {
      const Spot spot = layout.spot_of(rule.cells[0]) - *step;
      deepest = std::max(deepest, ++clues[{spot.row, spot.column}]);
    }
  }
  return deepest;
}

}  // namespace sudkit
